// A config type that has moved to another source takes its loader and its documents with it.
import path from "node:path";
import { relativePath } from "../../support/paths.js";
import type { Inputs } from "../disk/inputs.js";
import type { Evaluated } from "../model/build/config.js";
import type { GeneratedFile } from "../output/files.js";
import { headerOf } from "../output/loader-header.js";
import type { Settings } from "../settings/settings.js";
import { loaderPath } from "./loaders.js";

/** The files that loaders name as their source, and that are still there but have lost the type. */
export async function formerSources(
  configs: readonly Evaluated[],
  settings: Settings,
  inputs: Inputs,
): Promise<string[]> {
  const { readSources } = await import("../read/index.js");
  return configs.flatMap(({ config }) => {
    const header = headerOf(loaderPath(config, settings), inputs);
    if (!header || header.source === config.source || !inputs.isFile(header.source)) return [];
    // Read together, a file that only passes the type on from the new source does not count as having it.
    const { modules } = readSources([header.source, config.source], settings, inputs);
    const former = modules.find(({ file }) => file === header.source);
    return former && !former.exported.includes(header.type) ? header.source : [];
  });
}

/** Lets a file replace one that was written from any of these sources. */
export function takingOver(file: GeneratedFile, sources: readonly string[]): GeneratedFile {
  const { owner } = file;
  if (typeof owner === "string" || !owner.sources.length) return file;
  const former = sources.map((source) => relativePath(path.dirname(file.path), source));
  return { ...file, owner: { sources: [...owner.sources, ...former] } };
}
