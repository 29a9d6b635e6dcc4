import { namesOf } from "../core/names.js";
import { isBlank, type Reading } from "../core/reading.js";
import type { Tag } from "../core/schema.js";
import { nameOf, type Slot } from "../core/scope.js";
import { lookUp, rankOf } from "../core/sources.js";
import { warn } from "../core/warnings.js";
import { attempt } from "../support/objects.js";

/** More names for a variable. The first that is not empty wins. */
export function aliases(...names: string[]): Tag {
  return {
    name: "aliases",
    aliases: names,
    found(reading) {
      const all = namesOf(reading);
      for (const name of all.slice(1)) tryName(reading, name);
      const { run } = reading.scope;
      if (run.sources.length < 2 || isBlank(reading.text, reading.field.type)) return;
      const loser = all.find((name) => isOutranked(reading, name));
      if (loser)
        warn(
          run,
          `${loser} is ignored: a later source sets ${reading.name}, which is tried first.`,
        );
    },
  };
}

/** `@naming flexible`: as `aliases`, and a name in lower case is also tried with the `prefix` option so. */
export function spellings(...names: string[]): Tag {
  const moreNames = (slot: Slot): string[] => {
    const given = slot.scope.run.root?.scope.prefix ?? "";
    if (given === given.toLowerCase() || !slot.scope.prefix.startsWith(given)) return [];
    return names
      .filter((name) => name === name.toLowerCase())
      .map((name) => given.toLowerCase() + nameOf(slot, name).slice(given.length));
  };
  return { ...aliases(...names), moreNames };
}

/** Takes the value of another name, unless an earlier name has given one that is not empty. */
export function tryName(reading: Reading, name: string): void {
  const { type } = reading.field;
  const { sources, layers } = reading.scope.run;
  if (!isBlank(reading.text, type) && !(layers && isOutranked(reading, name))) return;
  const text = lookUp(sources, name);
  reading.text ??= text;
  if (!isBlank(text, type)) Object.assign(reading, { name, via: `${name}: `, text });
}

/** Whether a source before the one that gave a reading its text has a value under another name. */
function isOutranked({ field, scope, name: found }: Reading, name: string): boolean {
  const { sources } = scope.run;
  const earlier = sources.slice(0, Math.max(rankOf(sources, found), 0));
  // Deno may refuse a name that the load has no need of.
  return !isBlank(
    attempt(() => lookUp(earlier, name)),
    field.type,
  );
}
