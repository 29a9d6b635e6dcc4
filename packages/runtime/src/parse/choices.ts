import type { Given, Plain, Same } from "../fields.js";
import type { Literal, Type } from "../schema.js";

function parseBoolean(text: string): boolean | undefined {
  if (/^(true|1|t|yes|y|on)$/i.test(text)) return true;
  return /^(false|0|f|no|n|off)$/i.test(text) ? false : undefined;
}

export const boolean: Type<boolean> = {
  kind: "boolean",
  label: "boolean",
  expected: "true or false",
  parse: parseBoolean,
  echo: true,
};

/** A union of literals, or an enum. `names` gives the member names of a numeric enum. */
export function oneOf<const V extends Literal, T = V>(
  values: readonly V[] & Same<Plain<Given<T>>, Given<V>>,
  names: Readonly<Record<string, Given<V>>> = {},
): Type<T> {
  const spellings = [
    ...values.map((value): [string, Literal] => [`${value}`, value]),
    ...Object.entries(names),
  ];
  const label = spellings.map(([text]) => text || '""').join(" | ");
  const parse = (text: string): Literal | undefined => {
    for (const spelling of spellings) if (spelling[0] === text) return spelling[1];
    const loose = spellings.filter(([other]) => other.trim().toLowerCase() === text.toLowerCase());
    if (loose.length) return loose.length === 1 ? loose[0]?.[1] : undefined;
    const number = /^[+-]?[\d.]+$/.test(text) ? +text : undefined;
    return (
      values.find((value) => value === number) ??
      values.find((value) => value === parseBoolean(text))
    );
  };
  const emptiable = values.includes("" as V);
  return {
    kind: "literal",
    label,
    expected: `one of ${label}`,
    parse,
    values,
    emptiable,
    echo: true,
  };
}
