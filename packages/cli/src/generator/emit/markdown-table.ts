import { hasTag } from "../../support/runtime.js";
import { cellCode, cellProse, escaped } from "./markdown-text.js";
import type { Told } from "./outline/blocks.js";
import { typeNotes } from "./type-notes.js";
import { closed, type Marks } from "./words.js";

export const IN_CELL: Marks = { code: cellCode, text: escaped, prose: cellProse };

export function tableOf(rows: readonly Told[]): string {
  return [
    ["Variable", "Type", "Default", "Description"],
    ["---", "---", "---", "---"],
    ...rows.map(cellsOf),
  ]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function cellsOf(told: Told): string[] {
  const { name, type, description = "", example } = told.row;
  const notes = [
    ...typeNotes(told.row.slot.field.type, IN_CELL),
    ...told.notes,
    ...(example ? [`For example, ${cellCode(example)}.`] : []),
  ];
  return [
    cellCode(name),
    cellCode(type),
    defaultCell(told),
    [cellProse(notes.length ? closed(description) : description), ...notes].join(" ").trim(),
  ];
}

function defaultCell({ row, isRequiredHere }: Told): string {
  const { required, condition, default: text } = row;
  const { field } = row.slot;
  if (hasTag(field, "defaultWhen")) return "conditional";
  if (hasTag(field, "computed"))
    return row.computation?.mayBeNeeded ? "computed or required" : "computed";
  if (text !== undefined) return cellCode(text);
  if (field.default !== undefined) return "hidden";
  if (isRequiredHere) return "required if used";
  return required ? "**required**" : condition?.startsWith("required") ? "conditional" : "optional";
}
