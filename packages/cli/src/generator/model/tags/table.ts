// Every tag that there is. Reading, messages, editors and linters all follow from these rows.
import { NAMING_MODES } from "./names.js";

/** A part of a tag's value. A `text` is one that the variable could have, and the last three name the user's code. */
export type ValuePart = "text" | "format" | "condition" | "parser" | "function" | "export";

interface TagRule {
  /** What it does, in Markdown, for editors. */
  readonly summary: string;
  /** Whether text follows the tag. */
  readonly value: "needed" | "optional" | "none";
  /** What that text is made of, where an editor can complete it. */
  readonly parts?: readonly ValuePart[];
  /** The only values that it takes. */
  readonly choices?: readonly string[];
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

export const CLIENTS = ["process.env", "import.meta.env", "runtime"];

const VARIABLE = "a property that is read from one variable";
const BOUNDED = "numbers, strings and collections";
const NUMBER =
  "numbers; a length takes @min and @max, and an item's bounds go on an alias for its type";

const RULES = {
  env: {
    summary: "The variable's name; `A|B` tries each in turn. On a group, its prefix.",
    value: "needed",
    usage: "@env NAME",
    on: "a property",
  },
  default: {
    summary: "Stands in for an unset or empty variable, and is parsed like one.",
    value: "needed",
    parts: ["text"],
    usage: '@default 3000, or @default "" for an empty text',
    on: VARIABLE,
  },
  separator: {
    summary: "What stands between items; a comma by default.",
    value: "needed",
    usage: '@separator ; or @separator " "',
    on: "lists, maps and config types",
    ofValue: true,
    inherited: true,
  },
  keyValueSeparator: {
    summary: "What stands between a key and its value; a colon by default.",
    value: "needed",
    usage: "@keyValueSeparator =",
    on: "maps",
    ofValue: true,
    inherited: true,
  },
  format: {
    summary: "How the value is written, such as `port`, `int`, `duration`, `url` or `json`.",
    value: "needed",
    parts: ["format"],
    usage: "@format duration",
    on: "numbers, strings and bytes, or as @format json to anything",
    ofValue: true,
    inherited: true,
  },
  required: {
    summary: "It must be set, although the property has a `?`. A default satisfies it.",
    value: "none",
    usage: "@required",
    on: "a property",
  },
  notEmpty: {
    summary: "An empty value is an error, as is a collection with no items.",
    value: "none",
    usage: "@notEmpty",
    on: "a property or a config type",
    inherited: true,
  },
  allowEmpty: {
    summary: "An empty value is a value, even beside a default or a `?`.",
    value: "none",
    usage: "@allowEmpty",
    on: "strings, lists, maps and booleans",
  },
  expand: {
    summary: "Substitutes references such as `${HOME}` in the value.",
    value: "none",
    usage: "@expand",
    on: VARIABLE,
  },
  file: {
    summary: "The value is the path of a file, whose content is parsed.",
    value: "none",
    usage: "@file",
    on: VARIABLE,
  },
  unset: {
    summary: "Deletes the variable from its source after a load that succeeds.",
    value: "none",
    usage: "@unset",
    on: VARIABLE,
  },
  secret: {
    summary: "Masked in errors and `console.log`, and also read from `NAME_FILE`.",
    value: "none",
    usage: "@secret",
    on: "a property or a group",
    ofValue: true,
    inherited: true,
  },
  allowFile: {
    summary: "Also read from the path in `NAME_FILE`, and secret only when it was.",
    value: "none",
    usage: "@allowFile",
    on: "variables, groups and config types",
    inherited: true,
    covers: true,
    later: true,
  },
  lenient: {
    summary: "An invalid value counts as unset, with a warning.",
    value: "none",
    usage: "@lenient",
    on: "variables, groups and config types",
    inherited: true,
    covers: true,
    later: true,
  },
  prefix: {
    summary: "Goes before the names of the variables inside.",
    value: "needed",
    usage: "@prefix APP",
    on: "groups and config types, and @env names one variable",
    inherited: true,
  },
  flatten: {
    summary: "The group adds nothing to the names of its variables.",
    value: "none",
    usage: "@flatten",
    on: "groups",
    inherited: true,
  },
  absolute: {
    summary: "No prefix goes before this variable's name.",
    value: "optional",
    usage: "@absolute NAME",
    on: VARIABLE,
  },
  ignore: {
    summary: "Never read from the environment. Its value is its default.",
    value: "none",
    usage: "@ignore",
    on: "a property",
  },
  parser: {
    summary: "Names the exported function or Standard Schema that parses the text.",
    value: "needed",
    parts: ["parser"],
    usage: "@parser parseValue",
    on: "a property or a type",
    ofValue: true,
  },
  min: {
    summary: "The least number, written in its format, or the least length.",
    value: "needed",
    usage: "@min 1",
    on: BOUNDED,
    ofValue: true,
  },
  max: {
    summary: "The greatest number, written in its format, or the greatest length.",
    value: "needed",
    usage: "@max 10",
    on: BOUNDED,
    ofValue: true,
  },
  exclusiveMinimum: {
    summary: "The number must be more than this.",
    value: "needed",
    usage: "@exclusiveMinimum 0",
    on: NUMBER,
    ofValue: true,
    later: true,
  },
  exclusiveMaximum: {
    summary: "The number must be less than this.",
    value: "needed",
    usage: "@exclusiveMaximum 1",
    on: NUMBER,
    ofValue: true,
    later: true,
  },
  pattern: {
    summary: "A regular expression that the text must match, without slashes. It is unanchored.",
    value: "needed",
    usage: "@pattern ^[a-z]+$",
    on: "strings and URLs",
    ofValue: true,
  },
  deprecated: {
    summary: "Gives a warning when the variable is set.",
    value: "optional",
    usage: "@deprecated use OTHER",
    on: "a property",
    standard: true,
  },
  renamedFrom: {
    summary: "An old name that is still read, with a warning.",
    value: "needed",
    usage: "@renamedFrom OLD_NAME",
    on: VARIABLE,
  },
  example: {
    summary: "A value to show in generated documents.",
    value: "optional",
    parts: ["text"],
    usage: "@example text",
    on: "a property",
    standard: true,
  },
  requiredWhen: {
    summary: "An optional property is required while the condition holds.",
    value: "needed",
    parts: ["condition"],
    usage: "@requiredWhen NODE_ENV=production",
    on: `${VARIABLE}, or an optional group`,
    repeats: true,
    later: true,
  },
  forbiddenWhen: {
    summary: "It may not be set while the condition holds.",
    value: "needed",
    parts: ["condition"],
    usage: "@forbiddenWhen OTHER_NAME",
    on: `${VARIABLE}, or an optional group`,
    repeats: true,
    later: true,
  },
  defaultWhen: {
    summary: "The default while the condition holds. The first that holds wins.",
    value: "needed",
    parts: ["condition", "text"],
    usage: "@defaultWhen NODE_ENV=test silent",
    on: VARIABLE,
    repeats: true,
    later: true,
  },
  defaultFrom: {
    summary: "Names the exported constant or function that gives the default.",
    value: "needed",
    parts: ["export"],
    usage: "@defaultFrom computeValue",
    on: `${VARIABLE}, or that has @ignore`,
    later: true,
  },
  checkedBy: {
    summary: "Names an exported function that checks the loaded value.",
    value: "needed",
    parts: ["function"],
    usage: "@checkedBy checkValue",
    on: "a property or a type",
    repeats: true,
    later: true,
  },
  naming: {
    summary: "How properties get the names of their variables.",
    value: "needed",
    choices: NAMING_MODES,
    usage: "@naming explicit",
    on: "config types",
    typeOnly: true,
    inherited: true,
  },
  client: {
    summary: "The config is for browsers, and is read from this source.",
    value: "needed",
    choices: CLIENTS,
    usage: "@client process.env",
    on: "config types",
    typeOnly: true,
    inherited: true,
  },
  serverOnly: {
    summary: "Browser code that imports the loader fails the build.",
    value: "none",
    usage: "@serverOnly",
    on: "config types",
    typeOnly: true,
    inherited: true,
    later: true,
  },
  dotenv: {
    summary: "A load also reads the .env files. `literal` keeps their dollar signs as they are.",
    value: "none",
    variant: "literal",
    usage: "@dotenv",
    on: "config types",
    typeOnly: true,
    inherited: true,
    later: true,
  },
  envgen: {
    summary: "Marks a config type, where the file exports other types too.",
    value: "none",
    usage: "@envgen",
    on: "config types",
    typeOnly: true,
  },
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
