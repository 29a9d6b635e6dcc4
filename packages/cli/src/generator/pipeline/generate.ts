// From settings to the content of every output. It reads the disk, and never writes to it.
import path from "node:path";
import { analyse, type Analysis } from "./analyse.js";
import type { Cache } from "../cache/cache.js";
import type { Inputs } from "../disk/inputs.js";
import { documents } from "./documents.js";
import { Formatter } from "../format/formatter.js";
import { checkJsdocPlugins } from "../format/jsdoc-plugins.js";
import { checkHelpers, copiesFor, draftLoader, folderFor, loaderPath } from "./loaders.js";
import type { Config, Evaluated } from "../model/build/config.js";
import type { CopyUser } from "../output/copy-users.js";
import type { GeneratedFile, Generation } from "../output/files.js";
import { findOrphans } from "../output/orphans.js";
import type { Settings } from "../settings/settings.js";
import { COPY_STYLE } from "../../support/build-info.js";
import { errorAt, hasErrors, type Diagnostic } from "../../support/diagnostics.js";
import { relativePath, shown } from "../../support/paths.js";
import { RUNTIME_FILE } from "../../support/provenance.js";

export type Generated = Generation & Pick<Analysis, "modules" | "configs">;

export async function generate(
  settings: Settings,
  inputs: Inputs,
  cache?: Cache,
): Promise<Generated> {
  checkHelpers(settings.helper);
  const formatter = new Formatter(inputs, cache);
  const prepare = ([source = ""]: readonly string[]): void =>
    formatter.prepare(path.join(folderFor(source, settings), RUNTIME_FILE));
  const {
    modules,
    configs,
    isPartial,
    diagnostics: found,
  } = await analyse(settings, inputs, cache, prepare);
  const fileOf = (config: Config): string => loaderPath(config, settings);
  const diagnostics = [
    ...found,
    ...clashes(configs, fileOf),
    ...(await checkJsdocPlugins(configs, formatter)),
  ];
  if (hasErrors(diagnostics)) return { files: [], orphans: [], modules, configs, diagnostics };

  const files: GeneratedFile[] = [];
  const users: CopyUser[] = [];
  for (const evaluated of configs) {
    const { source } = evaluated.config;
    const file = fileOf(evaluated.config);
    const module = modules.find((each) => each.file === source);
    const { code, user } = draftLoader(evaluated, module, settings, inputs, diagnostics);
    if (user) users.push(user);
    files.push({
      path: file,
      content: Buffer.from(await formatter.format(file, code, "typescript")),
      owner: { sources: [relativePath(path.dirname(file), source)] },
    });
  }
  const loaders = files.map((file) => file.path);
  const folders = modules.map(({ file }) => folderFor(file, settings));
  const orphans = findOrphans(folders, modules, new Set(loaders), inputs);
  for (const [file, text] of copiesFor(
    users,
    new Set([...loaders, ...orphans]),
    inputs,
    diagnostics,
  )) {
    const content = Buffer.from(await formatter.formatFixed(file, text, COPY_STYLE));
    files.push({ path: file, content, owner: { sources: [] } });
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
  diagnostics.push(...(await formatter.faults.weighed((file) => formatter.ignores(file))));
  return { files, orphans, modules, configs, diagnostics };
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
