// Finds the prettier that a file's project uses, and the files that configure it.
import path from "node:path";
import { digest, type Inputs } from "../inputs.js";
import { upwards } from "../paths.js";
import { attempt } from "../runtime.js";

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
  const theirs = inputs.findUp(folder, "node_modules/prettier/package.json");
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
}

export function configFilesFor(folder: string, inputs: Inputs): ConfigFiles {
  const found = upwards(folder)
    .flatMap((each) => CONFIG_FILES.map((name) => path.join(each, name)))
    .filter((file) => inputs.isFile(file))
    .map((file) => ({ file, text: inputs.read(file)?.toString() ?? "" }))
    .filter(
      ({ file, text }) => !path.basename(file).startsWith("package.") || holdsOptions(file, text),
    );
  return {
    files: found.map(({ file, text }) => [file, digest(text)]),
    areSelfContained: !found.some(({ file, text }) => reachesFurther(file, text)),
  };
}

function holdsOptions(manifest: string, text: string): boolean {
  return manifest.endsWith(".json") ? optionsIn(text) !== undefined : /^prettier:/m.test(text);
}

function optionsIn(manifest: string): unknown {
  return attempt(() => (JSON.parse(manifest.trim()) as { prettier?: unknown }).prettier);
}

/** A script that imports or reads the environment, or a config that is just the name of a shared one. */
function reachesFurther(file: string, text: string): boolean {
  if (/\.[cm]?[jt]s$/.test(file))
    return /\b(import|require|process|from)\b/.test(text.replace(/\/\*[^]*?\*\//g, ""));
  if (file.endsWith("package.json")) return typeof optionsIn(text) === "string";
  return (
    !file.endsWith(".editorconfig") && (file.endsWith("package.yaml") || !/[:=]|\{\s*\}/.test(text))
  );
}
