// Joins the flags with the `envgen` key of package.json, and checks both.
import path from "node:path";
import { UsageError } from "../../support/diagnostics.js";
import { shown } from "../../support/paths.js";
import { choiceHint } from "../../support/suggest.js";
import type { Inputs } from "../disk/inputs.js";
import type { Naming } from "../model/tags/names.js";
import { TAG_NAMES, TAGS, type TagName } from "../model/tags/table.js";
import { flagOf, OPTION_NAMES, OPTIONS, type OptionName, type OptionRule } from "./options.js";
import { nearestPackage, type PackageJson } from "./package-json.js";

export type Flags = Readonly<Partial<Record<OptionName, unknown>>>;

export type RuntimeMode = "package" | "copy" | "slim";

/** Every path here is absolute. */
export interface Settings {
  /** Files and globs, and the folder that they are relative to. */
  readonly files: { readonly patterns: readonly string[]; readonly folder: string };
  /** What package.json lists, where the call names other files, with the options that it alone gives. */
  readonly listed?: { readonly files: Settings["files"]; readonly options: readonly OptionName[] };
  readonly type: readonly string[];
  readonly outDir?: string;
  readonly runtime?: RuntimeMode;
  readonly helper: readonly string[];
  readonly tsconfig?: string;
  readonly prefix?: string;
  readonly naming?: Naming;
  readonly separator?: string;
  readonly tag: Readonly<Partial<Record<TagName, string>>>;
  readonly example?: string;
  readonly docs?: string;
  readonly jsonSchema?: string;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly allow: readonly string[];
  readonly watch?: boolean;
  readonly force?: boolean;
  readonly quiet?: boolean;
  /** Not an option: the names that `withEnvgen` found in the `env` of the config that it wraps. */
  readonly nextEnv?: readonly string[];
}

const FILES: OptionRule = { value: "file", repeats: true, help: "" };

/** Who gives the options. */
interface Caller {
  /** The folder that its paths are relative to. */
  readonly here: string;
  readonly labelOf: (option: string) => string;
}

export function resolveSettings(
  files: readonly string[],
  flags: Flags,
  inputs: Inputs,
  { here, labelOf }: Caller = { here: process.cwd(), labelOf: flagOf },
): Settings {
  const packageJson = nearestPackage(here, inputs);
  const stored = storedOptions(packageJson);
  const storedValue = (name: string, rule: OptionRule): unknown =>
    checked(
      stored[name],
      rule,
      `"envgen.${name}" in ${shown(packageJson?.file ?? "")}`,
      packageJson?.folder ?? here,
    );
  const values = Object.fromEntries(
    OPTION_NAMES.map((name) => {
      const fallback = storedValue(name, OPTIONS[name]);
      return [name, checked(flags[name], OPTIONS[name], labelOf(name), here) ?? fallback];
    }),
  ) as Partial<Omit<Settings, "tag">> & { tag?: string[] };
  if (values.prefix && /[\s=]/.test(values.prefix))
    throw new UsageError('a prefix cannot hold spaces or "="');
  if (values.check && values.watch)
    throw new UsageError("--check and --watch cannot be used together");
  const patterns = (storedValue("files", FILES) ?? []) as string[];
  const listed = { patterns, folder: packageJson?.folder ?? here };
  const options = OPTION_NAMES.filter((name) => flags[name] === undefined);
  return {
    ...values,
    files: files.length ? { patterns: files, folder: here } : listed,
    ...(files.length > 0 && patterns.length > 0 && { listed: { files: listed, options } }),
    type: values.type ?? [],
    helper: values.helper ?? [],
    allow: values.allow ?? [],
    tag: renamesIn(values.tag ?? []),
  };
}

/** For a plugin's argument, which is written as the key in package.json is, and wins over it. */
export function resolveArgument(argument: unknown, here: string, inputs: Inputs): Settings {
  const labelOf = (key: string): string => `"${key}" in the options of envgen's plugin`;
  const given = optionsIn(argument, "the options of envgen's plugin", labelOf);
  const files = (checked(given.files, FILES, labelOf("files"), here) ?? []) as string[];
  return resolveSettings(files, given, inputs, { here, labelOf });
}

function storedOptions(packageJson: PackageJson | undefined): Readonly<Record<string, unknown>> {
  const where = shown(packageJson?.file ?? "");
  const labelOf = (key: string): string => `"envgen.${key}" in ${where}`;
  return optionsIn(packageJson?.data.envgen, `"envgen" in ${where}`, labelOf);
}

function optionsIn(
  written: unknown,
  label: string,
  labelOf: Caller["labelOf"],
): Readonly<Record<string, unknown>> {
  const stored = written ?? {};
  if (typeof stored !== "object" || Array.isArray(stored))
    throw new UsageError(`${label} must be an object, such as { "files": ["src/config.ts"] }`);
  const known = ["files", ...OPTION_NAMES];
  const unknown = Object.keys(stored).filter((key) => !known.includes(key));
  if (unknown.length)
    throw new UsageError(
      unknown
        .map((key) => `unknown key ${labelOf(key)}; ${choiceHint(key, known)}`)
        .join("\nerror: "),
    );
  const { tag, ...others } = stored as Record<string, unknown>;
  // `{ "env": "yaml" }` is the natural way to write `["env=yaml"]` in JSON.
  const isTable = typeof tag === "object" && tag && !Array.isArray(tag);
  return { ...others, tag: isTable ? Object.entries(tag).map((pair) => pair.join("=")) : tag };
}

function checked(value: unknown, rule: OptionRule, label: string, folder: string): unknown {
  if (value === undefined) return undefined;
  if (!rule.value) {
    if (typeof value === "boolean") return value;
    throw new UsageError(`${label} must be true or false`);
  }
  const texts: unknown[] = rule.repeats && Array.isArray(value) ? value : [value];
  for (const text of texts) {
    if (typeof text !== "string")
      throw new UsageError(
        `${label} must be a string${rule.repeats ? " or a list of strings" : ""}`,
      );
    if (!text && rule !== OPTIONS.prefix) throw new UsageError(`${label} cannot be empty`);
    if (rule.choices && !rule.choices.includes(text))
      throw new UsageError(`${label} cannot be ${text}; ${choiceHint(text, rule.choices)}`);
  }
  return rule.repeats ? texts : rule.isPath ? path.resolve(folder, value as string) : value;
}

function renamesIn(pairs: readonly string[]): Settings["tag"] {
  const renames: Partial<Record<TagName, string>> = {};
  for (const pair of pairs) {
    const [, tag, name] = /^@?(\w+)=@?([A-Za-z][\w-]*)$/.exec(pair) ?? [];
    if (!tag || !name)
      throw new UsageError(`--tag ${pair} must be a tag and its new name, as in --tag env=yaml`);
    const known = TAG_NAMES.find((each) => each === tag);
    if (!known)
      throw new UsageError(`--tag ${pair}: there is no tag ${tag}; ${choiceHint(tag, TAG_NAMES)}`);
    renames[known] = name;
  }
  // A tag that came later gives way to an earlier one that was renamed to it.
  const spellings = TAG_NAMES.filter((name) => renames[name] ?? !TAGS[name].later).map(
    (name) => renames[name] ?? name,
  );
  const clash = spellings.find((spelling, index) => spellings.indexOf(spelling) !== index);
  if (clash) throw new UsageError(`--tag would give two tags the name @${clash}`);
  return renames;
}
