import {
  conditionsOf,
  everyName,
  isPattern,
  nameOf,
  pathOf,
  type Slot,
} from "../../../support/runtime.js";
import type { Value } from "../../manifests/container.js";
import { BY_ASSUMPTION } from "./doubts.js";
import type { Unchecked } from "./unchecked.js";

/** The assumed variables of optional groups, which a load does not reach while the group is absent. */
export function assumedInGroups(
  slots: readonly Slot[],
  variables: ReadonlyMap<string, Value>,
  isAssumed: (name: string) => boolean,
): Unchecked[] {
  return slots.flatMap((slot) => {
    const conditions = conditionsOf(slot.scope);
    const isInGroup = conditions.length > 0 && conditions.every(({ values }) => !values);
    const names = everyName(slot);
    const isLeft = names.some(isAssumed) && !names.some((name) => variables.has(name));
    if (!isInGroup || !isLeft || slot.field.type.ignored || isPattern(nameOf(slot))) return [];
    return { name: nameOf(slot), path: pathOf(slot), ...BY_ASSUMPTION };
  });
}
