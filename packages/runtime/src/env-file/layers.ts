// .env files as the source of a load.
import type { Source } from "../core/options.js";
import { isBlank, type Reading } from "../core/reading.js";
import type { LayeredSources, Layers } from "../core/run.js";
import { hasTag } from "../core/schema.js";
import { conceal } from "../core/secrets.js";
import { lookUp } from "../core/sources.js";
import { attempt, put } from "../support/objects.js";
import { mergeFiles, type MergedValue } from "./merge.js";
import type { FileRules, PlacedAssignment } from "./values.js";

/**
 * The `source` of a load from `real` and then some files, with the values that come from the files.
 * One that cannot be expanded is an issue only if the config reads it.
 */
export function layeredSource(
  files: readonly (readonly PlacedAssignment[])[],
  real: Source,
  rules: FileRules,
): LayeredSources & { readonly merged: ReadonlyMap<string, MergedValue> } {
  // Deno may refuse a name that the files have and the config does not.
  const isUnset = (name: string): boolean => attempt(() => lookUp([real], name)) === undefined;
  const merged = mergeFiles(files, real, rules, isUnset);
  const byFile = files.map((): Record<string, string> => ({}));
  for (const [name, { value, rank }] of merged) put(byFile[rank] ?? {}, name, value);
  const layers: Layers = {
    trace(reading) {
      const found = merged.get(reading.name);
      notePlace(reading, layers);
      if (!found) return;
      // Of two properties that read one variable, only one may have `@expand`.
      if (rules.isExpanded && !hasTag(reading.field, "expand")) reading.text = found.literal?.();
      else if (found.problem) throw found.problem;
      reading.isFinal = true;
      if (found.isSecret) conceal(reading);
    },
    isSecret: (name) => !!merged.get(name)?.isSecret,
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
