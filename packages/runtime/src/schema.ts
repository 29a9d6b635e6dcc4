import type { Dictionary } from "./objects.js";
import type { Reading, Scope, Slot } from "./scope.js";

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
}

/**
 * How to load a `T`. It is invariant, so that a loader stops compiling when the declared type
 * gets wider as well as when it gets narrower.
 */
export interface Type<in out T> extends AnyType {
  /** Never present: it only ties the type parameter down. */
  readonly exactly?: (value: T) => T;
}

export interface AnyType {
  readonly kind: Kind;
  /** The type's name in tables. */
  readonly label: string;
  /** Ends the sentence "expected …". */
  readonly expected: string;
  /** Returns undefined for text that does not fit, or throws a `Problem` that says more. */
  readonly parse?: (text: string, reading: Reading) => unknown;
  /**
   * A shortcut for good text: it gives what `parse` and `admits` would, or else undefined, and never
   * throws. It gets text that is not empty, and not trimmed.
   */
  readonly quick?: ((text: string) => unknown) | undefined;
  /** The text for an item of a JSON array or object that is not itself a string. */
  readonly textOf?: ((part: unknown) => string | undefined) | undefined;
  /** Replaces the reading of the JSON array or object that holds items of this type. */
  readonly decode?: (text: string) => unknown;
  /** Says whether a parsed or JSON value is in range. */
  readonly admits?: ((value: never) => boolean) | undefined;

  /** The text is parsed with the white space round it. */
  readonly verbatim?: boolean;
  /** Empty text is a value of this type. */
  readonly emptiable?: boolean;
  /** A short text that was refused may be shown in the error. */
  readonly echo?: boolean;
  readonly nullable?: boolean;
  /** The environment is not read. */
  readonly ignored?: boolean;

  /** The parts of a composite type, for the code that walks a schema. */
  readonly values?: readonly Literal[] | undefined;
  readonly item?: AnyType;
  readonly key?: AnyType;
  readonly members?: readonly AnyType[];
  readonly separator?: string;
  readonly keyValueSeparator?: string;
  readonly shape?: Shape;

  /** Set on types that span several variables: they load and list themselves. */
  readonly load?: (slot: Slot) => unknown;
  readonly slots?: (slot: Slot) => Slot[];
  /** Set on a wrapper that changes names: the slot of the type that it wraps. */
  readonly within?: (slot: Slot) => Slot;
}

export type Kind =
  | "string"
  | "number"
  | "duration"
  | "size"
  | "bigint"
  | "boolean"
  | "literal"
  | "either"
  | "url"
  | "date"
  | "base64"
  | "hex"
  | "regexp"
  | "custom"
  | "list"
  | "set"
  | "tuple"
  | "record"
  | "map"
  | "json"
  | "unknown"
  | "group"
  | "objects"
  | "family";

export type Literal = string | number | bigint | boolean;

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
}
