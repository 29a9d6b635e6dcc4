// Which files held the config at a revision, and with which options they were read.
import path from "node:path";
import type { Inputs } from "../../../generator/disk/inputs.js";
import type { Analysis } from "../../../generator/pipeline/analyse.js";
import { flagOf } from "../../../generator/settings/options.js";
import {
  resolveSettings,
  type Flags,
  type Settings,
} from "../../../generator/settings/settings.js";
import { findSources } from "../../../generator/settings/sources.js";
import { UsageError, warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { shown } from "../../../support/paths.js";
import { formerPath } from "./moves.js";
import type { Snapshot } from "./snapshot.js";

/** The call, and what it found in the working tree. */
export interface Present {
  readonly files: readonly string[];
  readonly flags: Flags;
  /** The current folder. */
  readonly here: string;
  readonly inputs: Inputs;
  readonly analysis: Analysis;
}

export async function formerSettings(
  present: Present,
  snapshot: Snapshot,
  inputs: Inputs,
): Promise<{ settings: Settings; warnings: Diagnostic[] }> {
  const { files, here, analysis } = present;
  const tsconfig = present.flags.tsconfig && path.resolve(here, present.flags.tsconfig as string);
  const flags = {
    ...present.flags,
    tsconfig: tsconfig && inputs.disk.statSync(tsconfig as string) ? tsconfig : undefined,
  };
  const existed = (file: string): boolean =>
    inputs.isFile(file) && !snapshot.isUnversioned(inputs.realPath(file));
  // In a package that did not exist yet, the nearest package.json lists another package's files.
  const isSamePackage =
    inputs.findUp(here, "package.json") === present.inputs.findUp(here, "package.json");
  const stored = resolveSettings([], flags, inputs, { here, labelOf: flagOf }).files;
  const listed = isSamePackage ? await matches(stored, inputs) : [];
  const named = files.length ? await matches({ patterns: files, folder: here }, inputs) : listed;

  const current = analysis.modules.map(({ file }) => file);
  const sources = new Set([...named, ...current].filter(existed));
  const dropped = listed.filter((file) => !current.includes(file));
  const warnings: Diagnostic[] = [];
  let folder = here;
  for (const module of analysis.modules) {
    if (existed(module.file) || !module.configs.length) continue;
    const former = formerPath(module, dropped, snapshot, present.inputs);
    if (former) sources.add(former);
    if (former && !isSamePackage) folder = path.dirname(former);
    const outcome = former
      ? `it is compared with ${shown(former)}`
      : "its variables count as added";
    warnings.push(
      warningAt(module.file, `this file is not in ${snapshot.revision.name}, so ${outcome}`),
    );
  }
  // A file that package.json did not list was no config of the application yet.
  if (!files.length && stored.patterns.length && isSamePackage)
    for (const file of current) if (!listed.includes(file)) sources.delete(file);
  const settings = resolveSettings([...sources], flags, inputs, { here: folder, labelOf: flagOf });
  return { settings: { ...settings, files: { patterns: [...sources], folder } }, warnings };
}

/** As `findSources`, but a pattern may find nothing. */
async function matches({ patterns, folder }: Settings["files"], inputs: Inputs): Promise<string[]> {
  const exclusions = patterns.filter((pattern) => pattern.startsWith("!"));
  const found: string[] = [];
  for (const pattern of patterns.filter((each) => !exclusions.includes(each))) {
    try {
      found.push(...(await findSources({ patterns: [pattern, ...exclusions], folder }, inputs)));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return found;
}
