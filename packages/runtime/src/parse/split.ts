// How the text of a list or map falls into its parts.
import { Problem } from "../errors.js";
import { checkDepth } from "../limits.js";
import { attempt } from "../objects.js";
import type { AnyType } from "../schema.js";
import type { Reading } from "../scope.js";
import { parseText } from "./parse.js";

/** Splits, trims and drops empty items. */
export function split(text: string, separator: string): string[] {
  const items: string[] = [];
  for (const part of text.split(separator)) {
    const item = part.trim();
    if (item) items.push(item);
  }
  return items;
}

/** The items of a list: a JSON array's, or the parts between separators. */
export function splitList(text: string, separator: string): unknown[] {
  if (text[0] !== "[") return split(text, separator);
  const json = parseJsonKeepingDigits(text);
  if (json) return json as unknown[];
  const inner = /^\[((?:[^[\]]|\[[^[\]]*\])*)\]$/.exec(text)?.[1];
  const isAddress = /^\[(?=.*::|(.*?:){6})[\da-f:.]+(%\w+)?\]$/i.test(text.slice(0, 64));
  if (inner === undefined || isAddress) return split(text, separator);
  return split(inner, separator).map((item) => item.replace(/^(["'])(.*)\1$/, "$2"));
}

/** Parses valid JSON with its numbers as text, so that `1.10` and long integers lose nothing. */
export function parseJsonKeepingDigits(text: string): unknown {
  if (!attempt<unknown>(() => JSON.parse(text))) return undefined;
  let depth = 0;
  const quoted = text.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"|([-\d][\w.+-]*)|([[{])|[\]}]/g,
    (token, digits, opens) => {
      if (digits) return `"${token}"`;
      if (token[0] !== '"') checkDepth((depth += opens ? 1 : -1));
      return token;
    },
  );
  return JSON.parse(quoted);
}

/** Parses one part of a list or map, which is text or, out of JSON, any value. */
export function parsePart(type: AnyType, part: unknown, reading: Reading): unknown {
  if (typeof part === "string") return parseText(type, part, reading);
  if (typeof part === "object" && !(part ? (type.item ?? type.members) : type.nullable)) {
    throw new Problem(`expected ${type.expected}`);
  }
  return parseText(type, JSON.stringify(part), reading);
}

/** A value such as "," holds no more than an empty one does. */
export function checkNotEmpty(parts: readonly unknown[], reading: Reading): void {
  if (!parts.length && reading.field.notEmpty && !reading.isDefault) {
    throw new Problem("empty, expected at least one item", "empty");
  }
}
