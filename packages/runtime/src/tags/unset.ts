import { everyName } from "../core/names.js";
import { once } from "../core/once.js";
import type { Reading } from "../core/reading.js";
import type { Tag } from "../core/schema.js";
import { nameOf } from "../core/scope.js";
import { conceal } from "../core/secrets.js";
import { isMap, lookUp } from "../core/sources.js";
import { warn } from "../core/warnings.js";
import { attempt } from "../support/objects.js";

function deleteFromSources(reading: Reading): void {
  const { run } = reading.scope;
  for (const name of everyName(reading)) {
    const source = run.sources.find((candidate) => lookUp([candidate], name) !== undefined);
    if (!source) continue;
    if (typeof source !== "function")
      attempt(() => (isMap(source) ? source.delete(name) : Reflect.deleteProperty(source, name)));
    if (lookUp([source], name) !== undefined)
      warn(run, `${name} is still set: its source cannot delete it.`);
  }
}

/** `@unset`: the variable is deleted once the whole load has succeeded. */
export const unset: Tag = {
  name: "unset",
  secret: true,
  found(reading) {
    conceal(reading);
    const { run } = reading.scope;
    // By name, since a variable that others refer to is read more than once.
    const readings = once(run, "unset", () => new Map<string, Reading>()).set(
      nameOf(reading),
      reading,
    );
    run.after = () => readings.forEach(deleteFromSources);
  },
};
