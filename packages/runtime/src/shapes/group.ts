import type { Fields, Given, Single } from "../core/fields.js";
import type { GroupForm } from "../core/forms.js";
import { MAX_LENGTH } from "../core/limits.js";
import { store } from "../core/properties.js";
import type { AnyField, Shape } from "../core/schema.js";
import { enter, slotsOf, type Scope } from "../core/scope.js";
import type { Type } from "../core/type.js";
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
      for (const [key, field] of fields)
        store(target, key, field, quickValue(field, scope) ?? loadSlot({ field, key, scope }));
      scope.mask?.(target);
      return target;
    },
    list: (scope) => fields.flatMap(([key, field]) => slotsOf({ field, key, scope })),
  });
}

/** Most variables are plain and right. All else takes the long way, which keeps track for errors. */
export function quickValue(
  { env, type, tags, default: fallback }: AnyField,
  scope: Scope,
): unknown {
  const source = scope.run.plain;
  if (!source || scope.prefix || tags || !type.quick || env === undefined) return undefined;
  const text = source[env] ?? fallback;
  return typeof text === "string" && text && text.length < MAX_LENGTH
    ? type.quick(text)
    : undefined;
}

export function shaped(shape: Shape): GroupForm {
  return {
    kind: "group",
    label: "object",
    expected: "an object",
    shape,
    load: (slot) => shape.build(enter(slot, shape)),
    slots: (slot) => shape.list(enter(slot, shape)),
  };
}
