import { messageOf, type Fix } from "../../../support/diagnostics.js";
import { patternFlags, runtime, type AnyType } from "../../../support/runtime.js";
import type { TagName } from "../tags/table.js";
import type { Tag } from "../tags/tag.js";
import { call, evaluate, options, type Expression } from "./expression.js";
import type { PendingTags } from "./pending-tags.js";
import { tryField } from "./try-field.js";

interface Bound {
  readonly tag: Tag;
  readonly value: number | bigint;
}

/** Applies `@min` and `@max` to the length of a string or collection, and `@pattern` to a string. */
export function withLength(type: Expression, pending: PendingTags, isString = false): Expression {
  const [min, max] = boundsOf(["min", "max"], runtime.uint, pending);
  const bounds = options({
    ...textsOf(min, max),
    pattern: isString ? patternOf(pending) : undefined,
  });
  return bounds && areInOrder(min, max, pending) ? call("bounded", type, bounds) : type;
}

/** Applies the bounds on a number, which are written as `measure` parses. */
export function withRange(type: Expression, pending: PendingTags, measure = type): Expression {
  const scale = evaluate(measure) as AnyType;
  const [min, max] = boundsOf(["min", "max"], scale, pending);
  // A bound that is left out need not be a value itself: 256 for a `uint8`.
  const open = { ...scale, admits: undefined };
  const [above, below] = boundsOf(["exclusiveMinimum", "exclusiveMaximum"], open, pending);
  if (!areInOrder(min, max, pending)) return type;
  const inclusive = (inner: Expression): Expression => limited("bounded", inner, min, max);
  const exclusive = (inner: Expression): Expression => limited("exclusive", inner, above, below);
  // Messages name the inner one first, which should be the lower.
  const ranged = above && !min ? inclusive(exclusive(type)) : exclusive(inclusive(type));
  const { tag } = above ?? below ?? {};
  if (!tag) return ranged;
  const { admits, expected } = evaluate(ranged) as AnyType;
  if (valuesNear([min, max, above, below]).some((value) => admits?.(value as never))) return ranged;
  pending.fail(tag, `${tag.value} leaves no value that can fit: ${expected}`);
  return type;
}

function limited(
  name: "bounded" | "exclusive",
  type: Expression,
  min: Bound | undefined,
  max: Bound | undefined,
): Expression {
  const bounds = options(textsOf(min, max));
  return bounds ? call(name, type, bounds) : type;
}

function boundsOf(
  names: readonly TagName[],
  type: AnyType,
  pending: PendingTags,
): (Bound | undefined)[] {
  return names.map((name) => {
    const tag = pending.take(name);
    if (!tag) return undefined;
    const { value, problem } = tryField({ type, default: tag.value });
    if (problem) pending.fail(tag, `is not a valid bound: ${problem}`);
    return problem ? undefined : { tag, value: value as number | bigint };
  });
}

function textsOf(
  min: Bound | undefined,
  max: Bound | undefined,
): Record<string, string | undefined> {
  return { min: min?.tag.value, max: max?.tag.value };
}

function areInOrder(min: Bound | undefined, max: Bound | undefined, pending: PendingTags): boolean {
  if (!min || !max || min.value <= max.value) return true;
  pending.fail(
    min.tag,
    `${min.tag.value} is more than ${max.tag.spelling} ${max.tag.value}, so no value can fit`,
  );
  return false;
}

/** If any value fits some bounds and a format, one of these does. */
function valuesNear(bounds: readonly (Bound | undefined)[]): (number | bigint)[] {
  const ends = bounds.flatMap((bound) => bound?.value ?? []);
  return ends.flatMap((end): (number | bigint)[] => {
    if (typeof end === "bigint") return [0n, end - 1n, end, end + 1n];
    const middles = ends.map((other) => (end + Number(other)) / 2);
    return [0, Math.ceil(end) - 1, Math.floor(end) + 1, end * 2, ...middles];
  });
}

/** Applies `@pattern` alone, to a type that has no length. */
export function withPattern(type: Expression, pending: PendingTags): Expression {
  const bounds = options({ pattern: patternOf(pending) });
  return bounds ? call("bounded", type, bounds) : type;
}

function patternOf(pending: PendingTags): string | undefined {
  const tag = pending.take("pattern");
  if (!tag) return undefined;
  try {
    new RegExp(tag.value, patternFlags(tag.value));
  } catch (error) {
    pending.fail(tag, `is not a regular expression: ${messageOf(error).split(": ").at(-1) ?? ""}`);
    return undefined;
  }
  if (!/^\/\^|\$\/[a-z]*$/.test(tag.value)) return tag.value;
  // To drop a flag would change what it matches.
  const bare = /^\/(.*)\/$/.exec(tag.value)?.[1];
  const fixes: Fix[] = bare ? [{ kind: "value", text: bare }] : [];
  pending.fail(tag, "is written without slashes or flags, as in @pattern ^[a-z]+$", ...fixes);
  return undefined;
}
