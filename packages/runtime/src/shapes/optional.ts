import { andIf } from "../core/conditions.js";
import type { Given } from "../core/fields.js";
import { slotsOf, type Slot } from "../core/scope.js";
import type { AnyType, Type } from "../core/type.js";
import { setName } from "./presence.js";

/** A group that is absent while none of its variables is set. */
export function whenSet<T>(type: Type<Exclude<Given<T>, null>>): Type<T> {
  const inner: AnyType = type;
  const within = (slot: Slot, text: string): Slot => {
    const { field, key, scope } = slot;
    const plain = { field: { ...field, type: inner }, key, scope };
    return {
      ...plain,
      scope: andIf(scope, { text, slot: plain }),
    };
  };
  const slots = (slot: Slot): Slot[] => slotsOf(within(slot, `any ${slot.key} variable is set`));
  const load = (slot: Slot): unknown => {
    for (const member of slots(slot)) {
      const name = setName(member);
      if (name) return inner.load?.(within(slot, `${name} is set`));
    }
    return undefined;
  };
  return { ...inner, load, slots };
}
