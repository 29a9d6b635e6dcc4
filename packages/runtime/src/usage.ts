import type { AnyField, AnySchema } from "./schema.js";
import { begin, nameOf, slotsOf, whenOf, type Slot } from "./scope.js";
import { table } from "./table.js";
import { SECRET } from "./variable.js";

export interface NameOptions {
  /** The `prefix` that the config is loaded with. */
  prefix?: string | undefined;
}

/** An aligned table of a config's variables. */
export function usage(schema: AnySchema, options?: NameOptions): string {
  return usageTable(slotsOf(begin(schema, options)));
}

export function usageTable(slots: readonly Slot[]): string {
  const rows = slots.map((slot) => [
    nameOf(slot),
    slot.field.type.label,
    needOf(slot.field) + whenOf(slot),
    slot.field.description ?? "",
  ]);
  return table([["NAME", "TYPE", "DEFAULT", "DESCRIPTION"], ...rows]);
}

function needOf(field: AnyField): string {
  if (field.default === undefined) return field.optional ? "optional" : "required";
  return isSecret(field) ? SECRET : field.default || '""';
}

export function isSecret(field: AnyField): boolean {
  return !!field.tags?.some((tag) => tag.secret);
}
