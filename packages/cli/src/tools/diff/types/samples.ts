// Choices and numbers are compared by giving both parsers the texts at which they could differ.
import {
  begin,
  choicesOf,
  FORMAT,
  runtime,
  valueFor,
  type AnyType,
} from "../../../support/runtime.js";
import { say, type Message } from "../message.js";
import { ENDS, type End } from "./ends.js";
import { breaks, mayBreak, type Finding } from "./finding.js";
import { runsCode, type Grammar } from "./grammar.js";

const BOOLEANS = "true false 1 0 yes no on off t f y n".split(" ");

/** Most types take one of these, and few take the same ones. */
const TEXTS = [
  ...["x", "X y!", "1", "1.5", "1s", "abcd", "a,b", "1,2", "1,2,3", "a:1", "{}", "[]"],
  ...["a@b.co", "http://a", "https://a", "1.1.1.1", "::1", "Europe/Rome", "2020-01-01"],
  "123e4567-e89b-42d3-a456-426614174000",
];

export function isNumeric({ type }: Grammar): boolean {
  return /^(number|bigint|duration|size)$/.test(type.kind);
}

export function hasUnits({ type }: Grammar): boolean {
  return /duration|size/.test(type.expected);
}

/** Every text that names one of a few choices. Undefined for a type that has more. */
export function spellingsOf({ type, ...grammar }: Grammar): string[] | undefined {
  const choices = choicesOf(type);
  if (!choices || grammar.kind !== "scalar") return undefined;
  const members = Object.keys(JSON.parse(grammar.args[1] ?? "{}") as object);
  const hasBoolean = choices.some((choice) => typeof choice === "boolean");
  const words = [...choices.map(String), ...members, ...(hasBoolean ? BOOLEANS : [])];
  return [
    ...new Set([...words, ...words.flatMap((word) => [word.toUpperCase(), word.toLowerCase()])]),
  ];
}

/** The value that a text gives, or undefined. */
export function parse(type: AnyType, text: string): unknown {
  const { scope } = begin({ format: FORMAT, root: type }, { source: {} });
  return valueFor(text, { field: { type }, key: "", scope });
}

export function compareChoices(old: Grammar, next: Grammar, inJson: boolean): Finding[] {
  const spellings = spellingsOf(old) ?? [];
  const differing = differences(old, next, spellings, inJson);
  // Each choice is named once, by its plainest spelling that fails.
  const firsts = differing.filter(
    ({ before }, index) => differing.findIndex((other) => other.before === before) === index,
  );
  return firsts.length ? [...firsts.map(describeDifference), ...newBounds(old, next)] : [];
}

/** For two patterns, or unlike types: a text at which they differ proves a break, and none proves nothing. */
export function triedOut(text: Message, old: Grammar, next: Grammar, inJson: boolean): Finding {
  if (runsCode(old) || runsCode(next)) return mayBreak(text, "code");
  return differences(old, next, TEXTS, inJson).length ? breaks(text) : mayBreak(text, "types");
}

/** The bounds of a number that have come or changed, as they are written. */
export function newBounds(old: Grammar, next: Grammar): Finding[] {
  return changedEnds(old, next).map(({ key, news }) => breaks(news(next[key])));
}

export function changedEnds(old: Grammar, next: Grammar): End[] {
  return ENDS.filter(
    ({ key }) => isNumeric(next) && next[key] !== undefined && next[key] !== old[key],
  );
}

export interface Difference {
  readonly text: string;
  readonly before: unknown;
  readonly after: unknown;
}

export function differences(
  old: Grammar,
  next: Grammar,
  texts: readonly string[],
  inJson: boolean,
): Difference[] {
  const [from, to] = [old, next].map(({ type }) => (inJson ? runtime.json(type) : type)) as [
    AnyType,
    AnyType,
  ];
  const written = inJson
    ? texts.flatMap((text) => [
        JSON.stringify(text),
        ...(/^(-?[\d.]+(e\d+)?|true|false)$/.test(text) ? [text] : []),
      ])
    : texts;
  return [...new Set(written)].flatMap((text) => {
    const before = text ? parse(from, text) : undefined;
    const after = before === undefined ? undefined : parse(to, text);
    const shown = inJson ? text.replace(/^"(.*)"$/, "$1") : text;
    return before === undefined || isSame(before, after, next)
      ? []
      : { text: shown, before, after };
  });
}

/** A value means the same as the one item of a list, and a choice as a string that keeps its case. */
function isSame(before: unknown, after: unknown, next: Grammar): boolean {
  const isList = Array.isArray(after) || after instanceof Set;
  const [only, ...more] = isList ? [...(after as Iterable<unknown>)] : [after];
  if (only === undefined || more.length) return false;
  const [was, is] = [before, only].map(String);
  return was === is || (!choicesOf(next.type) && was?.toLowerCase() === is?.toLowerCase());
}

export function describeDifference({ text, after }: Difference): Finding {
  const effect = after === undefined ? "is no longer accepted" : "now means something else";
  return breaks(say`${{ value: text }} ${effect}`);
}
