import type { GroupForm } from "../core/forms.js";
import { slotsOf, type Slot } from "../core/scope.js";
import type { AnyType, Type } from "../core/type.js";
import { loadSlot } from "../core/variable.js";

/** Upper-cases the `prefix` option, as `@naming path` does with the rest of a name. */
export function upperCased<T>(type: Type<T>): Type<T> {
  const within = ({ key, scope }: Slot): Slot => ({
    field: { type },
    key,
    scope: { ...scope, prefix: scope.prefix.toUpperCase() },
  });
  const wrapper: GroupForm = {
    ...(type as AnyType as GroupForm),
    within,
    load: (slot) => loadSlot(within(slot)),
    slots: (slot) => slotsOf(within(slot)),
  };
  return wrapper;
}
