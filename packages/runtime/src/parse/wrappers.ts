// Types that are made from other types.
import { asProblem, Problem } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import type { EitherForm } from "../core/forms.js";
import type { Reading } from "../core/reading.js";
import { tryText } from "../core/text.js";
import type { AnyType, Literal, Type } from "../core/type.js";
import { derive } from "./define.js";
import type { ItemType } from "./split.js";

/** Also takes the text `null`. */
export function nullable<T>(type: Type<Exclude<Given<T>, null>>): Type<null extends T ? T : never> {
  const inner: ItemType = type;
  const wrapper: ItemType = {
    ...derive(type, {
      label: `${type.label} | null`,
      nullable: true,
      parse: (text, reading) =>
        text === "null" ? null : inner.parse?.call(wrapper, text, reading),
    }),
    textOf: (part) => (part === null ? "null" : inner.textOf?.(part)),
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

/** A union in JSON that has an array among its members. */
export function orList<T>(
  others: Type<Exclude<Given<T>, readonly unknown[]>>,
  array: Type<Extract<Given<T>, readonly unknown[]>>,
): Type<T> {
  return anyOf(others, array);
}

/** A union of any types. `tsc` cannot compare it with the declared type, as it can those above. */
export function anyOf<T>(...members: AnyType[]): Type<T> {
  const parse = (text: string, reading: Reading): unknown => {
    let problem: Problem | undefined;
    for (const member of members) {
      try {
        const value = tryText(member, text, reading);
        if (value === undefined) continue;
        (member as ItemType).check?.(value, reading);
        return value;
      } catch (error) {
        problem ??= asProblem(error);
      }
    }
    if (problem) throw problem;
    return undefined;
  };
  const type: EitherForm = {
    kind: "either",
    label: members.map(({ label }) => label).join(" | "),
    expected: members.map(({ expected }) => expected).join(", or "),
    parse,
    cause: (text) => members.map(({ cause }) => cause?.(text)).find(Boolean),
    members,
    verbatim: members.some(({ verbatim }) => verbatim),
    emptiable: members.some(({ emptiable }) => emptiable),
    echo: members.every(({ echo }) => echo),
  };
  return type;
}
