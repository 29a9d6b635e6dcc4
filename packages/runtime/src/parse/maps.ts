import { Problem } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import type { KeyedForm } from "../core/forms.js";
import type { Reading } from "../core/reading.js";
import type { AnyType, Type } from "../core/type.js";
import { put, type Dictionary } from "../support/objects.js";
import { refuseMisreading } from "./define.js";
import { keptQuotes, mapParts, parseJsonAsText, parsePart, split, type ItemType } from "./split.js";

export type Entry = readonly [key: unknown, value: unknown];

export interface Separators {
  readonly separator?: string;
  readonly keyValueSeparator?: string;
}

/** The key type of an index signature. `keyof` adds `number` to a `string` one. */
type IndexOf<R> = string extends keyof R ? string : keyof R;

export function record<R extends object>(
  key: Type<IndexOf<Given<R>>>,
  item: Type<Exclude<Given<R>[keyof Given<R>], undefined>>,
  separators?: Separators,
): Type<R> {
  return keyed("record", key, item, separators);
}

export function map<M extends ReadonlyMap<unknown, unknown>>(
  key: Type<Given<M> extends ReadonlyMap<infer Key, unknown> ? Key : never>,
  item: Type<Given<M> extends ReadonlyMap<unknown, infer Item> ? Exclude<Item, undefined> : never>,
  separators?: Separators,
): Type<M> {
  return keyed("map", key, item, separators);
}

function keyed(
  kind: "record" | "map",
  key: AnyType,
  item: ItemType,
  separators: Separators = {},
): KeyedForm {
  const { separator = ",", keyValueSeparator = ":" } = separators;
  const pair = `key${keyValueSeparator}value`;
  const splitPair = (text: string, reading: Reading): [string, unknown] => {
    const at = text.indexOf(keyValueSeparator);
    if (at < 1) throw new Problem(`expected ${pair}`);
    if (splitsUrl(text.slice(0, at), text.slice(at)))
      refuseMisreading(
        `expected ${pair}, but its first "${keyValueSeparator}" is inside a URL`,
        reading,
      );
    return [text.slice(0, at).trim(), text.slice(at + keyValueSeparator.length).trim()];
  };
  const parse = (text: string, reading: Reading): unknown => {
    const json = text[0] === "{" && (item.decode ?? parseJsonAsText)(text);
    refuseMisreading(keptQuotes(text, keyValueSeparator), reading);
    // Broken JSON would split into keys such as `{"a"`.
    if (!json && /^['"]?\{[^]*\}['"]?$|^\{\s*\\?["']/.test(text))
      throw new Problem("looks like a JSON object, but is not valid JSON");
    const pairs = json
      ? Object.entries(json)
      : mapParts(split(text, separator), "entry", (entry) => splitPair(entry, reading));
    const entries = mapParts(pairs, "entry", ([name, part]): Entry => [
      parsePart(key, name, reading),
      parsePart(item, part, reading),
    ]);
    return fromEntries(kind, entries);
  };
  const label = `{ ${key.label}: ${item.label} }`;
  const expected = `${pair} pairs separated by ${JSON.stringify(separator)}`;
  return { kind, label, expected, parse, key, item, separator, keyValueSeparator, emptiable: true };
}

/** Whether an entry such as `api=https://a.test` or `api:https://a.test?x=1` is cut inside its URL. */
function splitsUrl(before: string, after: string): boolean {
  if (after.startsWith("://")) return /=\s*[a-z][\w+.-]*$|^https?$/i.test(before);
  return after.startsWith("=") && /^[\w.-]+:\s*https?:\/\/[^?]*\?/.test(before);
}

export function fromEntries(kind: string, entries: readonly Entry[]): unknown {
  if (kind === "map") return new Map(entries);
  const result: Dictionary = {};
  for (const [key, value] of entries) put(result, String(key), value);
  return result;
}

export function entriesOf(value: unknown): Entry[] {
  return value instanceof Map
    ? [...(value as Map<unknown, unknown>)]
    : Object.entries(value as object);
}
