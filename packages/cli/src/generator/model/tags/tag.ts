// A tag as it stands in a source, and the tags of one property or type.
import type { Position } from "../../../support/diagnostics.js";
import { TAG_NAMES, TAGS, type TagName } from "./table.js";

export interface Tag {
  readonly name: TagName;
  /** As it was written, with its `@`. */
  readonly spelling: string;
  readonly value: string;
  readonly quoted: boolean;
  readonly at: Position;
  /** It stands on a type or on an overridden property, not on the property itself. */
  readonly travelled?: boolean;
  /** Only some of the types that make up this one have it. */
  readonly partial?: boolean;
  /** Another of those types has it with a different value. */
  readonly rival?: Tag;
  /** The word before the value of a `@defaultWhen`. */
  readonly condition?: string;
  /** The later tags of this name in the same comment. */
  readonly repeats?: readonly Tag[];
}

/** A tag and its repeats. */
export function allOf(tag: Tag | undefined): Tag[] {
  return tag ? [tag, ...(tag.repeats ?? [])] : [];
}

export type Tags = Readonly<Partial<Record<TagName, Tag>>>;

/** A property's own `@default` or `@defaultFrom` replaces the other kind, if that is from elsewhere. */
export function withOneDefault(tags: Tags): Tags {
  const both = [tags.default, tags.defaultFrom].filter((tag) => tag !== undefined);
  const replaced = both.some((tag) => !tag.travelled) ? both.filter((tag) => tag.travelled) : [];
  return selectTags(tags, (tag) => !replaced.includes(tag));
}

/** Quotes round a variable's name say that it is meant, however odd it looks. */
export function hasQuotedName({ absolute, env }: Tags): boolean {
  return !!(absolute?.quoted || env?.quoted);
}

export function selectTags(tags: Tags, keep: (tag: Tag) => boolean): Tags {
  return Object.fromEntries(Object.entries(tags).filter(([, tag]) => keep(tag)));
}

export function mapTags(tags: Tags, change: (tag: Tag) => Tag): Tags {
  return Object.fromEntries(Object.entries(tags).map(([name, tag]) => [name, change(tag)]));
}

/** The tags of several equals, such as the bases of an interface, with any disagreement noted. */
export function joinTags(parts: readonly Tags[]): Tags {
  const joined: Partial<Record<TagName, Tag>> = {};
  for (const name of TAG_NAMES) {
    const [first, ...others] = parts.flatMap((tags) => tags[name] ?? []);
    if (!first) continue;
    const rival = TAGS[name].standard
      ? undefined
      : others.find((other) => name !== "checkedBy" && textOf(other) !== textOf(first));
    const partial =
      others.length + 1 < parts.length || [first, ...others].some((tag) => tag.partial);
    joined[name] = { ...first, partial, ...(rival && { rival }) };
  }
  return joined;
}

function textOf(tag: Tag): string {
  return JSON.stringify(allOf(tag).map(({ condition, value }) => [condition, value]));
}
