// What one revision declares, as data that can be compared with another's.
import type { Config } from "../../../generator/model/build/config.js";
import {
  INDEX,
  KEY,
  needsValue,
  type AnyField,
  type runtime,
  type Slot,
  type Term,
} from "../../../support/runtime.js";
import type { Code, Grammar } from "../types/grammar.js";

export interface Inventory {
  readonly properties: readonly Property[];
  readonly checks: readonly ObjectCheck[];
}

/** A variable that stands in two branches of a union has two properties. */
export interface Property {
  readonly name: string;
  /** All the names that set it, in the order in which they are tried. */
  readonly names: readonly string[];
  /** Those among them that end in `_FILE` and name a file. */
  readonly fileNames: readonly string[];
  readonly config: string;
  /** How its config type reads .env files. */
  readonly dotenv: Config["dotenv"];
  readonly path: string;
  readonly field: AnyField;
  /** Its place in a copy of the schema. `Loader` changes the field there, but never the one above. */
  readonly slot: Slot;
  readonly grammar: Grammar;
  readonly computedBy: Code | undefined;
  readonly guards: readonly Guard[];
  readonly rules: Rule[];
  /** The variables inside a list or family of objects: `S_<n>_X` for `S`. */
  readonly members: Property[];
  /** A family is no variable itself, but it can be required. */
  readonly isFamily: boolean;
  /** An object round it has a `@checkedBy`. */
  isInCheckedObject?: boolean;
  /** What the generated documents say about it. */
  readonly listed: readonly runtime.Variable[];
}

/** A property is read only in its union's branch, and only if its optional group or entry exists. */
export type Guard =
  | { readonly discriminant: Property; readonly values: readonly string[] }
  | { readonly anyOf: readonly Property[]; readonly group?: Ruled | undefined };

/** What can have rules: a property, or an optional group. */
export type Ruled = Pick<Property, "field" | "slot" | "rules">;

export interface Rule {
  readonly tag: "requiredWhen" | "forbiddenWhen" | "defaultWhen";
  readonly terms: readonly RuleTerm[];
  /** The default that a `@defaultWhen` gives. */
  readonly text: string | undefined;
}

export interface RuleTerm extends Term {
  readonly written: string;
  readonly subjects: readonly Property[];
}

/** A `@checkedBy` on a group, an entry or a config type. */
export interface ObjectCheck {
  /** The object's path, or the config type. */
  readonly name: string;
  readonly path: string;
  readonly code: Code;
  readonly guards: readonly Guard[];
  readonly properties: readonly Property[];
}

export function namesIn(
  properties: readonly Property[],
  kind: "names" | "fileNames" = "names",
): string[] {
  return [...new Set(properties.flatMap((property) => property[kind]))];
}

/** The text of each `@defaultWhen`, and last that of `@default`. */
export function defaultsOf({ field, rules }: Property): (string | undefined)[] {
  return [
    ...rules.filter(({ tag }) => tag === "defaultWhen").map(({ text }) => text),
    field.default,
  ];
}

export function hasDefault(property: Property): boolean {
  return !!property.computedBy || defaultsOf(property).some((text) => text !== undefined);
}

export function groupsRound({ guards }: Pick<Property, "guards">): Ruled[] {
  return guards.flatMap((guard) => ("anyOf" in guard && guard.group) || []);
}

/** Each property, and once each group with rules round them. */
export function ruledAmong(properties: readonly Property[]): Set<Ruled> {
  return new Set([...properties, ...properties.flatMap(groupsRound)]);
}

export function discriminantsOf({ guards }: Property): Property[] {
  return guards.flatMap((guard) => ("discriminant" in guard ? guard.discriminant : []));
}

/** The terms of its own rules, and of those of the groups round it. */
export function termsIn(property: Property): RuleTerm[] {
  return [property, ...groupsRound(property)]
    .flatMap(({ rules }) => rules)
    .flatMap(({ terms }) => terms);
}

/** A property, and all whose values decide whether it exists. */
export function withDeciders(property: Property): Set<Property> {
  const found = new Set([property]);
  for (const each of found) {
    const rules = groupsRound(each).flatMap((group) => group.rules);
    const terms = rules.flatMap(({ tag, terms }) => (tag === "requiredWhen" ? terms : []));
    const compared = terms.flatMap((term) =>
      term.subjects.filter(({ slot }) => needsValue(term, slot)),
    );
    for (const decider of [...discriminantsOf(each), ...compared]) found.add(decider);
  }
  return found;
}

/** The loader takes no placeholders, so one entry stands for all: `S_0_X` for `S_<n>_X`. */
export function withSampleKey(name: string): string {
  return name.replaceAll(INDEX, "0").replaceAll(KEY, "?");
}
