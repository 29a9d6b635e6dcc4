import type { Given, Plain, Same } from "../core/fields.js";
import type { Literal, Type } from "../core/type.js";
import { derive, scalar } from "./define.js";

export function parseBoolean(text: string): boolean | undefined {
  if (text === "true" || text === "false") return text === "true";
  if (/^(true|1|t|yes|y|on)$/i.test(text)) return true;
  return /^(false|0|f|no|n|off)$/i.test(text) ? false : undefined;
}

export const boolean: Type<boolean> = /* @__PURE__ */ scalar(
  "boolean",
  "boolean",
  "true or false",
  parseBoolean,
);

/** A boolean under `@allowEmpty`. */
export function falseIfEmpty(): Type<boolean> {
  return derive(boolean, { parse: (text) => (text ? parseBoolean(text) : false), emptiable: true });
}

type Choices<V, T> = readonly V[] & Same<Plain<Given<T>>, Given<V>>;

/** A union of words that differ in more than their case, or a string enum of them. */
export function oneOf<const V extends string, T = V>(values: Choices<V, T>): Type<T> {
  const label = values.join(" | ");
  const parse = (text: string): string | undefined =>
    values.includes(text as V)
      ? text
      : values.find((value) => value.toLowerCase() === text.toLowerCase());
  return scalar("literal", label, `one of ${label}`, parse, undefined, values);
}

/** A union of any literals: an exact match, else the one match that ignores case. `names` gives the member names of a numeric enum. */
export function literals<const V extends Literal, T = V>(
  values: Choices<V, T>,
  names: Readonly<Record<string, Given<V>>> = {},
): Type<T> {
  const spellings = new Map<string, Literal>([
    ...values.map((value) => [`${value}`.trim(), value] as const),
    ...Object.entries(names),
  ]);
  const parse = (text: string): Literal | undefined => {
    const matches = spellings.has(text)
      ? [text]
      : [...spellings.keys()].filter((word) => word.toLowerCase() === text.toLowerCase());
    if (matches.length)
      return matches.length === 1 ? spellings.get(matches[0] as string) : undefined;
    const number = /^[+-]?[\d.]+$/.test(text) ? +text : undefined;
    return (
      values.find((value) => value === number) ??
      values.find((value) => value === parseBoolean(text))
    );
  };
  const label = [...spellings.keys()].map((word) => word || '""').join(" | ");
  return derive(scalar("literal", label, `one of ${label}`, parse, undefined, values), {
    emptiable: spellings.has(""),
  });
}
