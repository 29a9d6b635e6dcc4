// Types that are made from other types.
import { asProblem, Problem } from "../errors.js";
import type { Given } from "../fields.js";
import type { AnyType, Literal, Type } from "../schema.js";
import type { Reading } from "../scope.js";
import { tryText } from "./parse.js";

/** Also takes the text `null`. */
export function nullable<T>(type: Type<Exclude<Given<T>, null>>): Type<null extends T ? T : never> {
  const inner: AnyType = type;
  const wrapper: AnyType = {
    ...inner,
    label: `${type.label} | null`,
    nullable: true,
    parse: (text, reading) => (text === "null" ? null : inner.parse.call(wrapper, text, reading)),
  };
  return wrapper;
}

/** Gives a branded or template type the parser of the primitive that it narrows. */
export function narrow<Base, T extends Base>(type: Type<Base>): Type<T> {
  return type as AnyType;
}

type ValueOf<M> = M extends Type<infer T> ? T : never;

/** A union of primitives. The first member that takes the text wins. */
export function either<const M extends readonly AnyType[]>(
  ...members: M
): Type<ValueOf<M[number]>> {
  return anyOf(...members);
}

/** A union of primitives with one other type. */
export function orElse<T>(
  primitives: Type<Extract<Given<T>, Literal>>,
  other: Type<Exclude<Given<T>, Literal>>,
): Type<T> {
  return anyOf(primitives, other);
}

/** A union of any types. `tsc` cannot compare it with the declared type, as it can the two above. */
export function anyOf<T>(...members: AnyType[]): Type<T> {
  const parse = (text: string, reading: Reading): unknown => {
    let problem: Problem | undefined;
    for (const member of members) {
      try {
        const value = tryText(member, text, reading);
        if (value !== undefined) return value;
      } catch (error) {
        problem ??= asProblem(error);
      }
    }
    if (problem) throw problem;
    return undefined;
  };
  return {
    kind: "either",
    label: members.map(({ label }) => label).join(" | "),
    expected: members.map(({ expected }) => expected).join(", or "),
    parse,
    members,
    verbatim: members.some(({ verbatim }) => verbatim),
    emptiable: members.some(({ emptiable }) => emptiable),
    echo: members.every(({ echo }) => echo),
  };
}

/** Bounds are written as in the tag: a duration's are durations, and a length's are numbers. */
export interface Bounds {
  readonly min?: string;
  readonly max?: string;
  /** A regular expression's source, which a string must match. */
  readonly pattern?: string;
}

/** Limits a number's value, or the length of a string or collection. */
export function bounded<T>(type: Type<T>, bounds: Bounds): Type<T> {
  const { min, max, pattern } = bounds;
  const isNumeric = /number|duration|size|bigint/.test(type.kind);
  const limit = (text: string): number =>
    isNumeric ? (type.parse(text, {} as Reading) as number) : +text;
  const admits = (value: never): boolean => {
    const measure = isNumeric ? value : lengthOf(value);
    return (
      type.admits?.(value) !== false &&
      (min === undefined || measure >= limit(min)) &&
      (max === undefined || measure <= limit(max)) &&
      (pattern === undefined || new RegExp(pattern, patternFlags(pattern)).test(value))
    );
  };
  const unit = isNumeric ? "" : type.kind === "string" ? " characters" : " items";
  const range = [min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(" and ");
  const expected = [type.expected, range && range + unit, pattern && `matching /${pattern}/`];
  return { ...type, admits, expected: expected.filter(Boolean).join(", ") };
}

/** `\p{…}` means a Unicode property only under the `u` flag, which refuses looser patterns. */
export function patternFlags(pattern: string): string {
  return /\\[pPu]\{/.test(pattern) ? "u" : "";
}

function lengthOf(value: string | object): number {
  if (typeof value === "string") return [...value].length;
  return value instanceof Set || value instanceof Map ? value.size : Object.keys(value).length;
}
