import type { Position } from "../../../support/diagnostics.js";

interface TagRule {
  /** Whether text follows the tag. */
  readonly value: "needed" | "optional" | "none";
  /** The one word that may follow a tag which takes no value. Any other text there is prose. */
  readonly variant?: string;
  /** Its right spelling, for messages. */
  readonly usage: string;
  /** Ends the sentence "it applies to …". */
  readonly on: string;
  /** It may stand only on a type's declaration. */
  readonly typeOnly?: true;
  /** It describes a value, not a variable, so it also holds for items and for `Other["key"]`. */
  readonly ofValue?: true;
  /** An interface takes it from the interfaces that it extends. */
  readonly inherited?: true;
  /** On a group or a config type, it holds for each variable inside. */
  readonly covers?: true;
  /** It is ordinary JSDoc too, and never an error. */
  readonly standard?: true;
  /** It may be given several times. */
  readonly repeats?: true;
  /** It came after the first release, when its near misses were other tools' tags or plain text. */
  readonly later?: true;
}

const VARIABLE = "a property that is read from one variable";
const BOUNDED = "numbers, strings and collections";
const NUMBER =
  "numbers; a length takes @min and @max, and an item's bounds go on an alias for its type";

const RULES = {
  env: { value: "needed", usage: "@env NAME", on: "a property" },
  default: {
    value: "needed",
    usage: '@default 3000, or @default "" for an empty text',
    on: VARIABLE,
  },
  separator: {
    value: "needed",
    usage: '@separator ; or @separator " "',
    on: "lists, maps and config types",
    ofValue: true,
    inherited: true,
  },
  keyValueSeparator: {
    value: "needed",
    usage: "@keyValueSeparator =",
    on: "maps",
    ofValue: true,
    inherited: true,
  },
  format: {
    value: "needed",
    usage: "@format duration",
    on: "numbers, strings and bytes, or as @format json to anything",
    ofValue: true,
    inherited: true,
  },
  required: { value: "none", usage: "@required", on: "a property" },
  notEmpty: {
    value: "none",
    usage: "@notEmpty",
    on: "a property or a config type",
    inherited: true,
  },
  allowEmpty: { value: "none", usage: "@allowEmpty", on: "strings, lists, maps and booleans" },
  expand: { value: "none", usage: "@expand", on: VARIABLE },
  file: { value: "none", usage: "@file", on: VARIABLE },
  unset: { value: "none", usage: "@unset", on: VARIABLE },
  secret: {
    value: "none",
    usage: "@secret",
    on: "a property or a group",
    ofValue: true,
    inherited: true,
  },
  allowFile: {
    value: "none",
    usage: "@allowFile",
    on: "variables, groups and config types",
    inherited: true,
    covers: true,
    later: true,
  },
  lenient: {
    value: "none",
    usage: "@lenient",
    on: "variables, groups and config types",
    inherited: true,
    covers: true,
    later: true,
  },
  prefix: {
    value: "needed",
    usage: "@prefix APP",
    on: "groups and config types, and @env names one variable",
    inherited: true,
  },
  flatten: { value: "none", usage: "@flatten", on: "groups", inherited: true },
  absolute: { value: "optional", usage: "@absolute NAME", on: VARIABLE },
  ignore: { value: "none", usage: "@ignore", on: "a property" },
  parser: {
    value: "needed",
    usage: "@parser parseValue",
    on: "a property or a type",
    ofValue: true,
  },
  min: { value: "needed", usage: "@min 1", on: BOUNDED, ofValue: true },
  max: { value: "needed", usage: "@max 10", on: BOUNDED, ofValue: true },
  exclusiveMinimum: {
    value: "needed",
    usage: "@exclusiveMinimum 0",
    on: NUMBER,
    ofValue: true,
    later: true,
  },
  exclusiveMaximum: {
    value: "needed",
    usage: "@exclusiveMaximum 1",
    on: NUMBER,
    ofValue: true,
    later: true,
  },
  pattern: { value: "needed", usage: "@pattern ^[a-z]+$", on: "strings and URLs", ofValue: true },
  deprecated: {
    value: "optional",
    usage: "@deprecated use OTHER",
    on: "a property",
    standard: true,
  },
  renamedFrom: { value: "needed", usage: "@renamedFrom OLD_NAME", on: VARIABLE },
  example: { value: "optional", usage: "@example text", on: "a property", standard: true },
  requiredWhen: {
    value: "needed",
    usage: "@requiredWhen NODE_ENV=production",
    on: `${VARIABLE}, or an optional group`,
    repeats: true,
    later: true,
  },
  forbiddenWhen: {
    value: "needed",
    usage: "@forbiddenWhen OTHER_NAME",
    on: `${VARIABLE}, or an optional group`,
    repeats: true,
    later: true,
  },
  defaultWhen: {
    value: "needed",
    usage: "@defaultWhen NODE_ENV=test silent",
    on: VARIABLE,
    repeats: true,
    later: true,
  },
  defaultFrom: {
    value: "needed",
    usage: "@defaultFrom computeValue",
    on: `${VARIABLE}, or that has @ignore`,
    later: true,
  },
  checkedBy: {
    value: "needed",
    usage: "@checkedBy checkValue",
    on: "a property or a type",
    repeats: true,
    later: true,
  },
  naming: {
    value: "needed",
    usage: "@naming explicit",
    on: "config types",
    typeOnly: true,
    inherited: true,
  },
  client: {
    value: "needed",
    usage: "@client process.env",
    on: "config types",
    typeOnly: true,
    inherited: true,
  },
  serverOnly: {
    value: "none",
    usage: "@serverOnly",
    on: "config types",
    typeOnly: true,
    inherited: true,
    later: true,
  },
  dotenv: {
    value: "none",
    variant: "literal",
    usage: "@dotenv",
    on: "config types",
    typeOnly: true,
    inherited: true,
    later: true,
  },
  envgen: { value: "none", usage: "@envgen", on: "config types", typeOnly: true },
} satisfies Record<string, TagRule>;

export type TagName = keyof typeof RULES;

export const TAGS: Readonly<Record<TagName, TagRule>> = RULES;
export const TAG_NAMES = Object.keys(TAGS) as TagName[];

/** Other tools' spellings. */
export const SYNONYMS: Readonly<Record<string, TagName>> = {
  defaultValue: "default",
  defaultvalue: "default",
  minimum: "min",
  maximum: "max",
  minLength: "min",
  maxLength: "max",
  minItems: "min",
  maxItems: "max",
};

/** Whether a spelling came after the first release, as `later` says of a tag. */
export function isLater(spelling: string, name: TagName): boolean {
  return !!TAGS[name].later || spelling === "minItems" || spelling === "maxItems";
}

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
