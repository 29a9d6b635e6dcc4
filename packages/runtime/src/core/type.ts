import type { Reading } from "./reading.js";
import type { Slot } from "./scope.js";

/**
 * How to load a `T`. It is invariant, so that a loader stops compiling when the declared type
 * gets wider as well as when it gets narrower.
 */
export interface Type<in out T> extends AnyType {
  /** Never present: it only ties the type parameter down. */
  readonly exactly?: (value: T) => T;
}

/** What loading needs of a type. The parts of each kind are in its `Form`. */
export interface AnyType {
  readonly kind: Kind;
  /** The type's name in tables. */
  readonly label: string;
  /** Ends the sentence "expected …". */
  readonly expected: string;
  /** Returns undefined for text that does not fit, or throws a `Problem` that says more. */
  readonly parse?: (text: string, reading: Reading) => unknown;
  /** Says whether a parsed or JSON value is in range. */
  readonly admits?: ((value: never) => boolean) | undefined;
  /** A shortcut for good text, untrimmed: it gives the value or undefined, and never throws. */
  readonly quick?: ((text: string) => unknown) | undefined;
  /** Why it would refuse a text, in words that quote none of it. */
  readonly cause?: ((text: string) => string | undefined) | undefined;
  /** The text is parsed with the white space round it. */
  readonly verbatim?: boolean;
  /** Empty text is a value of this type. */
  readonly emptiable?: boolean;
  /** A short text that was refused may be shown in the error. */
  readonly echo?: boolean;
  readonly nullable?: boolean;
  /** The environment is not read. */
  readonly ignored?: boolean;
  /** Set on types that span several variables: they load and list themselves. */
  readonly load?: (slot: Slot) => unknown;
  readonly slots?: (slot: Slot) => Slot[];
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
