import { nameOf, type Slot } from "../core/scope.js";
import type { AnyType, Type } from "../core/type.js";
import { loadVariable } from "../core/variable.js";
import { derive } from "../parse/define.js";

/** A property that is no variable. Its value is its default, which `type` parses, or comes from code. */
export function ignored<T>(type?: Type<T>): Type<T> {
  const inner: AnyType = type ?? {
    kind: "unknown",
    label: "",
    expected: "a value in the defaults option",
  };
  const load = (slot: Slot): unknown => {
    const { run } = slot.scope;
    const { options } = run;
    // `onSet` is about variables, so it does not hear of this.
    run.options = { ...options, onSet: undefined };
    const value = loadVariable(slot, {
      ...slot,
      name: nameOf(slot),
      text: undefined,
    });
    run.options = options;
    return value;
  };
  return derive(inner, { ignored: true, load, slots: () => [] });
}
