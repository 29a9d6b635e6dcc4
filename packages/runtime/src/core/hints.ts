import { isNearMiss } from "../support/near-miss.js";
import { allSlots } from "./run.js";
import { nameOf, type Slot } from "./scope.js";
import { listNames } from "./sources.js";
import type { AnyType } from "./type.js";

/** Names a variable that is set, that the config does not know, and that looks like this one. */
export function similarNameHint(slot: Slot): string {
  const { run, prefix } = slot.scope;
  const wanted = nameOf(slot);
  // Each hint reads every name, so there are none past the first screens of issues. Nor are there
  // any inside lists and families, where names differ by one character on purpose.
  const similar =
    run.issues.length < 99 &&
    prefix === run.root?.scope.prefix &&
    listNames(run.sources).find(
      (name) => isNearMiss(name, wanted) && allSlots(run).every((other) => nameOf(other) !== name),
    );
  return similar ? `; is ${similar} a misspelling?` : "";
}

/** The likely cause of a refused value. It never quotes the value. */
export function valueHint(given: string, type: AnyType): string {
  const text = given.trim();
  if (/^["'].*["']$/.test(text)) return "; the value kept its quotes";
  if (/^tcp:.*:\d+$/.test(text))
    return "; this is a Kubernetes service link: turn off enableServiceLinks";
  const cause = type.cause?.(type.verbatim ? given : text);
  if (cause) return `; ${cause}`;
  if (type.kind !== "number") return "";
  if (/^-?\d+,\d/.test(text)) return "; use a decimal point, not a comma";
  return /^-?\d{16}/.test(text) ? "; too large to be exact" : "";
}
