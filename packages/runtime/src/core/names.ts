// Every name that can set a variable.
import { once } from "./once.js";
import { nameMatcher } from "./placeholders.js";
import { allSlots, type Run } from "./run.js";
import type { AnyField } from "./schema.js";
import { nameOf, type Slot } from "./scope.js";

export function aliasesOf(field: AnyField): string[] {
  return field.tags?.flatMap((tag) => tag.aliases ?? []) ?? [];
}

/** A variable's full names, in the order in which they are tried. */
export function namesOf(slot: Slot): string[] {
  return [
    ...[slot.field.env, ...aliasesOf(slot.field)].map((name) => nameOf(slot, name)),
    ...(slot.field.tags?.flatMap((tag) => tag.moreNames?.(slot) ?? []) ?? []),
  ];
}

/** Every name that can set a variable: its own, old ones and `NAME_FILE`. */
export function everyName(slot: Slot): string[] {
  return [...namesOf(slot), ...(slot.field.tags ?? []).flatMap((tag) => tag.names?.(slot) ?? [])];
}

/** The names that `@renamedFrom` gives. */
export function oldNamesOf(slot: Slot): string[] {
  return slot.field.tags?.find(({ name }) => name === "renamedFrom")?.names?.(slot) ?? [];
}

/** Tests for the names that can set one kind of variable. The test is made once for each run. */
export function namesOfKind(
  run: Run,
  kind: string,
  isOfKind: (field: AnyField) => boolean,
): (name: string) => boolean {
  return once(run, `${kind} names`, () =>
    nameMatcher(
      allSlots(run)
        .filter(({ field }) => isOfKind(field))
        .flatMap(everyName),
    ),
  );
}
