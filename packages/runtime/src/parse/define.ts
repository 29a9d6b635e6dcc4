import type { AnyType } from "../schema.js";

/**
 * The type of a string, or of a short value that errors may echo. Making them all here gives them
 * one hidden class, which makes a load much faster.
 */
export function scalar(
  kind: AnyType["kind"],
  label: string,
  expected: string,
  parse: (text: string) => unknown,
  admits?: AnyType["admits"],
  values?: AnyType["values"],
): AnyType {
  const isText = kind === "string";
  return {
    kind,
    label,
    expected,
    parse,
    admits,
    quick: admits ? undefined : parse,
    values,
    verbatim: isText,
    emptiable: isText,
    echo: !isText,
  };
}

/** A type like another. The other's shortcut knows nothing of the changes, so it is dropped. */
export function derive(type: AnyType, changes: Partial<AnyType>): AnyType {
  return { ...type, quick: undefined, ...changes };
}
