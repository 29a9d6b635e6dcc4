import { hasTag } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { cellCode as code, cellProse, escaped } from "./markdown-text.js";
import { notesOf, rowsOf, type Row } from "./rows.js";

export { codeSpan, escaped } from "./markdown-text.js";

/** A table for each config, under its name if there are several. */
export function emitMarkdown(configs: readonly Evaluated[]): string {
  return configs
    .map((evaluated) => {
      const title = configs.length > 1 ? [`### ${escaped(evaluated.config.name)}`, ""] : [];
      const rows = [
        ["Variable", "Type", "Default", "Description"],
        ["---", "---", "---", "---"],
        ...rowsOf(evaluated).map(cellsOf),
      ];
      return [...title, ...rows.map((cells) => `| ${cells.join(" | ")} |`), ""].join("\n");
    })
    .join("\n");
}

function cellsOf(row: Row): string[] {
  const notes = [
    ...notesOf(row, { code, text: escaped, prose: cellProse }),
    ...(row.example ? [`For example, ${code(row.example)}.`] : []),
  ];
  const description =
    row.description && notes.length && !/[.!?:]$/.test(row.description)
      ? `${row.description}.`
      : row.description;
  return [
    code(row.name),
    code(row.type),
    defaultCell(row),
    [cellProse(description ?? ""), ...notes].join(" ").trim(),
  ];
}

function defaultCell({ required, condition, default: text, slot: { field } }: Row): string {
  if (hasTag(field, "defaultWhen")) return "conditional";
  if (hasTag(field, "computed")) return "computed";
  if (text !== undefined) return code(text);
  if (field.default !== undefined) return "hidden";
  return required ? "**required**" : condition?.startsWith("required") ? "conditional" : "optional";
}
