import { once, warn } from "../cache.js";
import { attempt } from "../objects.js";
import type { Tag } from "../schema.js";
import { nameOf, type Reading } from "../scope.js";
import { everyName } from "../shapes/presence.js";
import { isMap, lookUp } from "../sources.js";
import { conceal } from "./mask.js";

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
