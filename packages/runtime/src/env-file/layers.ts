// Several .env files as one environment, expanded after they are merged.
import { asProblem, type Problem } from "../core/errors.js";
import type { Source } from "../core/options.js";
import { isBlank, type Reading } from "../core/reading.js";
import type { LayeredSources, Layers } from "../core/run.js";
import { conceal, isSecretName } from "../core/secrets.js";
import { lookUp } from "../core/sources.js";
import { attempt, put } from "../support/objects.js";
import { expander, type Expansion, type PlacedAssignment, type Resolver } from "./expand.js";

/** The value that a name has in the files. */
export interface MergedValue extends Expansion {
  /** `file:line` */
  readonly place: string;
  /** The position of its file. */
  readonly rank: number;
  /** Why it cannot be expanded. Its value is then as it was written. */
  readonly problem?: Problem;
}

/**
 * The variables of some files, of which the first wins. A reference sees the value that wins, `real`
 * first; a name in its own value means the assignment that it overrides. `keep` chooses the names.
 */
export function mergeFiles(
  files: readonly (readonly PlacedAssignment[])[],
  real: Source,
  onWarning: (message: string) => void,
  keep: (name: string) => boolean = () => true,
): Map<string, MergedValue> {
  const winners = new Map<string, { assignment: PlacedAssignment; rank: number }>();
  const overridden = new Map<PlacedAssignment, PlacedAssignment | undefined>();
  for (let rank = files.length - 1; rank >= 0; rank--) {
    for (const assignment of files[rank] ?? []) {
      overridden.set(assignment, winners.get(assignment.name)?.assignment);
      winners.set(assignment.name, { assignment, rank });
    }
  }
  const resolver: Resolver = (name, from) =>
    name === from.name
      ? (overridden.get(from) ?? lookUp([real], name))
      : (lookUp([real], name) ?? winners.get(name)?.assignment);
  const expandOne = expander(resolver, onWarning);
  const merged = new Map<string, MergedValue>();
  for (const [name, { assignment, rank }] of winners) {
    if (!keep(name)) continue;
    const { place, value } = assignment;
    try {
      merged.set(name, { ...expandOne(assignment), place, rank });
    } catch (error) {
      merged.set(name, { value, names: new Set(), place, rank, problem: asProblem(error) });
    }
  }
  return merged;
}

/**
 * The `source` of a load from `real` and then some files, with the values that come from the files.
 * One that cannot be expanded is an issue only if the config reads it.
 */
export function layeredSource(
  files: readonly (readonly PlacedAssignment[])[],
  real: Source,
  onWarning: (message: string) => void,
): LayeredSources & { readonly merged: ReadonlyMap<string, MergedValue> } {
  // Deno may refuse a name that the files have and the config does not.
  const isUnset = (name: string): boolean => attempt(() => lookUp([real], name)) === undefined;
  const merged = mergeFiles(files, real, onWarning, isUnset);
  const byFile = files.map((): Record<string, string> => ({}));
  for (const [name, { value, rank }] of merged) put(byFile[rank] ?? {}, name, value);
  const layers: Layers = {
    trace(reading) {
      const found = merged.get(reading.name);
      notePlace(reading, layers);
      if (found?.problem) throw found.problem;
      if (found) reading.isFinal = true;
      if (layers.isSecret(reading.name, reading.scope.run)) conceal(reading);
    },
    isSecret: (name, run) =>
      [...(merged.get(name)?.names ?? [])].some((each) => isSecretName(each, run)),
    // A problem of expansion names its own place.
    placeOf: (name) => (merged.get(name)?.problem ? undefined : merged.get(name)?.place),
  };
  return Object.assign([real, ...byFile], { layers, merged });
}

/** Has a reading's issue say where its value is written, unless its default will stand in for that. */
export function notePlace(reading: Reading, layers: Layers): void {
  const { field, name, text, via } = reading;
  const yields =
    !via && field.default !== undefined && !field.allowEmpty && isBlank(text, field.type);
  const place = !yields && layers.placeOf(name);
  reading.place = place ? ` (${place})` : "";
}
