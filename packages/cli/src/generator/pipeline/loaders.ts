// The loader of each config.
import path from "node:path";
import { VERSION } from "../../support/build-info.js";
import { errorAt, type Diagnostic } from "../../support/diagnostics.js";
import { relativePath, shown } from "../../support/paths.js";
import { RUNTIME_FILE, RUNTIME_PACKAGE } from "../../support/provenance.js";
import { commandLine } from "../../support/shell.js";
import { Inputs } from "../disk/inputs.js";
import { importPath } from "../emit/imports.js";
import { withLargeGroups } from "../emit/large-groups.js";
import { emitLoader } from "../emit/loader.js";
import { entryPointOf, runtimeNamesOf, runtimeValuesOf } from "../emit/runtime-names.js";
import type { Config, Evaluated } from "../model/build/config.js";
import { without } from "../model/build/expression.js";
import { loaderNames } from "../model/tags/names.js";
import type { CopyUser } from "../output/copy-users.js";
import { installedRuntime, type InstalledRuntime } from "../output/installed-runtime.js";
import type { SourceModule } from "../read/index.js";
import { dependsOn, isEsModule, nearestPackage } from "../settings/package-json.js";
import type { Settings } from "../settings/settings.js";
import type { RuntimeChoice } from "./runtime-choice.js";

export function folderFor(source: string, { outDir }: Settings): string {
  return outDir ?? path.dirname(source);
}

export function loaderPath(
  { source, name }: Pick<Config, "source" | "name">,
  settings: Settings,
): string {
  return path.join(folderFor(source, settings), loaderNames(name).file);
}

/** An error for each config type whose loader would have the path of another's. */
export function clashes(configs: readonly Evaluated[], settings: Settings): Diagnostic[] {
  const fileOf = (config: Config): string => loaderPath(config, settings);
  return configs.flatMap(({ config }) => {
    const first = configs.find((other) => fileOf(other.config) === fileOf(config))?.config;
    if (!first || first === config) return [];
    const message = `${config.name} and another config type would both be written to ${shown(fileOf(config))}; rename one`;
    return {
      ...errorAt(config.at, message),
      related: { message: `the other is ${first.name}`, at: first.at },
    };
  });
}

/** A loader's code before it is formatted, and what it needs of the copy if it imports that. */
export function draftLoader(
  evaluated: Evaluated,
  module: SourceModule | undefined,
  { mode, helpers, needsFlag }: RuntimeChoice,
  settings: Settings,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): { code: string; user: CopyUser | undefined } {
  const file = loaderPath(evaluated.config, settings);
  const folder = path.dirname(file);
  const installed = mode === "package" ? installedRuntime(folder, inputs) : undefined;
  const config = suitedTo(installed, evaluated.config);
  const { extension = ".js", separatesFormats = false } = module ?? {};
  const code = emitLoader(
    { ...evaluated, config },
    {
      folder,
      extension,
      crossesFormats:
        separatesFormats && isEsModule(config.source, inputs) && !isEsModule(file, inputs),
      runtimeFor:
        mode === "package"
          ? packageSpecifiers(config, installed, diagnostics)
          : () => importPath(folder, path.join(folder, RUNTIME_FILE), extension),
      command: commandFor(
        config,
        { ...settings, helper: helpers },
        needsFlag ? mode : undefined,
        inputs,
      ),
      isGuarded: config.isServerOnly && dependsOn(nearestPackage(folder, inputs), "next"),
    },
  );
  const user = { file, isSlim: mode === "slim", names: [...runtimeNamesOf(config), ...helpers] };
  return { code, user: mode === "package" ? undefined : user };
}

/** An older package loads the same values, only less quickly and with fewer issues in one report. */
function suitedTo(installed: InstalledRuntime | undefined, config: Config): Config {
  const lacks = (name: string): boolean => installed?.names?.has(name) === false;
  const usable = lacks("taking") ? { ...config, root: without("taking", config.root) } : config;
  return lacks("largeGroup") ? usable : withLargeGroups(usable);
}

/** The light entry points, unless the installed package is from before them. */
function packageSpecifiers(
  config: Config,
  installed: InstalledRuntime | undefined,
  diagnostics: Diagnostic[],
): (name: string) => string {
  const needed = runtimeValuesOf(config);
  const lacking = needed.filter((name) => installed?.names?.has(name) === false);
  if (lacking.length)
    diagnostics.push(
      errorAt(
        config.at,
        `the loader of ${config.name} needs ${lacking.join(", ")}, which the installed ${RUNTIME_PACKAGE} ${installed?.version} lacks; upgrade it to ${VERSION} or later`,
      ),
    );
  const isLight = !installed || needed.map(entryPointOf).every(installed.hasEntryPoint);
  return (name) => (isLight ? `${RUNTIME_PACKAGE}/${entryPointOf(name)}` : RUNTIME_PACKAGE);
}

/** The command for one loader, from its package's root: the same whatever was typed, and wherever. */
function commandFor(
  { source, name, byFlag }: Config,
  settings: Settings,
  runtime: string | undefined,
  inputs: Inputs,
): string {
  const root = nearestPackage(path.dirname(source), inputs)?.folder ?? path.dirname(source);
  const local = (file: string | undefined): string | undefined =>
    file && (relativePath(root, file) || ".");
  const flags = [
    ["--type", byFlag ? name : undefined],
    ["--out-dir", local(settings.outDir)],
    ["--runtime", runtime],
    ...settings.helper.map((helper) => ["--helper", helper]),
    ["--tsconfig", local(settings.tsconfig)],
    ["--prefix", settings.prefix],
    ["--naming", settings.naming],
    ["--separator", settings.separator],
    ...Object.entries(settings.tag)
      .sort()
      .map((pair) => ["--tag", pair.join("=")]),
  ];
  return commandLine([
    "npx",
    "envgen",
    relativePath(root, source),
    ...(flags.filter(([, value]) => value).flat() as string[]),
  ]);
}
