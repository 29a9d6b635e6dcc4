import type { Reading } from "./reading.js";
import type { Shape } from "./schema.js";
import type { Slot } from "./scope.js";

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
