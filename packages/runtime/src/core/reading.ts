import type { AnyField } from "./schema.js";
import type { Slot } from "./scope.js";
import type { AnyType } from "./type.js";

/** A variable on its way from a source to a value. */
export interface Reading extends Slot {
  /** A rule may replace it, to give it another default. */
  field: AnyField;
  /** The name that was found. */
  name: string;
  /** Goes before messages, where that is not its first name. */
  via?: string;
  /** Goes after messages, where its source knows the file and line. */
  place?: string;
  text: string | undefined;
  /** A value from the `defaults` option, which needs no parsing. */
  value?: unknown;
  isDefault?: boolean;
  /** The text is a `@default`, just as it was written. */
  isWritten?: boolean;
  /** The text is from a file, so `@expand` leaves it alone. */
  isFinal?: boolean;
  secret?: boolean;
}

export function isBlank(text: string | undefined, type: AnyType): boolean {
  return !(type.verbatim ? text : text?.trim());
}
