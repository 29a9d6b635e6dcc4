import type { Fields, Given } from "../fields.js";
import { put, type Dictionary } from "../objects.js";
import type { AnyField, AnyType, Shape, Type } from "../schema.js";
import { enter, slotsOf } from "../scope.js";
import { loadSlot } from "../variable.js";

/** An object whose properties are loaded one by one. `prefixes` serve `@expand`. */
export function group<T>(fields: Fields<Given<T>>, prefixes?: readonly string[]): Type<T> {
  const entries = Object.entries(fields as Record<string, AnyField>);
  return shaped({
    fields: entries,
    prefixes,
    fill(scope) {
      for (const [key, field] of entries)
        store(scope.target, key, field, loadSlot({ field, key, scope }));
    },
    list: (scope) => entries.flatMap(([key, field]) => slotsOf({ field, key, scope })),
  });
}

export function shaped(shape: Shape): AnyType {
  return {
    kind: "group",
    label: "object",
    expected: "an object",
    parse: () => undefined,
    shape,
    load(slot) {
      const scope = enter(slot, shape);
      shape.fill(scope);
      return scope.target;
    },
    slots: (slot) => shape.list(enter(slot, shape)),
  };
}

/** Sets a property, or what stands for an absent one. */
export function store(target: Dictionary, key: string, field: AnyField, value: unknown): void {
  if (value !== undefined || field.optional === "undefined") put(target, key, value);
  else if (field.optional === "null") put(target, key, null);
}
