// From settings to the content of every output. It reads the disk, and never writes to it.
import path from "node:path";
import { errorAt, hasErrors } from "../../support/diagnostics.js";
import { RUNTIME_FILE } from "../../support/provenance.js";
import type { Cache } from "../cache/cache.js";
import type { Inputs } from "../disk/inputs.js";
import { Formatter } from "../format/formatter.js";
import { checkJsdocPlugins } from "../format/jsdoc-plugins.js";
import type { Generation } from "../output/files.js";
import type { Settings } from "../settings/settings.js";
import { analyse, type Analysis } from "./analyse.js";
import { code, type Code } from "./code.js";
import { checkHelpers } from "./copies.js";
import { documents } from "./documents.js";
import { clashes, folderFor } from "./loaders.js";
import { formerSources, takingOver } from "./moves.js";

export type Generated = Generation &
  Pick<Analysis, "modules" | "configs"> &
  Pick<Code, "slimSavings">;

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
  const diagnostics = [
    ...found,
    ...clashes(configs, settings),
    ...(await checkJsdocPlugins(configs, formatter)),
  ];
  if (hasErrors(diagnostics))
    return { files: [], orphans: [], slimSavings: [], modules, configs, diagnostics };

  const { files, orphans, slimSavings } = await code(
    { modules, configs },
    settings,
    formatter,
    inputs,
    diagnostics,
  );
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
  const former = await formerSources(configs, settings, inputs);
  const owned = files.map((file) => takingOver(file, former));
  return { files: owned, orphans, slimSavings, modules, configs, diagnostics };
}
