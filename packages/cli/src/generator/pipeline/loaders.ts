// The loader of each config, and the copies of the runtime that they import.
import path from "node:path";
import { Inputs } from "../disk/inputs.js";
import { importPath } from "../emit/imports.js";
import { emitLoader } from "../emit/loader.js";
import { entryPointOf, runtimeNamesOf, runtimeValuesOf } from "../emit/runtime-names.js";
import type { Config, Evaluated } from "../model/build/config.js";
import { loaderNames } from "../model/tags/names.js";
import { copyFor, otherUsersIn, type CopyUser } from "../output/copy-users.js";
import { installedRuntime } from "../output/installed-runtime.js";
import { runtimeExports } from "../output/runtime-copy.js";
import type { SourceModule } from "../read/index.js";
import { dependsOn, isEsModule, nearestPackage } from "../settings/package-json.js";
import type { RuntimeMode, Settings } from "../settings/settings.js";
import { VERSION } from "../../support/build-info.js";
import { compareText, errorAt, UsageError, type Diagnostic } from "../../support/diagnostics.js";
import { relativePath } from "../../support/paths.js";
import { RUNTIME_FILE, RUNTIME_PACKAGE } from "../../support/provenance.js";
import { commandLine } from "../../support/shell.js";
import { closest } from "../../support/suggest.js";

export function folderFor(source: string, { outDir }: Settings): string {
  return outDir ?? path.dirname(source);
}

export function loaderPath({ source, name }: Config, settings: Settings): string {
  return path.join(folderFor(source, settings), loaderNames(name).file);
}

/** What a call without `--runtime` chooses. */
function naturalMode(folder: string, inputs: Inputs): RuntimeMode {
  return dependsOn(nearestPackage(folder, inputs), RUNTIME_PACKAGE) ? "package" : "copy";
}

/** A loader's code before it is formatted, and what it needs of the copy if it imports that. */
export function draftLoader(
  evaluated: Evaluated,
  module: SourceModule | undefined,
  settings: Settings,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): { code: string; user: CopyUser | undefined } {
  const { config } = evaluated;
  const file = loaderPath(config, settings);
  const folder = path.dirname(file);
  const { extension = ".js", separatesFormats = false } = module ?? {};
  const natural = naturalMode(folder, inputs);
  const mode = settings.runtime ?? natural;
  const helpers = mode === "slim" ? [...new Set(settings.helper)].sort(compareText) : [];
  const code = emitLoader(evaluated, {
    folder,
    extension,
    crossesFormats:
      separatesFormats && isEsModule(config.source, inputs) && !isEsModule(file, inputs),
    runtimeFor:
      mode === "package"
        ? packageSpecifiers(config, folder, inputs, diagnostics)
        : () => importPath(folder, path.join(folder, RUNTIME_FILE), extension),
    command: commandFor(
      config,
      { ...settings, helper: helpers },
      mode === natural ? undefined : mode,
      inputs,
    ),
    isGuarded: config.isServerOnly && dependsOn(nearestPackage(folder, inputs), "next"),
  });
  const user = { file, isSlim: mode === "slim", names: [...runtimeNamesOf(config), ...helpers] };
  return { code, user: mode === "package" ? undefined : user };
}

/** The light entry points, unless the installed package is from before them. */
function packageSpecifiers(
  config: Config,
  folder: string,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): (name: string) => string {
  const installed = installedRuntime(folder, inputs);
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

/** The text of the copy in each folder that needs one. `leaving` are the loaders that this run replaces or removes. */
export function copiesFor(
  users: readonly CopyUser[],
  leaving: ReadonlySet<string>,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): [path: string, text: string][] {
  return [...new Set([...leaving].map((file) => path.dirname(file)))].flatMap((folder) => {
    const own = users.filter(({ file }) => path.dirname(file) === folder);
    const others = otherUsersIn(folder, leaving, inputs);
    // A loader that goes, or turns to the package, takes its share of a slim copy with it.
    const isConcerned =
      own.length > 0 || (others.length > 0 && others.every(({ isSlim }) => isSlim));
    return isConcerned
      ? [[path.join(folder, RUNTIME_FILE), copyFor(own, others, diagnostics)]]
      : [];
  });
}

export function checkHelpers(helpers: readonly string[]): void {
  const known = helpers.length ? runtimeExports() : [];
  const unknown = helpers.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const guess = closest(unknown, known);
  throw new UsageError(
    `--helper ${unknown}: the runtime has no such export; ${guess ? `did you mean ${guess}?` : `its helpers are ${HELPERS}`}`,
  );
}

const HELPERS =
  "loadOrExit, usage, variables, redact, toEnv, clientScript, env, readEnvFiles, readEnvFile and parseEnvFile";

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
