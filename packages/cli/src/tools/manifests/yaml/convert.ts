// The yaml package's nodes -> stored values, with aliases resolved.
import * as yaml from "yaml";
import { oddSpaceAt, UNRENDERED } from "./faults.js";
import { oneOrMore } from "./nodes.js";
import type { Stored } from "./store.js";
import type { Walk } from "./walk.js";

export const MAX_DEPTH = 200;
export const TOO_DEEP = `exceeds the nesting limit of ${MAX_DEPTH}`;
const MAX_INLINE = 100;
const TYPED = /^tag:yaml\.org,2002:(int|float|bool|null)$/;

/** `keyOffset` is where its key stands, if it has one. */
export function convert(
  walk: Walk,
  from: yaml.ParsedNode | null,
  depth: number,
  keyOffset?: number,
): Stored {
  const ahead = from?.srcToken && walk.itemsAhead.get(from.srcToken);
  const offset = keyOffset ?? ahead?.start ?? from?.range[0] ?? 0;
  if (depth > MAX_DEPTH) throw walk.errorAt(offset, TOO_DEEP);
  if (!from) return ["bare", offset, ""];
  if (yaml.isAlias(from)) return aliased(walk, from, offset);
  if (yaml.isScalar(from) && from.type === "PLAIN") walk.oddSpace ??= oddSpaceIn(walk, from);
  const before = walk.count;
  walk.count += 1 + (ahead?.size ?? 0);
  const tag: [string?] = from.tag ? [from.tag] : [];
  const stored: Stored = yaml.isScalar(from)
    ? [isBare(from) ? "bare" : "string", offset, textOf(walk, from), ...tag]
    : [
        yaml.isMap(from) ? "mapping" : "list",
        offset,
        [...(ahead?.addresses ?? []), storeItems(walk, from, depth + 1)],
        ...tag,
      ];
  if (from.anchor) walk.anchors.set(from.anchor, { stored, size: walk.count - before });
  return stored;
}

/** Gives their address. */
export function storeItems(
  walk: Walk,
  from: yaml.YAMLMap.Parsed | yaml.YAMLSeq.Parsed,
  depth: number,
): number {
  return walk.store.put(
    yaml.isMap(from)
      ? from.items.flatMap((pair) => entryOf(walk, pair, from.range[0], depth))
      : from.items.map((item) => convert(walk, item, depth)),
  );
}

/** After a key, as in `title: Note:…`, it is a part of the value. */
function oddSpaceIn(
  { text, errorAt }: Walk,
  { source, range: [start] }: yaml.Scalar.Parsed,
): string | undefined {
  const odd =
    /[^ -~]/.test(source) &&
    !/: +$/.test(text.slice(Math.max(0, start - 20), start)) &&
    oddSpaceAt(text, start);
  return odd ? errorAt(odd.offset, odd.message).message : undefined;
}

function isBare({ tag, type }: yaml.Scalar.Parsed): boolean {
  return tag && tag !== "!override" ? TYPED.test(tag) : type === "PLAIN";
}

/** A long text is stored once, however many aliases repeat it. */
function textOf({ store, textsAhead }: Walk, { source, range }: yaml.Scalar.Parsed): Stored[2] {
  return source.length > MAX_INLINE ? (textsAhead.get(range[0]) ?? [store.put(source)]) : source;
}

function aliased(walk: Walk, { source, range: [at] }: yaml.Alias.Parsed, offset: number): Stored {
  const anchor = walk.anchors.get(source);
  if (!anchor)
    throw walk.errorAt(at, "an alias has no anchor before it; quote a value that starts with *");
  walk.count += anchor.size;
  walk.allowance -= anchor.size;
  if (walk.allowance < 0)
    throw walk.errorAt(at, "aliases multiply past the limit of 1,000,000 values");
  const [kind, , ...rest] = anchor.stored;
  return [kind, offset, ...rest];
}

function entryOf(
  walk: Walk,
  pair: yaml.YAMLMap.Parsed["items"][number],
  start: number,
  depth: number,
): [Stored, Stored] {
  const offset = (pair.key as yaml.ParsedNode | null)?.range[0] ?? start;
  const key = convert(walk, pair.key, depth, offset);
  const [kind, , name] = key;
  // `{{ name }}` is YAML too: a mapping whose key is a mapping.
  if (kind === "mapping" || kind === "list")
    throw walk.text.startsWith("{{", offset - 1) || walk.text.startsWith("{{", offset)
      ? walk.errorAt(start, UNRENDERED)
      : walk.errorAt(offset, "a key must be text");
  const value = convert(walk, pair.value, depth, offset);
  const merged = kind === "bare" && name === "<<" ? oneOrMore(walk.store.nodeOf(value)) : [];
  if (merged.some((each) => each.kind !== "mapping"))
    throw walk.errorAt(offset, "<< can merge only mappings");
  return [key, value];
}
