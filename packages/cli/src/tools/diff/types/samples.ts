// Choices and numbers are compared by giving both parsers the texts at which they could differ.
import {
  begin,
  choicesOf,
  FORMAT,
  runtime,
  valueFor,
  type AnyType,
} from "../../../support/runtime.js";
import { say } from "../message.js";
import { breaks, type Finding } from "./finding.js";
import type { Grammar } from "./grammar.js";

const BOOLEANS = "true false 1 0 yes no on off t f y n".split(" ");
const UNITS = ["s", "ms", "kb"];
const BASE_UNITS: Readonly<Record<string, string>> = { duration: "milliseconds", size: "bytes" };

/** Plain numbers first, as the first that fails is shown; then the ends of every format's range. */
const NUMBERS = [
  ...["1", "0", "30", "-1", "1.5", "0.5"],
  ...[7, 8, 15, 16, 31, 32, 53, 63, 64].flatMap((bits) => {
    const end = 2n ** BigInt(bits);
    return [end - 1n, end, -end, -end - 1n, 1n - end].map(String);
  }),
  ...["Infinity", "-Infinity", "1e39", "-1e39"],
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
  return firsts.map(describeDifference);
}

/** A sample would mislead here: `1s` is still a second, and it is a bare number that is not. */
function compareUnits(old: Grammar, next: Grammar): Finding | undefined {
  if (!hasUnits(old) || !hasUnits(next) || next.type.kind === "duration") return undefined;
  const [from, to] = [old, next].map(
    ({ type }) => BASE_UNITS[type.kind] ?? type.label.replace(" | null", ""),
  );
  if (from === to) return undefined;
  const advice = old.type.kind !== "duration" && ", so convert a bare number";
  return breaks(say`its unit is now ${to}, not ${from}${advice}`);
}

export function compareNumbers(old: Grammar, next: Grammar, inJson: boolean): Finding[] {
  const unit = compareUnits(old, next);
  if (unit) return [unit];
  const bounds = [old, next].flatMap(({ min, max }) => [min ?? [], max ?? []].flat());
  const values = [old, next].flatMap(({ min, max, type }) =>
    [min, max].map((bound) => Number(bound && parse(type, bound))).filter(Number.isFinite),
  );
  const near = values.flatMap((value) => [
    ...[0, -1, 1, -0.5, 0.5].map((step) => value + step),
    ...[Math.floor(value), Math.ceil(value), ...values.map((other) => (value + other) / 2)],
  ]);
  const bare = [...NUMBERS.slice(0, 3), ...near.map(String), ...NUMBERS];
  const texts = [
    ...bounds,
    ...bare,
    ...(hasUnits(old) ? UNITS : []).flatMap((unit) => bare.map((text) => text + unit)),
    ...[...near, 1].map((value) => `${value}e0`),
  ];
  const [first] = differences(old, next, texts, inJson);
  if (!first) return [];
  const detail =
    first.after === undefined
      ? say`expected ${next.type.expected}`
      : say`it was read as ${{ name: old.type.label }}`;
  return [breaks(say`${describeDifference(first).text} (${detail})`)];
}

interface Difference {
  readonly text: string;
  readonly before: unknown;
  readonly after: unknown;
}

function differences(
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

function describeDifference({ text, after }: Difference): Finding {
  const effect = after === undefined ? "is no longer accepted" : "now means something else";
  return breaks(say`${{ value: text }} ${effect}`);
}
