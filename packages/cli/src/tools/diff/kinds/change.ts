import { isSecret, SECRET } from "../../../support/runtime.js";
import type { Match, Variable } from "../match.js";
import { say, type Phrase } from "../phrase.js";
import { faultOf, type Fault } from "../search/environment.js";
import type { Goal } from "../search/search.js";
import type { NameGroups } from "../search/name-groups.js";
import type { Reader } from "../side.js";

export interface Change {
  readonly name: string;
  readonly kind: "added" | "removed" | "renamed" | "required" | "type" | "default";
  readonly breaking: boolean;
  readonly message: Phrase;
}

/** What is known of both revisions. */
export interface Comparison {
  readonly nameGroups: NameGroups;
  /** Whether a goal holds in some environment that loaded before, or in one that loads now. */
  readonly couldBefore: (goal: Goal) => boolean;
  readonly canNow: (goal: Goal) => boolean;
  /** The variables that a condition or a union now depends on. */
  readonly deciders: ReadonlySet<Reader>;
}

export function hasFault(
  readers: readonly Reader[],
  fault: Fault,
  search: (goal: Goal) => boolean,
): boolean {
  return readers.some((reader) => search((env) => faultOf(reader, env) === fault));
}

export function oldReaders({ olds }: Match): Reader[] {
  return olds.flatMap(({ readers }) => readers);
}

/** Whether two lists of readers say the same, however often each says it. */
export function areAlike(
  olds: readonly Reader[],
  nexts: readonly Reader[],
  keyOf: (reader: Reader) => string,
): boolean {
  const [before, after] = [olds, nexts].map((readers) =>
    [...new Set(readers.map(keyOf))].sort().join("\n"),
  );
  return before === after;
}

export function isSecretIn(match: Match): boolean {
  return [...oldReaders(match), ...match.next.readers].some(({ field }) => isSecret(field));
}

export function typeOf({ readers }: Variable): Phrase {
  const labels = readers.map(({ field: { type } }) =>
    type.kind === "literal" && !type.label.includes("|") ? `only ${type.label}` : type.label,
  );
  return say`${{ name: [...new Set(labels)].join(" or ") }}`;
}

/** ": what it is for", or a full stop. */
export function purposeOf({ readers }: Variable): string {
  const description = readers.find(({ field }) => field.description)?.field.description;
  return description ? `: ${description}` : ".";
}

/** The words that documents have for when it is needed, or "" if that does not depend on anything. */
export function conditionOf(match: Match): string {
  const listed = match.next.readers.flatMap((reader) => reader.listed);
  if (listed.some(({ required }) => required)) return "";
  const words = [...new Set(listed.flatMap(({ condition }) => condition ?? []))].join("; ");
  // Defaults stand in quotes. They are hidden already, unless only the old revision had the secret.
  return isSecretIn(match) ? words.replace(/"([^"\\]|\\.)*"/g, SECRET) : words;
}

export function hasDefault(reader: Reader): boolean {
  return !!reader.computedBy || textsOf(reader).some((text) => text !== undefined);
}

/** The text of each `@defaultWhen`, and last that of `@default`. */
export function textsOf({ field, rules }: Reader): (string | undefined)[] {
  return [
    ...rules.flatMap(({ tag, text }) => (tag === "defaultWhen" ? [text] : [])),
    field.default,
  ];
}
