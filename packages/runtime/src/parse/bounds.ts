import { Problem } from "../core/errors.js";
import { valueHint } from "../core/hints.js";
import type { Reading } from "../core/reading.js";
import type { AnyType, Type } from "../core/type.js";
import { attempt } from "../support/objects.js";
import { derive } from "./define.js";

/** Bounds are written as in the tag: a duration's are durations, and a length's are numbers. */
export interface Bounds {
  readonly min?: string;
  readonly max?: string;
  /** A regular expression's source, which a string must match. */
  readonly pattern?: string;
}

/** Limits a number's value, or the length of a string or collection. */
export function bounded<T>(type: Type<T>, { min, max, pattern }: Bounds): Type<T> {
  const admits = (value: never): boolean =>
    type.admits?.(value) !== false &&
    (min === undefined || measure(value) >= limitOf(type, min)) &&
    (max === undefined || measure(value) <= limitOf(type, max));
  function parse(this: AnyType, text: string, reading: Reading): unknown {
    const value = type.parse?.call(this, text, reading);
    if (pattern === undefined || value === null) return value;
    // Where the format or the length is at fault, the message must not blame the pattern.
    if (value === undefined || !admits(value as never))
      throw new Problem(`expected ${unmatched}${valueHint(text, type)}`);
    if (matches(pattern, typeof value === "string" ? value : text)) return value;
    throw new Problem(`does not match the pattern /${pattern}/${valueHint(text, type)}`);
  }
  const isCollection = type.emptiable || type.kind === "tuple";
  const unit = type.verbatim ? " character" : isCollection ? " item" : "";
  const range = [min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(" and ");
  const plural = unit && (max ?? min) !== "1" ? "s" : "";
  const unmatched = range ? `${type.expected}, ${range}${unit}${plural}` : type.expected;
  const expected = pattern ? `${unmatched}, matching /${pattern}/` : unmatched;
  return derive(type, { parse, admits, expected });
}

/** Limits a number's value, and leaves the bounds themselves out. */
export function exclusive<T>(type: Type<T>, { min, max }: Omit<Bounds, "pattern">): Type<T> {
  const admits = (value: never): boolean =>
    type.admits?.(value) !== false &&
    (min === undefined || value > limitOf(type, min)) &&
    (max === undefined || value < limitOf(type, max));
  const range = [min && `more than ${min}`, max && `less than ${max}`].filter(Boolean);
  return derive(type, { admits, expected: `${type.expected}, ${range.join(" and ")}` });
}

function limitOf(type: AnyType, bound: string): number {
  const isNumeric = /number|duration|size|bigint/.test(type.kind);
  return isNumeric ? (type.parse?.(bound, {} as Reading) as number) : +bound;
}

function matches(pattern: string, text: string): boolean {
  const result = attempt(() => new RegExp(pattern, patternFlags(pattern)).test(text));
  // The engine runs out of stack on a long text, if the pattern repeats a group.
  if (result === undefined) throw new Problem(`is too long to be checked against /${pattern}/`);
  return result;
}

/** Under `@notEmpty`, a value such as "," or "[]" holds no more than an empty one does. */
export function filled<T>(type: Type<T>): Type<T> {
  const parse = (text: string, reading: Reading): unknown => {
    const value = type.parse?.(text, reading) as object | null | undefined;
    if (value && !measure(value) && !reading.isDefault)
      throw new Problem("empty; expected at least one item", "empty");
    return value;
  };
  return derive(type, { parse });
}

/** `\p{…}` means a Unicode property only under the `u` flag, which refuses looser patterns. */
export function patternFlags(pattern: string): string {
  return /\\[pPu]\{/.test(pattern) ? "u" : "";
}

function measure(value: number | bigint | string | object): number | bigint {
  if (typeof value === "string") return [...value].length;
  if (typeof value !== "object") return value;
  return value instanceof Set || value instanceof Map ? value.size : Object.keys(value).length;
}
