import { Problem } from "../core/errors.js";
import type { Reading } from "../core/reading.js";
import type { AnyType, Literal } from "../core/type.js";

/**
 * The type of a string, or of a short value that errors may echo. Making them all here gives them
 * one hidden class, which makes a load much faster.
 */
export function scalar(
  kind: AnyType["kind"],
  label: string,
  expected: string,
  parse: (text: string) => unknown,
  admits?: AnyType["admits"],
  values?: readonly Literal[],
  cause?: AnyType["cause"],
): AnyType {
  const isText = kind === "string";
  const type = {
    kind,
    label,
    expected,
    parse,
    admits,
    quick: admits ? undefined : parse,
    values,
    cause,
    verbatim: isText,
    emptiable: isText,
    echo: !isText,
  };
  return type;
}

/** A type like another. The other's shortcut knows nothing of the changes, so it is dropped. */
export function derive(type: AnyType, changes: Partial<AnyType>): AnyType {
  return { ...type, quick: undefined, ...changes };
}

/**
 * Refuses text that parses, but not as it was meant. A written default is let through: the generator
 * warns about it, and a committed loader must go on loading.
 */
export function refuseMisreading(cause: string | undefined, reading: Reading): void {
  if (cause && !reading.isWritten) throw new Problem(cause);
}
