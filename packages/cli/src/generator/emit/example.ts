// A .env template.
import { groupBy } from "../../support/group-by.js";
import { provenanceLine } from "../../support/provenance.js";
import type { Evaluated } from "../model/build/config.js";
import { entryOf } from "./example-entry.js";
import { inSections } from "./example-sections.js";
import { isLarge } from "./outline/sections.js";
import { notesOf, rowsOf } from "./rows.js";

export function emitExample(
  configs: readonly Evaluated[],
  sources: readonly string[],
  name: string,
): string {
  const parts = configs.map((evaluated) => ({ config: evaluated.config, rows: rowsOf(evaluated) }));
  const rows = parts.flatMap((part) => part.rows);
  const template = { hasDotenv: parts.some(({ config }) => config.dotenv), isLarge: isLarge(rows) };
  const paragraphs = template.isLarge
    ? inSections(parts, template)
    : [...groupBy(rows, (row) => [row.name]).values()].map((each) => {
        const told = each.map((row) => ({ row, isRequiredHere: false, notes: notesOf(row) }));
        return entryOf(told, template).text;
      });
  const header = `# ${provenanceLine({ sources })}\n${instructionFor(name)}`;
  return `${[header, ...paragraphs].join("\n\n")}\n`;
}

export function instructionFor(name: string): string {
  return `# Copy ${name.replace(/\s/g, " ")} to .env and fill it in.`;
}
