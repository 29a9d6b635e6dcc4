// How the text of a list or map falls into its parts.
import { Problem } from "../errors.js";

import { attempt } from "../objects.js";
import type { AnyType } from "../schema.js";
import type { Reading } from "../scope.js";
import { parseText } from "./parse.js";

/** Splits, trims and drops empty items. */
export function split(text: string, separator: string): string[] {
  const items: string[] = [];
  // Twice as fast as `text.split`, which leaves the engine's compiled code.
  for (let start = 0, end = 0; end >= 0; start = end + separator.length) {
    end = text.indexOf(separator, start);
    const item = text.slice(start, end < 0 ? undefined : end).trim();
    if (item) items.push(item);
  }
  return items;
}

/** The items of a list: a JSON array's, or the parts between separators. */
export function splitList(
  text: string,
  separator: string,
  decode: (text: string) => unknown = parseJsonAsText,
): unknown[] {
  const json = text[0] === "[" && (decode(text) ?? decode(text.replace(/'/g, '"')));
  if (json) return json as unknown[];
  // The first bracket must not be closed before the end, as it is in `[::1],[::2]`.
  const inner = /^\[(?![^[]*\].)([^]*)\]$/.exec(text)?.[1];
  // The brackets of an IPv6 address are a part of it.
  return inner === undefined || /^(?=.*::|(\w+:){6})[\da-f:.]+(%\w+)?$/i.test(inner)
    ? split(text, separator)
    : split(inner, separator).map((item) => item.replace(/^(["'])(.*)\1$/, "$2"));
}

/** Parses valid JSON with its numbers and booleans as text, so that `1.10` and long integers lose nothing. */
export function parseJsonAsText(text: string): unknown {
  const token = /"[^"\\]*(\\.[^"\\]*)*"|[\w.+-]+/g;
  return attempt<unknown>(
    () =>
      JSON.parse(text) &&
      JSON.parse(text.replace(token, (found) => (/^["n]/.test(found) ? found : `"${found}"`))),
  );
}

/** Parses one part of a list or map, which is text or, out of JSON, any value. */
export function parsePart(type: AnyType, part: unknown, reading: Reading): unknown {
  const text = typeof part === "string" ? part : type.textOf?.(part);
  if (text === undefined) throw new Problem(`expected ${type.expected}`);
  return parseText(type, text, reading);
}
