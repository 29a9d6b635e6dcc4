import type { Fields, Given, Single } from "../core/fields.js";
import type { GroupForm } from "../core/forms.js";
import { store } from "../core/properties.js";
import type { Shape } from "../core/schema.js";
import type { Type } from "../core/type.js";
import { loadSlot } from "../core/variable.js";
import type { Dictionary } from "../support/objects.js";
import { group, quickValue, shaped } from "./group.js";

type Property = Shape["fields"][number];

/**
 * A group whose object comes from a literal, which is faster than setting each key by its name.
 * The literal calls `next` for the value of each field in turn.
 */
export function largeGroup<T>(
  given: Given<Fields<T>> & Single<Given<T>>,
  literal: (next: () => unknown) => Dictionary,
  prefixes?: readonly string[],
): Type<T> {
  const { shape } = group<T>(given, prefixes) as object as GroupForm;
  const { fields } = shape;
  return shaped({
    ...shape,
    build(scope) {
      const absent: Property[] = [];
      let index = 0;
      const target = literal(() => {
        const entry = fields[index++] as Property;
        const value =
          quickValue(entry[1], scope) ?? loadSlot({ field: entry[1], key: entry[0], scope });
        if (value === undefined) absent.push(entry);
        return value;
      });
      for (const [key, field] of absent) store(target, key, field, undefined);
      scope.mask?.(target);
      return target;
    },
  });
}
