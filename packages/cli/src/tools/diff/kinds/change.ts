import { isSecret, SECRET } from "../../../support/runtime.js";
import type { Match } from "../match.js";
import { say, type Message } from "../message.js";

export interface Change {
  readonly name: string;
  /** What `--accept` takes for it too: its former name, and that of a list that it is in. */
  readonly otherNames?: readonly string[];
  readonly kind: "added" | "removed" | "renamed" | "required" | "type" | "default";
  readonly breaking: boolean;
  /** It only counts as breaking. */
  readonly isUndecided?: boolean;
  /** It brings a default that needs the user's code, and so has not been tried. */
  readonly isUnchecked?: boolean;
  readonly message: Message;
}

export function isSecretIn({ olds, nexts }: Match): boolean {
  return [...olds, ...nexts].some(({ field }) => isSecret(field));
}

/** A default as a part of a message, unless it is secret. */
export function shownValue(text: string | undefined, match: Match): { value: string } | false {
  return text !== undefined && !isSecretIn(match) && { value: text };
}

export function typeOf({ nexts }: Match): Message {
  const labels = nexts.map(({ field: { type } }) =>
    type.kind === "literal" && !type.label.includes("|") ? `only ${type.label}` : type.label,
  );
  return say`${{ name: [...new Set(labels)].join(" or ") }}`;
}

/** When it is needed, or "" if that does not depend on anything. */
export function conditionOf(match: Match): string {
  const isAlways = match.nexts.some(({ listed }) => listed.some(({ required }) => required));
  return isAlways ? "" : rulesInWords(match);
}

/** The words that documents have for its branch and its rules. */
export function rulesInWords(match: Match): string {
  const listed = match.nexts.flatMap((property) => property.listed);
  const words = [...new Set(listed.flatMap(({ condition }) => condition ?? []))].join("; ");
  // Defaults stand in quotes. They are hidden already, unless only the old revision had the secret.
  return isSecretIn(match) ? words.replace(/"([^"\\]|\\.)*"/g, SECRET) : words;
}
