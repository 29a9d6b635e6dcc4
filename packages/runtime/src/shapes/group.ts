import type { Fields, Given, Single } from "../core/fields.js";
import { MAX_LENGTH } from "../core/limits.js";
import { store } from "../core/properties.js";
import type { AnyField, Shape } from "../core/schema.js";
import { enter, slotsOf } from "../core/scope.js";
import type { AnyType, Type } from "../core/type.js";
import { loadSlot } from "../core/variable.js";
import type { Dictionary } from "../support/objects.js";

/** An object whose properties are loaded one by one. `prefixes` serve `@expand`. */
export function group<T>(
  given: Given<Fields<T>> & Single<Given<T>>,
  prefixes?: readonly string[],
): Type<T> {
  const fields = Object.entries(given as Record<string, AnyField>);
  return shaped({
    fields,
    prefixes,
    build(scope) {
      // Overwriting a copy is far faster than adding keys, and is safe for one named `__proto__`.
      const target: Dictionary = { ...given };
      const source = !scope.prefix && scope.run.plain;
      for (const { 0: key, 1: field } of fields) {
        // Most variables are plain and right. All else takes the long way, which keeps track for errors.
        const quick = source && !field.tags && field.type.quick;
        const text = quick && (source[field.env as string] ?? field.default);
        const value =
          quick && typeof text === "string" && text && text.length < MAX_LENGTH
            ? quick(text)
            : undefined;
        if (value !== undefined) target[key] = value;
        else store(target, key, field, loadSlot({ field, key, scope }));
      }
      scope.mask?.(target);
      return target;
    },
    list: (scope) => fields.flatMap(([key, field]) => slotsOf({ field, key, scope })),
  });
}

export function shaped(shape: Shape): AnyType {
  return {
    kind: "group",
    label: "object",
    expected: "an object",
    shape,
    load: (slot) => shape.build(enter(slot, shape)),
    slots: (slot) => shape.list(enter(slot, shape)),
  };
}
