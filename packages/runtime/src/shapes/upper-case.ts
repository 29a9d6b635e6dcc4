import type { AnyType, Type } from "../schema.js";
import { slotsOf, type Slot } from "../scope.js";
import { loadSlot } from "../variable.js";

/** Upper-cases the `prefix` option, as `@naming path` does with the rest of a name. */
export function upperCased<T>(type: Type<T>): Type<T> {
  const inner: AnyType = type;
  const within = ({ key, scope }: Slot): Slot => ({
    field: { type },
    key,
    scope: { ...scope, prefix: scope.prefix.toUpperCase() },
  });
  return {
    ...inner,
    within,
    load: (slot) => loadSlot(within(slot)),
    slots: (slot) => slotsOf(within(slot)),
  };
}
