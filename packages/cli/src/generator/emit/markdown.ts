import { hasTag } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { notesOf, rowsOf, type Row } from "./rows.js";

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
    ...notesOf(row, code, escaped),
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
    [escaped(description ?? ""), ...notes].join(" ").trim(),
  ];
}

function defaultCell({ required, condition, default: text, slot: { field } }: Row): string {
  if (hasTag(field, "defaultWhen")) return "conditional";
  if (hasTag(field, "computed")) return "computed";
  if (text !== undefined) return code(text);
  if (field.default !== undefined) return "hidden";
  return required ? "**required**" : condition?.startsWith("required") ? "conditional" : "optional";
}

/** Prose that shows as it was written. An underscore inside a word means nothing to Markdown. */
export function escaped(text: string): string {
  return text
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/\s+/g, " ");
}

/** In a table, even a code span must escape its bars. */
function code(value: string): string {
  return codeSpan(value).replaceAll("|", "\\|");
}

/** A value as a code span. One that a span cannot show as it is gets quotes and JSON's escapes. */
export function codeSpan(value: string): string {
  const isPlain = /^\S(.*\S)?$/.test(value) && !/[\t\\]\||\t|<!--|\\$/.test(value);
  const text = isPlain
    ? value
    : JSON.stringify(value)
        .replaceAll("<!--", "\\u003c!--")
        .replace(/\\\\(?=\|)/g, "\\u005c");
  const fence = "`".repeat(
    Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1,
  );
  const padding = /^`|`$/.test(text) ? " " : "";
  return fence + padding + text + padding + fence;
}
