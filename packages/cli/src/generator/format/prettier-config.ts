// Finds the prettier that a file's project uses, and the files that configure it.
import path from "node:path";
import { upwards } from "../../support/paths.js";
import { attempt } from "../../support/runtime.js";
import { digest, type Inputs } from "../disk/inputs.js";
import { located } from "../disk/pnp.js";
import { readMentioned, stringsIn } from "./mentions.js";

const SCRIPT = /\.[cm]?[jt]s$/;
const SCRIPT_ENDINGS = ["js", "ts", "mjs", "mts", "cjs", "cts"];
const CONFIG_FILES = [
  ".editorconfig",
  "package.json",
  "package.yaml",
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml", ...SCRIPT_ENDINGS].map(
    (ending) => `.prettierrc.${ending}`,
  ),
  ...SCRIPT_ENDINGS.map((ending) => `prettier.config.${ending}`),
];

export interface Installation {
  readonly folder: string;
  readonly version: string;
  /** The project is on prettier 2, whose parsers are too old, but whose defaults must be kept. */
  readonly mimicsVersion2: boolean;
}

/** The project's own prettier, so that its `prettier --check` agrees; else envgen's. */
export function installationFor(folder: string, inputs: Inputs): Installation {
  const versionAt = (file: string): string =>
    attempt(
      () => (JSON.parse(inputs.read(file)?.toString() ?? "") as { version?: string }).version,
    ) ?? "";
  const theirs = upwards(folder)
    .map((each) => located(path.join(each, "node_modules/prettier/package.json"), inputs))
    .find((file) => inputs.isFile(file));
  const version = theirs ? versionAt(theirs) : "";
  if (theirs && version.startsWith("3."))
    return { folder: path.dirname(inputs.realPath(theirs)), version, mimicsVersion2: false };
  const ours = require.resolve("prettier/package.json");
  return {
    folder: path.dirname(ours),
    version: versionAt(ours),
    mimicsVersion2: version.startsWith("2."),
  };
}

export interface ConfigFiles {
  /** Each file with a digest of its content. */
  readonly files: readonly (readonly [string, string])[];
  /** They pull in no other module, so their content settles the options. */
  readonly areSelfContained: boolean;
  readonly mentionJsdoc: boolean;
}

export function configFilesFor(folder: string, inputs: Inputs): ConfigFiles {
  const found = upwards(folder)
    .flatMap((each) => CONFIG_FILES.map((name) => path.join(each, name)))
    .filter((file) => inputs.isFile(file))
    .map((file) => ({ file, text: inputs.read(file)?.toString() ?? "" }))
    .filter(
      ({ file, text }) => !path.basename(file).startsWith("package.") || holdsOptions(file, text),
    );
  const reaching = found.filter(({ file, text }) => reachesFurther(file, text));
  for (const { file, text } of reaching)
    readMentioned(namesIn(file, text), inputs.realPath(file), inputs);
  return {
    files: found.map(({ file, text }) => [file, digest(text)]),
    areSelfContained: !reaching.length,
    mentionJsdoc: found.some(({ text }) => /jsdoc/i.test(text)),
  };
}

/** Prettier reads those of the folder that it is run in, which is taken to be a package's or its configuration's. */
export function ignoreFilesFor(folder: string, inputs: Inputs): string[] {
  return upwards(folder)
    .filter((each) => CONFIG_FILES.some((name) => inputs.isFile(path.join(each, name))))
    .flatMap((each) => [".prettierignore", ".gitignore"].map((name) => path.join(each, name)))
    .filter((file) => inputs.isFile(file) && inputs.read(file));
}

function holdsOptions(manifest: string, text: string): boolean {
  return manifest.endsWith(".json") ? optionsIn(text) !== undefined : /^prettier:/m.test(text);
}

function optionsIn(manifest: string): unknown {
  return attempt(() => (JSON.parse(manifest.trim()) as { prettier?: unknown }).prettier);
}

/** A script that imports or reads the environment, or a config that is just the name of a shared one. */
function reachesFurther(file: string, text: string): boolean {
  // Only a comment that starts a line is sure to be one: a glob holds the same characters.
  const code = text.replace(/^\s*(\/\*[^]*?\*\/|(#|\/\/).*|---)/gm, "").trim();
  if (SCRIPT.test(file)) return /\b(import|require|process|from)\b/.test(code);
  if (file.endsWith("package.json")) return typeof optionsIn(text) === "string";
  if (file.endsWith("package.yaml")) return true;
  if (/\.(editorconfig|toml)$/.test(file)) return false;
  return !/^($|\{|["']?[\w$]+["']?\s*:\s)/.test(code);
}

/** What may be the name of a module. YAML needs no quotes round one. */
function namesIn(file: string, text: string): string[] {
  if (file.endsWith("package.json")) return [optionsIn(text) as string];
  return SCRIPT.test(file) ? stringsIn(text) : (text.match(/[\w@./-]+/g) ?? []);
}
