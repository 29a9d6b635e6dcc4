// Two numeric types are compared at their bounds, and at the ends of every format's range.
import { say } from "../message.js";
import { ENDS, type End } from "./ends.js";
import { breaks, type Finding } from "./finding.js";
import type { Grammar } from "./grammar.js";
import {
  changedEnds,
  describeDifference,
  differences,
  hasUnits,
  newBounds,
  parse,
  type Difference,
} from "./samples.js";

const UNITS = ["s", "ms", "kb"];
const BASE_UNITS: Readonly<Record<string, string>> = { duration: "milliseconds", size: "bytes" };

/** Plain numbers first, as the first that fails is shown; then the ends of every format's range. */
const NUMBERS = [
  ...["1", "0", "30", "-1", "1.5", "0.5"],
  ...[7, 8, 15, 16, 31, 32, 53, 63, 64].flatMap((bits) => {
    const end = 2n ** BigInt(bits);
    return [end - 1n, end, -end, -end - 1n, 1n - end].map(String);
  }),
  ...["1e39", "-1e39", "Infinity", "-Infinity"],
];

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
  if (unit) return [unit, ...newBounds(old, next)];
  const boundsOf = (grammar: Grammar): string[] => ENDS.flatMap(({ key }) => grammar[key] ?? []);
  const bounds = [old, next].flatMap(boundsOf);
  const values = [old, next].flatMap((each) =>
    boundsOf(each)
      .map((bound) => Number(valueOfBound(each, bound)))
      .filter(Number.isFinite),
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
  const differing = differences(old, next, texts, inJson);
  if (!differing.length) return [];
  // A bound says more than a sample that it refuses, such as `300001ms` for `5m`.
  const others = differing.filter((each) => !isPastNewBound(each, old, next));
  return [...exampleAmong(others, old, next), ...newBounds(old, next)];
}

function isPastNewBound({ before, after }: Difference, old: Grammar, next: Grammar): boolean {
  const isPast = ({ key, refuses }: End): boolean =>
    refuses(before as number, valueOfBound(next, next[key] ?? ""));
  return after === undefined && changedEnds(old, next).some(isPast);
}

/** An exclusive bound is no value of its own type. */
function valueOfBound({ type }: Grammar, bound: string): number {
  return parse({ ...type, admits: undefined }, bound) as number;
}

function exampleAmong(differing: readonly Difference[], old: Grammar, next: Grammar): Finding[] {
  const first = differing.find(({ text }) => !text.includes("Infinity"));
  if (!first) return differing.length ? [breaks(say`it must now be finite`)] : [];
  const detail =
    first.after === undefined
      ? say`expected ${next.type.expected}`
      : say`it was read as ${{ name: old.type.label }}`;
  return [breaks(say`${describeDifference(first).text} (${detail})`)];
}
