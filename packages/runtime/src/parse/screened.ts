import { Problem } from "../core/errors.js";
import type { Reading } from "../core/reading.js";
import { parseText } from "../core/text.js";
import type { AnyType, Type } from "../core/type.js";
import { derive } from "./define.js";

export interface ScreenedType extends AnyType {
  /** What a text must be for the user's parser to get it. */
  readonly screen?: AnyType;
}

/** A parser of the user's that gets a text only once it has passed as a string's format or pattern. */
export function screened<T>(type: Type<T>, screen: Type<string>): Type<T> {
  function parse(this: AnyType, text: string, reading: Reading): unknown {
    // The generator has warned of such a default, and its author may mean it.
    const isOwnDefault =
      reading.isWritten && (reading.field.type as ScreenedType).screen === screen;
    if (!isOwnDefault) parseText(screen, text, reading);
    const value = type.parse?.call(this, text, reading);
    // The text is what the screen expects, so its words would mislead.
    if (value === undefined) throw new Problem(`expected ${type.expected}; its parser refused it`);
    return value;
  }
  // Bounds follow these words, and "a string" would seem to be what they are about.
  const expected = type.verbatim
    ? screen.expected
    : screen.expected.replace(/^a string/, type.expected);
  const wrapper: ScreenedType = { ...derive(type, { parse, expected }), screen };
  return wrapper;
}
