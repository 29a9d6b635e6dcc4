import type { AnyType } from "./schema.js";
import { allSlots, nameOf, namesOf, type Slot } from "./scope.js";
import { listNames } from "./sources.js";

/** Whether two words are at most one edit, or one swap of neighbours, apart. Case is ignored. */
export function isNearMiss(first: string, second: string): boolean {
  const a = first.toUpperCase();
  const b = second.toUpperCase();
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const same = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  return (
    same(1, 1) ||
    same(1, 0) ||
    same(0, 1) ||
    (same(2, 2) && a[at] === b[at + 1] && a[at + 1] === b[at])
  );
}

/** Names a variable that is set, that the config does not know, and that looks like this one. */
export function similarNameHint(slot: Slot): string {
  const { run } = slot.scope;
  // Each hint reads every name, and nobody reads past this many issues. Items of lists and
  // families get none: their neighbours differ by one character on purpose.
  if (run.issues.length > 99 || slot.scope.prefix !== run.root?.scope.prefix) return "";
  if (!run.strangers) {
    const known = new Set(allSlots(run).flatMap(namesOf));
    run.strangers = listNames(run.sources).filter((name) => !known.has(name));
  }
  const wanted = nameOf(slot);
  const similar = run.strangers.find((name) => name !== wanted && isNearMiss(name, wanted));
  return similar ? `; ${similar} is set: is it misspelt?` : "";
}

/** The likely cause of a refused value. It never quotes the value. */
export function valueHint(text: string, { kind }: AnyType): string {
  if (/^(["']).*\1$/.test(text)) return "; the value kept its quotes";
  if (/^tcp:\/\/\S+:\d+$/.test(text)) {
    return "; this looks like a Kubernetes service link: set enableServiceLinks to false";
  }
  return /^-?\d+,\d/.test(text) && /number|duration|size/.test(kind)
    ? "; write decimals with a point, not a comma"
    : "";
}
