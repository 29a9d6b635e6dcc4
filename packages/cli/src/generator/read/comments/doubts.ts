// Warns of words that look like a rule but stay text: near misses, and other libraries' tags.
import { starredOut } from "../../../support/conceal.js";
import {
  warningAt,
  type Diagnostic,
  type Fix,
  type Position,
} from "../../../support/diagnostics.js";
import { BACKTICKS, OPTIONAL, QUOTE } from "../../../support/fixes.js";
import { TAGS, type TagName } from "../../model/tags/table.js";
import type { Tag } from "../../model/tags/tag.js";
import { adviceFor, MAKE_OPTIONAL, sameAs } from "./foreign-tags.js";
import type { Line } from "./lines.js";
import type { Vocabulary } from "./vocabulary.js";

/** A line, with the tags that were read from it. */
export interface ReadLine extends Line {
  readonly tags: readonly Tag[];
}

interface Doubt {
  /** Ends where the way to say "I mean it" begins. */
  readonly message: string;
  readonly isNearMiss?: true;
  /** The tag of envgen's that does the job. */
  readonly twin?: TagName | undefined;
  readonly takesCheck?: boolean;
  readonly isOptional?: boolean;
  /** What to write for the word, where that says the same. */
  readonly meant: string | undefined;
}

/** A span of code, or a word after an `@`. Unlike a tag, it may be a call: `@IsEmail()`. */
const WORD = /(`+).*?\1|(?<=^|\s)@((?:items\.(?=\w))?[A-Za-z][\w-]*)(?=\s|$|[.,;]+(?:\s|$)|[:=(])/g;

/** Beside one of these, the line may hold a secret's value. */
const SECRETIVE: readonly (TagName | undefined)[] = ["secret", "default", "defaultWhen"];

export function doubtsIn(
  lines: readonly ReadLine[],
  comment: Position,
  words: Vocabulary,
): Diagnostic[] {
  const tags = lines.flatMap((line) => line.tags);
  const found = lines.flatMap((line) =>
    [...line.text.matchAll(WORD)].flatMap(({ 0: text, 2: word, index }) => {
      const rest = line.text.slice(index + text.length);
      const doubt = word && doubtAbout(word, rest, words);
      if (!doubt || tags.some((tag) => doesTheJob(tag, doubt, rest))) return [];
      const at = { ...comment, start: line.offset + index, end: line.offset + index + text.length };
      const holder = line.tags.findLast((tag) => tag.at.start < at.start);
      const isValue = holder && TAGS[holder.name].value !== "none" && holder.value.includes(text);
      // In `@default @integer`, the word can only be the value.
      if (isValue && (holder.quoted || (holder.value === text && !doubt.isNearMiss))) return [];
      const escape = isValue ? "put the value in quotes" : "put it in backticks";
      const fixes = [...respelt(at, doubt, rest), isValue ? QUOTE : BACKTICKS];
      return { ...doubt, at, line, escape, fixes };
    }),
  );
  const mayBeSecret =
    tags.some(({ name }) => name === "secret") ||
    found.some(({ twin }) => SECRETIVE.includes(twin));
  return found.map(({ at, line: { offset, text }, message, escape, fixes }) =>
    warningAt(
      mayBeSecret ? starredOut(at, offset, offset + text.length) : at,
      `${message} it is meant as text, ${escape}`,
      ...fixes,
    ),
  );
}

function doubtAbout(word: string, rest: string, words: Vocabulary): Doubt | undefined {
  const meaning = words(word);
  // `@Min(1)` and `@TJS-pattern` have one of envgen's names, in a form that is not read.
  const inner = word.startsWith("TJS-") ? words(word.slice(4)) : rest.startsWith("(") && meaning;
  const own = inner && "name" in inner && !TAGS[inner.name].standard ? inner.name : undefined;
  if (!own && meaning && "name" in meaning) return undefined;
  const advice = own ? `write ${TAGS[own].usage}` : adviceFor(word, rest);
  if (!advice)
    return meaning?.kind === "doubt"
      ? { message: `${meaning.message} If`, isNearMiss: true, meant: meaning.meant }
      : undefined;
  const meant = own ? `@${own}` : sameAs(word, advice);
  return {
    message: `envgen ignores @${word}${rest.startsWith("(") ? "(…)" : ""}; ${words.respell(advice)}, or if`,
    twin: /@(\w+)/.exec(advice)?.[1] as TagName | undefined,
    takesCheck: advice.includes("@checkedBy"),
    isOptional: advice === MAKE_OPTIONAL,
    meant: meant && words.respell(meant),
  };
}

/** `@Min(1)` becomes `@min 1`. Other arguments are left alone, as they may be code or a secret. */
function respelt(at: Position, { meant, isOptional }: Doubt, rest: string): Fix[] {
  if (isOptional) return [OPTIONAL];
  const [call = "", argument] = /^\((-?[\d.]+)?\)/.exec(rest) ?? [];
  // The next decorator would become a part of the value, and `false` is no way to turn a tag off.
  const spoils = /^\(|\s@\w+\(|^[\s:=]+false\b/.test(rest.slice(call.length));
  if (!meant || spoils || (argument && /^@default/.test(meant))) return [];
  const text = argument ? `${meant} ${argument}` : meant;
  return [{ kind: "replace", text, at: { ...at, end: at.end + call.length } }];
}

/** Whether envgen's own tag says the same, as in a comment that serves two tools: `@sensitive @secret`. */
function doesTheJob({ name, value }: Tag, { twin, takesCheck }: Doubt, rest: string): boolean {
  if (name === "checkedBy") return !!takesCheck;
  if (name !== twin) return false;
  const isSame = `${rest.replace(/^[\s=(]+|\)(?=\s|$)/g, "")} `.startsWith(`${value} `);
  return isSame || !value || name === "format" || name === "parser";
}
