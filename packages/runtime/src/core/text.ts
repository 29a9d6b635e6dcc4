import { Problem } from "./errors.js";
import { valueHint } from "./hints.js";
import type { Reading } from "./reading.js";
import type { AnyType } from "./type.js";

/** A value of the type, or undefined if the text does not fit. */
export function tryText(type: AnyType, text: string, reading: Reading): unknown {
  const value = type.parse?.(type.verbatim ? text : text.trim(), reading);
  return value == null || !type.admits || type.admits(value as never) ? value : undefined;
}

/** A value of the type, or a `Problem` that says what was expected. */
export function parseText(type: AnyType, text: string, reading: Reading): unknown {
  const value = tryText(type, text, reading);
  if (value !== undefined) return value;
  // `4TOKEN=…` is a line that has run into the next.
  const isShown =
    type.echo && mayShow(reading.text ?? "", reading) && !/([A-Z]|\d[a-z])\w*(=|: )/.test(text);
  const got = isShown ? `, got ${JSON.stringify(text)}` : "";
  throw new Problem(`expected ${type.expected}${got}${valueHint(text, type)}`);
}

/** Long text, or text with an `@`, may be a credential that was put in the wrong variable. */
export function mayShow(text: string, reading: Reading): boolean {
  return !reading.secret && text.length <= 32 && !text.includes("@");
}
