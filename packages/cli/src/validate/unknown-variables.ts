import type { Evaluated } from "../model/config.js";
import { everyName, nameMatcher } from "../support/runtime.js";
import { closest } from "../support/suggest.js";

/** Warnings for the written names, each with its place, that no config knows or has asked for. */
export function unknownVariables(
  written: Iterable<readonly [name: string, place: string]>,
  configs: readonly Evaluated[],
  asked: ReadonlySet<string>,
): string[] {
  const names = configs.flatMap(({ slots }) => slots.flatMap(everyName));
  const isKnown = nameMatcher(names);
  return [...written]
    .filter(([name]) => !isKnown(name) && !asked.has(name))
    .map(([name, place]) => {
      // In `NAME:value`, which lacks its `=`, the value is a part of the name.
      const [start = ""] = name.split(/[\s:]/, 1);
      const guess = closest(start, names) ?? names.find((known) => known.endsWith(`_${start}`));
      const shown = start === name ? name : `${start}…`;
      return `${place}: ${shown} is not a variable of this config${guess ? `; did you mean ${guess}?` : ""}`;
    });
}
