import { isBlank } from "../core/reading.js";
import type { Tag } from "../core/schema.js";
import { nameOf, type Slot } from "../core/scope.js";
import { lookUp } from "../core/sources.js";
import { warn } from "../core/warnings.js";
import { tryName } from "./aliases.js";

/** `@renamedFrom`: old names are still read, after the new ones. */
export function renamedFrom(...oldNames: string[]): Tag {
  const names = (slot: Slot): string[] => oldNames.map((name) => nameOf(slot, name));
  return {
    name: "renamedFrom",
    names,
    found(reading) {
      const { run } = reading.scope;
      for (const name of names(reading)) {
        tryName(reading, name);
        if (isBlank(lookUp(run.sources, name), reading.field.type)) continue;
        const effect =
          reading.name === name ? "" : `, and is ignored because ${reading.name} is set`;
        warn(run, `${name} has been renamed to ${nameOf(reading)}${effect}.`);
      }
    },
  };
}

/** `@deprecated`: warns when the variable is set. */
export function deprecated(advice?: string): Tag {
  return {
    name: "deprecated",
    found({ field, scope, name, text }) {
      if (!isBlank(text, field.type))
        warn(scope.run, `${name} is deprecated${advice ? `: ${advice}` : "."}`);
    },
  };
}
