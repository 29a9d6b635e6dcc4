import type { Dictionary } from "../support/objects.js";
import type { Reading } from "./reading.js";
import type { Scope, Slot } from "./scope.js";
import type { AnyType, Type } from "./type.js";

/** What a generated loader exports: its config type, as data. */
export interface Schema<T> extends AnySchema {
  readonly root: Type<T>;
}

export interface AnySchema {
  /** The layout of this data. A runtime reads every format up to its own. */
  readonly format: number;
  readonly root: AnyType;
  /** Read in place of `process.env`. */
  readonly source?: (name: string) => string | undefined;
  /** Set under `@client runtime`. */
  readonly client?: "runtime";
}

/** The properties of an object. In a union, `fields` is the discriminant alone. */
export interface Shape {
  readonly fields: readonly (readonly [key: string, field: AnyField])[];
  /** What a reference leaves out when it names one of these variables. */
  readonly prefixes?: readonly string[] | undefined;
  /** The rest of a union's properties, for one value of its discriminant. */
  readonly branch?: (value: unknown) => Shape | undefined;
  /** Loads the object. */
  readonly build: (scope: Scope) => Dictionary;
  /** Every variable in the object, through all of its groups and branches. */
  readonly list: (scope: Scope) => Slot[];
}

/** One property. */
export interface AnyField {
  /** The variable's name. Groups have none. */
  readonly env?: string;
  /** The `prefix` option does not apply. */
  readonly absolute?: boolean;
  readonly type: AnyType;
  /** What an unset variable gives: no key (true), `undefined`, `null` or an issue (false). */
  readonly optional?: boolean | "undefined" | "null";
  readonly default?: string;
  readonly notEmpty?: boolean;
  readonly allowEmpty?: boolean;
  readonly tags?: readonly Tag[];
  readonly description?: string;
}

/** Behaviour that a field imports, so that a bundle holds it only when a schema names it. */
export interface Tag {
  readonly name: string;
  /** The value must never be printed. */
  readonly secret?: boolean;
  /** Names that are tried after the field's own. */
  readonly aliases?: readonly string[];
  /** Full names that are tried after those. */
  readonly moreNames?: (slot: Slot) => string[];
  /** More full names that can set the variable. */
  readonly names?: (slot: Slot) => string[];
  /** Runs after the look-up, before any default applies. */
  readonly found?: (reading: Reading) => void;
  /** Runs after defaults, to change the text before it is parsed. It may throw a `Problem`. */
  readonly rewrite?: (reading: Reading) => void;
  /** Adds a rule to the words for when the variable is needed. */
  readonly explain?: (need: string, slot: Slot) => string;
}

export function hasTag(field: AnyField, name: string): boolean {
  return !!field.tags?.some((tag) => tag.name === name);
}

export function mayHaveDefault(field: AnyField): boolean {
  return field.default !== undefined || hasTag(field, "defaultWhen") || hasTag(field, "computed");
}
