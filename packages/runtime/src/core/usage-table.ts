import { table } from "../support/table.js";
import type { AnyField } from "./schema.js";
import { nameOf, whenOf, type Slot } from "./scope.js";
import { isSecret, SECRET } from "./secrets.js";

export function usageTable(slots: readonly Slot[]): string {
  return table(usageRows(slots));
}

export function usageRows(slots: readonly Slot[]): string[][] {
  const rows = slots.map((slot) => [
    nameOf(slot),
    slot.field.type.label,
    withRules(needOf(slot.field) + whenOf(slot), slot),
    slot.field.description ?? "",
  ]);
  return [["NAME", "TYPE", "DEFAULT", "DESCRIPTION"], ...rows];
}

export function withRules(need: string, slot: Slot): string {
  return (slot.field.tags ?? []).reduce((words, tag) => tag.explain?.(words, slot) ?? words, need);
}

function needOf(field: AnyField): string {
  if (field.default === undefined) return field.optional ? "optional" : "required";
  return isSecret(field) ? SECRET : field.default || '""';
}
