// Finds which of a variable's names are set, where names hold an index or a key.
import { everyName } from "../core/names.js";
import { once } from "../core/once.js";
import { INDEX, isPattern, KEY, nameMatcher } from "../core/placeholders.js";
import { isBlank } from "../core/reading.js";
import { allSlots, type Run } from "../core/run.js";
import type { Tag } from "../core/schema.js";
import { slotsOf, type Slot } from "../core/scope.js";
import { listNames, lookUp } from "../core/sources.js";
import { warn } from "../core/warnings.js";
import { bisect } from "../support/bisect.js";
import { permissionFor, unlessRefused, warnIfUnlisted } from "./permissions.js";

/** The listed names that start with a prefix, found by bisection: each item of a list asks. */
export function namesUnder(run: Run, prefix: string): string[] {
  const names = once(run, "names", () => [...new Set(listNames(run.sources))].sort());
  const start = bisect(names, (name) => name < prefix);
  let end = start;
  while (names[end]?.startsWith(prefix)) end++;
  return names.slice(start, end);
}

/** How much of a name a pattern spells out. */
function weightOf(pattern: string): number {
  return pattern.split(INDEX).join("0").split(KEY).join("").length;
}

/** Whether some variable of the config spells out more than `weight` characters of a name. */
export function isClaimed(run: Run, name: string, weight: number): boolean {
  const { exact, patterns } = once(run, "claims", () => {
    const names = allSlots(run).flatMap(everyName);
    const patterns = names
      .filter(isPattern)
      .map((pattern) => ({ matches: nameMatcher([pattern]), weight: weightOf(pattern) }));
    return { exact: new Set(names), patterns };
  });
  return exact.has(name) || patterns.some((other) => other.weight > weight && other.matches(name));
}

export interface UnsettingTag extends Tag {
  /** Whether a variable counts as unset, although this name of it has a value. */
  readonly unsets?: (slot: Slot, name: string) => boolean;
}

/** A name by which the variable counts as set. */
export function setName(slot: Slot): string | undefined {
  return filledName(slot, (name) => counts(slot, name));
}

export function counts(slot: Slot, name: string): boolean {
  return !slot.field.tags?.some((tag: UnsettingTag) => tag.unsets?.(slot, name));
}

export function mayNotCount({ field }: Slot): boolean {
  return !!field.tags?.some((tag) => "unsets" in tag);
}

/** Whether the entry of a list or family has values, but none that counts as set. */
export function isVoid(entry: Slot): boolean {
  const members = slotsOf(entry).filter(({ field }) => !field.absolute);
  const isIgnored = (member: Slot): boolean =>
    mayNotCount(member) && !!filledName(member, (name) => !counts(member, name));
  return members.some(isIgnored) && !members.some(setName);
}

/** The first name that gives the variable a value which is not empty, and that is wanted. */
export function filledName(
  slot: Slot,
  isWanted: (name: string) => boolean = () => true,
): string | undefined {
  const { run } = slot.scope;
  const isSet = (name: string): boolean =>
    !isBlank(lookUp(run.sources, name), slot.field.type) && isWanted(name);
  for (const name of everyName(slot)) {
    const found = isPattern(name) ? instanceOf(name, run, isSet) : isSet(name) && name;
    if (found) return found;
  }
  return undefined;
}

/** A name that is set, and fits one with placeholders. */
function instanceOf(
  pattern: string,
  run: Run,
  isSet: (name: string) => boolean,
): string | undefined {
  const prefix = pattern.slice(0, pattern.indexOf("<"));
  const listed = namesUnder(run, prefix).filter(nameMatcher([pattern]));
  if (pattern.includes(KEY)) {
    warnIfUnlisted(run, pattern.slice(0, pattern.indexOf(KEY)));
    return listed.find((name) => !isClaimed(run, name, weightOf(pattern)) && isSet(name));
  }
  // A function lists nothing, but a list in it starts at 0.
  return unlessRefused(
    () => [pattern.split(INDEX).join("0"), ...listed].find(isSet),
    () => void warn(run, `${prefix}<n> may not be read; ${permissionFor(prefix)}.`),
  );
}
