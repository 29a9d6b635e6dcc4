// Finds which of a variable's names are set, where names hold an index or a key.
import { bisect } from "../bisect.js";
import { once, warn } from "../cache.js";
import { allSlots, isBlank, type Run, type Slot } from "../scope.js";
import { listNames, lookUp } from "../sources.js";
import { namesOf } from "../tags/aliases.js";
import { permissionFor, unlessRefused, warnIfUnlisted } from "./permissions.js";

/** What stands for a list's index and a family's key in the names of a listing. */
export const INDEX = "<n>";
export const KEY = "<KEY>";

/** Every name that can set a variable: its own, old ones and `NAME_FILE`. */
export function everyName(slot: Slot): string[] {
  return [...namesOf(slot), ...(slot.field.tags ?? []).flatMap((tag) => tag.names?.(slot) ?? [])];
}

export function isPattern(name: string): boolean {
  return name.includes(INDEX) || name.includes(KEY);
}

/** The source of a regular expression for a name that may hold placeholders. */
export function namePattern(name: string): string {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return escaped.split(INDEX).join("\\d+").split(KEY).join(".+");
}

/** Tests for any of the names, placeholders included. */
export function nameMatcher(names: readonly string[]): (name: string) => boolean {
  const exact = new Set(names);
  const patterns = names.filter(isPattern).map((name) => new RegExp(`^${namePattern(name)}$`));
  return (name) => exact.has(name) || patterns.some((pattern) => pattern.test(name));
}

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

/** A name that gives the variable a value which is not empty. */
export function setName(slot: Slot): string | undefined {
  const { run } = slot.scope;
  const isSet = (name: string): boolean => !isBlank(lookUp(run.sources, name), slot.field.type);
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
