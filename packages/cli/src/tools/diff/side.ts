// One revision's configs, as the places at which they read the environment.
import type { AnyField, runtime, Term } from "../../support/runtime.js";
import type { Code, Grammar } from "./types/grammar.js";

export interface Side {
  readonly readers: readonly Reader[];
  readonly checks: readonly ObjectCheck[];
}

/** A property that is a variable. One in several branches of a union has a reader in each. */
export interface Reader {
  readonly name: string;
  /** All that set it, in the order in which they are tried. */
  readonly names: readonly string[];
  /** Those among them that end in `_FILE` and name a file. */
  readonly fileNames: readonly string[];
  readonly config: string;
  readonly path: string;
  readonly field: AnyField;
  readonly grammar: Grammar;
  readonly computedBy: Code | undefined;
  /** What must hold for it to be read. */
  readonly guards: readonly Guard[];
  readonly rules: readonly Rule[];
  /** The indexed variables of a list of objects, or the variables of a family. */
  readonly members: readonly Reader[];
  /** A family is no variable itself, but it can be required. */
  readonly isFamily: boolean;
  /** What documents say about its property. */
  readonly listed: readonly runtime.Variable[];
}

export type Guard =
  /** A discriminant has one of these values, as text. */
  | { readonly discriminant: Reader; readonly values: readonly string[] }
  /** One of the variables of an optional group or of an entry is set. */
  | { readonly anyOf: readonly Reader[] };

export interface Rule {
  readonly tag: "requiredWhen" | "forbiddenWhen" | "defaultWhen";
  readonly terms: readonly (Term & { readonly subjects: readonly Reader[] })[];
  readonly text: string | undefined;
}

/** A `@checkedBy` on something that is no one variable. */
export interface ObjectCheck {
  /** The object's path, or the config type. */
  readonly name: string;
  readonly path: string;
  readonly code: Code;
  readonly guards: readonly Guard[];
  readonly readers: readonly Reader[];
}

/** The variables whose values decide whether and how a reader is read. */
export function decidersOf({ guards, rules }: Reader): Reader[] {
  return [
    ...guards.flatMap((guard) => ("discriminant" in guard ? guard.discriminant : [])),
    ...rules.flatMap(({ terms }) => terms.flatMap(({ subjects }) => subjects)),
  ];
}
