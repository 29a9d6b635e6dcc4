// Tells the file with the config type from the paths to audit.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import { loadersIn } from "../../generator/output/loader-header.js";
import { resolveSettings, type Flags, type Settings } from "../../generator/settings/settings.js";
import { findSources, TYPESCRIPT } from "../../generator/settings/sources.js";
import { UsageError } from "../../support/diagnostics.js";

/** Where package.json lists the sources, all of them count, and a first operand that has no loader is a path. */
export async function sortOperands(
  operands: readonly string[],
  flags: Flags,
  inputs: Inputs,
): Promise<{ settings: Settings; paths: string[] }> {
  const [first = "", ...rest] = operands;
  const listed = resolveSettings([], flags, inputs);
  const resolved = (paths: readonly string[]): string[] => paths.map((each) => path.resolve(each));
  if (listed.files.patterns.length) {
    const file = path.resolve(first);
    if ((await findSources(listed.files, inputs)).includes(file))
      return { settings: listed, paths: resolved(rest) };
    const loaders = loadersIn(listed.outDir ?? path.dirname(file), new Set(), inputs);
    if (!loaders.some(({ source }) => source === file))
      return { settings: listed, paths: resolved(operands) };
  }
  if (!TYPESCRIPT.test(first))
    throw new UsageError(
      'name the TypeScript file with the config type first, as in "envgen audit src/config.ts", or list it under "envgen": { "files": […] } in package.json; "envgen init --from ." writes one from your code',
    );
  return { settings: resolveSettings([first], flags, inputs), paths: resolved(rest) };
}
