import { NAMING_MODES } from "../model/tags/names.js";

export interface OptionRule {
  /** The placeholder for its value. A switch has none. */
  readonly value?: string;
  readonly help: string;
  readonly repeats?: true;
  readonly choices?: readonly string[];
  /** Relative to the current folder as a flag, and to package.json there. */
  readonly isPath?: true;
  /** It changes how types are read, so `validate` and `usage` take it too. */
  readonly reads?: true;
  /** `validate` and `audit` take it too, though it does not change how types are read. */
  readonly validates?: true;
  /** Generating has no use for it, and no flag. */
  readonly checksOnly?: true;
}

const RULES = {
  type: { value: "name", repeats: true, reads: true, help: "use this type as a config type" },
  outDir: { value: "dir", isPath: true, help: "write loaders here, not beside their source" },
  runtime: {
    value: "mode",
    choices: ["package", "copy", "slim"],
    help: "import @envgen/runtime, a copy of it, or a copy of the part that is used",
  },
  helper: { value: "name", repeats: true, help: "keep this export in a slim copy" },
  tsconfig: {
    value: "path",
    isPath: true,
    reads: true,
    help: "use this tsconfig, not the nearest one",
  },
  prefix: { value: "prefix", reads: true, help: "put this before every name" },
  naming: {
    value: "mode",
    choices: NAMING_MODES,
    reads: true,
    help: "how properties get their names",
  },
  separator: { value: "text", reads: true, help: "split lists at this, not at commas" },
  tag: { value: "tag=name", repeats: true, reads: true, help: "read a tag under another name" },
  example: { value: "file", isPath: true, help: "also write a .env template" },
  docs: { value: "file", isPath: true, help: "also write a Markdown table of the variables" },
  jsonSchema: { value: "file", isPath: true, help: "also write a JSON Schema of the environment" },
  check: { help: "write nothing; fail if any output is out of date" },
  strict: { validates: true, help: "fail if there is any warning" },
  allow: {
    value: "name",
    repeats: true,
    validates: true,
    checksOnly: true,
    help: "drop the warnings about this variable; * is a wildcard",
  },
  watch: { help: "generate again whenever an input changes" },
  force: { help: "overwrite files that envgen did not write" },
  quiet: { help: "print only errors, warnings and notes" },
} satisfies Record<string, OptionRule>;

export type OptionName = keyof typeof RULES;

/** The options: flags, and keys of `envgen` in package.json. */
export const OPTIONS: Readonly<Record<OptionName, OptionRule>> = RULES;
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
