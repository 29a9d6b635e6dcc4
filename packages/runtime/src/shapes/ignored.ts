import type { Type } from "../schema.js";

/** The type of an `@ignore` property, whose value can only come from code. */
export function fromCode<T>(): Type<T> {
  return {
    kind: "unknown",
    label: "ignored",
    expected: "a value in the defaults option",
    parse: () => undefined,
  };
}
