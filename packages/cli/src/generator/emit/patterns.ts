// Regular expressions for the outline of a type's text. JSON Schema has no flag to ignore case.
import {
  attempt,
  choicesOf,
  formOf,
  namePattern,
  type AnyType,
  type Literal,
} from "../../support/runtime.js";

const BOOLEAN_WORDS = ["true", "false", "1", "0", "t", "f", "yes", "no", "y", "n", "on", "off"];
const DECIMAL = "(\\d+(\\.\\d*)?|\\.\\d+)";

const BY_KIND: Partial<Record<AnyType["kind"], string>> = {
  number: `[+-]?(${DECIMAL}([eE][+-]?\\d+)?|Infinity)`,
  bigint: "[+-]?\\d+",
  duration: `[+-]?(0+|(${DECIMAL} *[a-zµμ]+ *)+)`,
  size: `\\+?${DECIMAL} *[kmgtKMGT]?[iI]?[bB]?`,
  url: "[^\\s:]+:.*",
  date: "\\d{4}-\\d\\d-\\d\\d([Tt ].+)?",
  hex: "([\\da-fA-F]{2})+",
};

/** A number in one of these units may also be written as a duration or a size. */
const UNITS = [
  [/^(milliseconds|seconds|minutes|hours|days)\b/, "duration"],
  [/^(kilo|mega|giga)bytes\b/, "size"],
] as const;

/** Undefined where any text may do. */
export function textPattern(type: AnyType): string | undefined {
  const own = presentPattern(type);
  return own && type.nullable ? `${own}|null` : own;
}

function presentPattern(type: AnyType): string | undefined {
  const form = formOf(type);
  if (form.kind === "either") {
    const members = form.members.map(textPattern);
    return members.includes(undefined) ? undefined : members.join("|");
  }
  const quantity = UNITS.find(([units]) => units.test(type.label))?.[1];
  if (quantity && type.kind === "number") return `${BY_KIND.number}|${BY_KIND[quantity]}`;
  const choices = choicesOf(type);
  return choices ? literalsPattern(type, choices) : BY_KIND[type.kind];
}

/** The spellings that a boolean or literal type parses as one of these values. */
export function literalsPattern(type: AnyType, values: readonly (Literal | undefined)[]): string {
  const parse = (word: string): unknown => attempt(() => type.parse?.(word, undefined as never));
  // The label lists the names of a numeric enum beside its values.
  const words = [
    ...(choicesOf(type) ?? []).map(String),
    ...type.label.split(" | "),
    ...BOOLEAN_WORDS,
  ].filter((word) => {
    const value = parse(word);
    return value != null && values.includes(value as Literal);
  });
  const numbers = values
    .filter((value) => typeof value === "number")
    .map(
      (value) =>
        `${value < 0 ? "-" : "\\+?"}0*${namePattern(`${Math.abs(value)}`)}${Number.isInteger(value) ? "(\\.0*)?" : "0*"}`,
    );
  return [...[...new Set(words)].map(caseless), ...numbers].join("|") || "(?!)";
}

function caseless(word: string): string {
  return namePattern(word).replace(/\p{L}/gu, (letter) => {
    const [lower, upper] = [letter.toLowerCase(), letter.toUpperCase()];
    return lower === upper || upper.length > 1 ? letter : `[${lower}${upper}]`;
  });
}
