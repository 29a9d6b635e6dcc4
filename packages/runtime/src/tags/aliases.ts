import type { AnyField, Tag } from "../schema.js";
import { isBlank, nameOf, type Reading, type Slot } from "../scope.js";
import { lookUp } from "../sources.js";

/** More names for a variable. The first that is not empty wins. */
export function aliases(...names: string[]): Tag {
  return {
    name: "aliases",
    aliases: names,
    found(reading) {
      for (const name of names) tryName(reading, nameOf(reading, name));
    },
  };
}

export function aliasesOf(field: AnyField): string[] {
  return field.tags?.flatMap((tag) => tag.aliases ?? []) ?? [];
}

/** A variable's full names, in the order in which they are tried. */
export function namesOf(slot: Slot): string[] {
  return [slot.field.env, ...aliasesOf(slot.field)].map((name) => nameOf(slot, name));
}

/** Takes the value of another name, unless an earlier name has given one that is not empty. */
export function tryName(reading: Reading, name: string): void {
  const { type } = reading.field;
  if (!isBlank(reading.text, type)) return;
  const text = lookUp(reading.scope.run.sources, name);
  reading.text ??= text;
  if (!isBlank(text, type)) Object.assign(reading, { name, via: `${name}: `, text });
}
