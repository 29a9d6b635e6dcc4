import { conditionsOf, pathOf, rulesOf, type Slot } from "../../../support/runtime.js";

/** The optional groups round a variable that have conditions of their own, the outermost first. */
export function ruledGroupsRound({ scope }: Slot): Slot[] {
  return conditionsOf(scope).flatMap(({ slot, values }) =>
    !values && rulesOf(slot.field).length ? slot : [],
  );
}

/** What can have conditions: each of these variables, and once each such group round them. */
export function withRuledGroups(slots: readonly Slot[]): Slot[] {
  const all = slots.flatMap((slot) => [...ruledGroupsRound(slot), slot]);
  return [...new Map(all.map((slot) => [slot.field, slot])).values()];
}

export function isInside(slot: Slot, group: Slot): boolean {
  return pathOf(slot).startsWith(`${pathOf(group)}.`);
}
