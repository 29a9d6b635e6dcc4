// Short ways to write the fixes of a diagnostic.
import { errorAt, type Diagnostic, type Fix, type Position } from "./diagnostics.js";
import { closest } from "./suggest.js";

export const QUOTE: Fix = { kind: "quote" };
export const BACKTICKS: Fix = { kind: "backticks" };
export const OPTIONAL: Fix = { kind: "optional" };

export function adding(text: string): Fix {
  return { kind: "add", text };
}

export function removing({ at }: { readonly at: Position }): Fix {
  return { kind: "remove", at };
}

/** An error at the first of some tags, of which one must go. By default, each has a fix that removes it. */
export function misplacement(
  tags: readonly [{ readonly at: Position }, ...{ readonly at: Position }[]],
  message: string,
  fixes = tags.map(removing),
): Diagnostic {
  return { ...errorAt(tags[0].at, message, ...fixes), misplaced: tags.map(({ at }) => at) };
}

/** A longer choice is better left to completion. */
const MOST_CHOICES = 6;

/** The words that `choiceHint` names. */
export function likelyChoices(word: string, candidates: readonly string[]): readonly string[] {
  const guess = closest(word, candidates);
  return guess ? [guess] : candidates.length > MOST_CHOICES ? [] : candidates;
}

export function choosing(word: string, candidates: readonly string[]): Fix[] {
  return likelyChoices(word, candidates).map((text) => ({ kind: "value", text }));
}
