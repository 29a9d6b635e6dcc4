import { asProblem, Problem } from "../errors.js";
import { valueHint } from "../hints.js";
import type { AnyType } from "../schema.js";
import type { Reading } from "../scope.js";

/** A value of the type, or undefined if the text does not fit. */
export function tryText(type: AnyType, text: string, reading: Reading): unknown {
  const value = type.parse?.(type.verbatim ? text : text.trim(), reading);
  return value == null || !type.admits || type.admits(value as never) ? value : undefined;
}

/** A value of the type, or a `Problem` that says what was expected. */
export function parseText(type: AnyType, text: string, reading: Reading): unknown {
  const value = tryText(type, text, reading);
  if (value !== undefined) return value;
  const got =
    type.echo && mayShow(reading.text ?? "", reading) ? `, got ${JSON.stringify(text)}` : "";
  throw new Problem(`expected ${type.expected}${got}${valueHint(text.trim(), type)}`);
}

/**
 * Refuses text that parses, but not as it was meant. A written default is let through: the generator
 * warns about it, and a committed loader must go on loading.
 */
export function refuseMisreading(cause: string | undefined, reading: Reading): void {
  if (cause && !reading.isWritten) throw new Problem(cause);
}

/** Long text, or text with an `@`, may be a credential that was put in the wrong variable. */
export function mayShow(text: string, reading: Reading): boolean {
  return !reading.secret && text.length <= 32 && !text.includes("@");
}

/** Maps the parts of a value, and says which part a problem was in. */
export function mapParts<Part, T>(
  parts: readonly Part[],
  noun: string,
  parse: (part: Part, index: number) => T,
): T[] {
  return parts.map((part, index) => {
    try {
      return parse(part, index);
    } catch (error) {
      throw new Problem(`${noun} ${index + 1}: ${asProblem(error).message}`);
    }
  });
}
