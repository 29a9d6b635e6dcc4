// How the text of a list or map falls into its parts.
import { asProblem, Problem } from "../core/errors.js";
import { checkExtent } from "../core/limits.js";
import type { Reading } from "../core/reading.js";
import { parseText } from "../core/text.js";
import type { AnyType } from "../core/type.js";
import { attempt } from "../support/objects.js";
import { refuseMisreading } from "./define.js";

/** What a type may add for when it is an item of a list or map that is written as JSON. */
export interface ItemType extends AnyType {
  /** The text for an item that is not itself a string. */
  readonly textOf?: (part: unknown) => string | undefined;
  /** Replaces the reading of the array or object that holds the items. */
  readonly decode?: (text: string) => unknown;
  /** Quotes and brackets may mean something to it, as they do to JSON or a parser of the user's. */
  readonly hasOwnSyntax?: boolean;
  /** Throws a `Problem` if the user's check refuses the item. */
  readonly check?: (value: unknown, reading: Reading) => void;
}

/** Splits, trims and drops empty items. */
export function split(text: string, separator: string): string[] {
  const items: string[] = [];
  // Twice as fast as `text.split`, which leaves the engine's compiled code.
  for (let start = 0; start < text.length;) {
    const found = text.indexOf(separator, start);
    const end = found < 0 ? text.length : found;
    const item = text.slice(start, end).trim();
    if (item) items.push(item);
    start = end + separator.length;
  }
  return items;
}

/** The items of a list: a JSON array's, or the parts between separators. */
export function splitList(
  text: string,
  separator: string,
  reading: Reading,
  item?: ItemType,
): unknown[] {
  const decode = item?.decode ?? parseJsonAsText;
  const json = text[0] === "[" && (decode(text) ?? decode(text.replace(/'/g, '"')));
  if (json) return json as unknown[];
  const isPlain = !item?.hasOwnSyntax;
  if (isPlain) refuseMisreading(keptQuotes(text, separator), reading);
  // The first bracket must not be closed before the end, as it is in `[::1],[::2]`.
  const inner = /^\[(?![^[]*\].)([^]*)\]$/.exec(text)?.[1];
  // The brackets of an IPv6 address are a part of it.
  const isBare = inner === undefined || /^(?=.*::|(\w+:){6})[\da-f:.]+(%\w+)?$/i.test(inner);
  const parts = split(isBare ? text : inner, separator);
  const isBroken = isBare
    ? /^\[\s*(\\?["'][^\]]*$|\{")/.test(parts[0] ?? "") || /^\[\w[^[\]]*$/.test(text)
    : parts.some((part) => /^(\\["']|(["'])(?!.*\2)|".*".*"$|\{".*[^}]$)/.test(part));
  if (isPlain && isBroken)
    refuseMisreading("looks like a JSON array, but is not valid JSON", reading);
  return isBare ? parts : parts.map((part) => part.replace(/^(["'])(.*)\1$/, "$2"));
}

/** `docker --env-file` and Compose's lists keep the quotes round a value. `'self'` is an item. */
export function keptQuotes(text: string, separator: string): string | undefined {
  const isQuoted =
    /^("[^"]*"$|(["'])[[{][^]*[\]}]\2$)/.test(text) ||
    (/^'[^']*'$/.test(text) && text.includes(separator));
  return isQuoted ? "the value kept its quotes; remove them" : undefined;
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
export function parsePart(type: ItemType, part: unknown, reading: Reading): unknown {
  checkExtent(part, 2);
  const text = typeof part === "string" ? part : type.textOf?.(part);
  if (text === undefined) throw new Problem(`expected ${type.expected}`);
  const value = parseText(type, text, reading);
  type.check?.(value, reading);
  return value;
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
