// From settings to the content of every output. It reads the disk, and never writes to it.
import path from "node:path";
import { analyse, type Analysis } from "./analyse.js";
import type { Cache } from "./cache/cache.js";
import type { Inputs } from "./disk/inputs.js";
import { documents } from "./documents.js";
import { importPath } from "./emit/imports.js";
import { emitLoader } from "./emit/loader.js";
import { Formatter } from "./format/formatter.js";
import type { Config, Evaluated } from "./model/config.js";
import { loaderNames } from "./model/names.js";
import type { GeneratedFile, Generation } from "./output/files.js";
import { findOrphans } from "./output/orphans.js";
import { runtimeCopy } from "./output/runtime-copy.js";
import { dependsOn, isEsModule, nearestPackage } from "./settings/package-json.js";
import type { Settings } from "./settings/settings.js";
import { COPY_STYLE } from "./support/build-info.js";
import { errorAt, hasErrors, type Diagnostic } from "./support/diagnostics.js";
import { relativePath, shown } from "./support/paths.js";
import { RUNTIME_FILE, RUNTIME_PACKAGE } from "./support/provenance.js";
import { commandLine } from "./support/shell.js";

export type Generated = Generation & Pick<Analysis, "modules" | "configs">;

export async function generate(
  settings: Settings,
  inputs: Inputs,
  cache?: Cache,
): Promise<Generated> {
  const {
    modules,
    configs,
    isPartial,
    diagnostics: found,
  } = await analyse(settings, inputs, cache);
  const folderOf = (source: string): string => settings.outDir ?? path.dirname(source);
  const fileOf = ({ source, name }: Config): string =>
    path.join(folderOf(source), loaderNames(name).file);
  const diagnostics = [...found, ...clashes(configs, fileOf)];
  if (hasErrors(diagnostics)) return { files: [], orphans: [], modules, configs, diagnostics };

  const formatter = new Formatter(inputs, cache);
  const files: GeneratedFile[] = [];
  for (const evaluated of configs) {
    const { config } = evaluated;
    const folder = folderOf(config.source);
    const { extension = ".js", separatesFormats = false } =
      modules.find(({ file }) => file === config.source) ?? {};
    const crossesFormats =
      separatesFormats && isEsModule(config.source, inputs) && !isEsModule(fileOf(config), inputs);
    const natural = dependsOn(nearestPackage(folder, inputs), RUNTIME_PACKAGE) ? "package" : "copy";
    const mode = settings.runtime ?? natural;
    const copy = path.join(folder, RUNTIME_FILE);
    const runtime = mode === "package" ? RUNTIME_PACKAGE : importPath(folder, copy, extension);
    const command = commandFor(config, settings, mode === natural ? undefined : mode, inputs);
    const isGuarded = config.isServerOnly && dependsOn(nearestPackage(folder, inputs), "next");
    const code = await formatter.format(
      fileOf(config),
      emitLoader(evaluated, { folder, extension, crossesFormats, runtime, command, isGuarded }),
      "typescript",
    );
    files.push({
      path: fileOf(config),
      content: Buffer.from(code),
      owner: { sources: [relativePath(folder, config.source)] },
    });
    if (mode === "copy" && !files.some((file) => file.path === copy)) {
      files.push({
        path: copy,
        content: Buffer.from(await formatter.formatFixed(copy, runtimeCopy(), COPY_STYLE)),
        owner: { sources: [] },
      });
    }
  }
  // The documents that package.json asks for cover all its files, so a part of them must not rewrite them.
  const skipped = Object.fromEntries(
    (isPartial ? (settings.listed?.options ?? []) : []).map((name) => [name, undefined]),
  );
  files.push(
    ...(await documents(configs, { ...settings, ...skipped }, formatter, inputs, diagnostics)),
  );

  const paths = files.map((file) => file.path);
  for (const [index, file] of paths.entries()) {
    if (paths.indexOf(file) < index || modules.some((module) => module.file === file)) {
      diagnostics.push(
        errorAt(
          file,
          "this path is given for an output, but is already an input or another output; choose another",
        ),
      );
    }
  }
  const orphans = findOrphans(
    modules.map(({ file }) => folderOf(file)),
    modules,
    new Set(paths),
    inputs,
  );
  return { files, orphans, modules, configs, diagnostics: [...diagnostics, ...formatter.warnings] };
}

function clashes(configs: readonly Evaluated[], fileOf: (config: Config) => string): Diagnostic[] {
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
