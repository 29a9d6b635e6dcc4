// What lists and families of objects share: one group, repeated under several prefixes.
import { andIf } from "../core/conditions.js";
import { everyName, namesOf, oldNamesOf } from "../core/names.js";
import { asPrefix } from "../core/run.js";
import { codeDefault, pathOf, slotsOf, type Slot } from "../core/scope.js";
import type { AnyType } from "../core/type.js";

/** What the names of a list's or family's entries may start with: its own names, then its old ones. */
export function basesOf(slot: Slot): string[] {
  return [...namesOf(slot), ...oldNamesOf(slot)].map(asPrefix);
}

/** What the names of one entry start with, such as `SHARDS_0_`. The key is as the names have it. */
export function entryPrefix(
  slot: Slot,
  key: string,
  base: string = basesOf(slot)[0] ?? "",
): string {
  return `${base}${key}_`;
}

/** The slot of one entry, whose variables' names start with `prefix`. */
export function memberOf(
  slot: Slot,
  item: AnyType,
  key: string,
  prefix: string = entryPrefix(slot, key.toUpperCase()),
): Slot {
  const defaults = slot.field.type.kind === "family" ? codeDefault(slot) : undefined;
  const { run, when } = slot.scope;
  const scope = { run, parent: slot.scope, path: pathOf(slot), prefix, defaults, when };
  return { field: { type: item }, key, scope };
}

/** An entry's variables, named with a placeholder for its index or key. */
export function templateOf(slot: Slot, item: AnyType, placeholder: string): Slot[] {
  const member = memberOf(slot, item, placeholder, entryPrefix(slot, placeholder));
  return slotsOf({
    ...member,
    scope: andIf(member.scope, { text: `${pathOf(member)} exists`, slot: member }),
  });
}

/** An entry's own names, less its prefix. */
export function endingsOf(slot: Slot, item: AnyType): string[] {
  const slots = slotsOf(memberOf(slot, item, "", ""));
  return slots.filter(({ field }) => !field.absolute).flatMap(everyName);
}
