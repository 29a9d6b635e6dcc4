// The config as it was at a git revision.
import { Inputs } from "../../../generator/disk/inputs.js";
import type { Evaluated } from "../../../generator/model/build/config.js";
import { analyse, type Analysis } from "../../../generator/pipeline/analyse.js";
import type { Settings } from "../../../generator/settings/settings.js";
import { hasErrors, UsageError, type Diagnostic } from "../../../support/diagnostics.js";
import type { Message } from "../message.js";
import { blindSpots } from "./blind-spots.js";
import { RevisionDisk } from "./disk.js";
import type { Revision } from "./git.js";
import { Snapshot } from "./snapshot.js";
import { formerSettings, type Present } from "./sources.js";

export { findRevision } from "./find.js";

export interface Past {
  readonly configs: readonly Evaluated[];
  readonly inputs: Inputs;
  /** The errors in its sources, or else warnings and notes about how they were found. */
  readonly diagnostics: readonly Diagnostic[];
  /** What could be read only as it is now. */
  readonly unseen: readonly Message[];
}

export async function readPast(revision: Revision, present: Present): Promise<Past> {
  const snapshot = new Snapshot(revision);
  const disk = new RevisionDisk(snapshot, { substitutes: true });
  try {
    const past = await readFrom(disk, snapshot, present);
    if (!disk.hasSubstituted || !hasErrors(past.diagnostics)) return past;
    // Another package's sources may need options that only its own tsconfig has.
    return await readFrom(new RevisionDisk(snapshot, { substitutes: false }), snapshot, present);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`at ${revision.name}: ${error.message}`);
  }
}

async function readFrom(disk: RevisionDisk, snapshot: Snapshot, present: Present): Promise<Past> {
  const inputs = new Inputs(disk);
  const { settings, warnings } = await formerSettings(present, snapshot, inputs);
  const analysis = await analyseWhatExisted(settings, inputs, present.analysis);
  const errors = analysis?.diagnostics.filter(({ severity }) => severity === "error") ?? [];
  const configs = analysis?.configs ?? [];
  const { notes, unseen } = blindSpots(configs, snapshot, inputs);
  return { configs, inputs, unseen, diagnostics: errors.length ? errors : [...warnings, ...notes] };
}

/** That a config type was not there yet is no error. */
async function analyseWhatExisted(
  settings: Settings,
  inputs: Inputs,
  present: Analysis,
): Promise<Analysis | undefined> {
  const { length } = settings.files.patterns;
  if (!length) return undefined;
  const analysis = await analyse(settings, inputs);
  const { modules, configs, diagnostics } = analysis;
  const isBroken =
    modules.length < length || hasErrors(diagnostics.filter(({ at }) => typeof at === "object"));
  const exported = modules.flatMap((module) => module.exported);
  const kept = settings.type.filter((name) => exported.includes(name));
  if (isBroken) return analysis;
  if (kept.length === settings.type.length) return configs.length ? analysis : undefined;
  // A config type whose name has gone was probably renamed to the one that is wanted.
  const gone = modules
    .flatMap(({ defaults }) => defaults)
    .filter((name) => !present.modules.some((module) => module.exported.includes(name)));
  const type = [...kept, ...gone];
  return type.length ? analyse({ ...settings, type }, inputs) : undefined;
}
