// The Markdown of `--docs`.
import type { Evaluated } from "../model/build/config.js";
import { IN_CELL, tableOf } from "./markdown-table.js";
import { escaped, outsideTable, paragraph } from "./markdown-text.js";
import { blocksOf } from "./outline/blocks.js";
import type { Convention } from "./outline/convention.js";
import { fileNames } from "./outline/file-names.js";
import { leniency } from "./outline/leniency.js";
import { lowerCase } from "./outline/lower-case.js";
import { notesAmong } from "./outline/notes.js";
import { introductionOf, isLarge, sectionsOf, type Section } from "./outline/sections.js";
import { separators } from "./outline/separators.js";
import { notesOf, rowsOf, type Row } from "./rows.js";
import { closed } from "./words.js";

interface Part {
  readonly config: Evaluated["config"];
  readonly rows: readonly Row[];
  /** Its name, if the document has several configs. */
  readonly heading: string;
}

export function emitMarkdown(configs: readonly Evaluated[]): string {
  const parts = configs.map((evaluated) => ({
    config: evaluated.config,
    rows: rowsOf(evaluated),
    heading: configs.length > 1 ? `### ${escaped(evaluated.config.name)}` : "",
  }));
  const blocks = isLarge(parts.flatMap(({ rows }) => rows)) ? large(parts) : parts.flatMap(small);
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function small({ rows, heading }: Part): string[] {
  const told = rows.map((row) => ({ row, isRequiredHere: false, notes: notesOf(row, IN_CELL) }));
  return [heading, tableOf(told)];
}

function large(parts: readonly Part[]): string[] {
  const all = parts.flatMap(({ rows }) => rows);
  const conventions = [fileNames, lowerCase, separators, leniency].map((of) => of(all, IN_CELL));
  const legend = conventions
    .flatMap(({ legend }) => (legend ? `- ${outsideTable(legend)}` : []))
    .join("\n");
  /** The config under which each section's text first stood. */
  const homes = new Map<string, string>();
  const bodies = parts.flatMap(({ config, rows, heading }) => {
    const sections = sectionsOf(config, rows);
    const introduction = paragraph(closed(introductionOf(config, sections)));
    const write = (section: Section, level: number): string[] => {
      const body = bodyOf(section, conventions);
      const key = `${section.title}\n${body}`;
      const home = homes.get(key) ?? config.name;
      homes.set(key, home);
      return [
        section.isOwn && sections.length === 1 ? "" : `${"#".repeat(level)} ${section.title}`,
        home === config.name || !section.rows.length ? body : `The same as under ${escaped(home)}.`,
        ...section.groups.flatMap((group) => write(group, level + 1)),
      ];
    };
    return [
      ...(heading ? [heading, introduction] : [introduction, legend]),
      ...sections.flatMap((section) => write(section, heading ? 4 : 3)),
    ];
  });
  return parts.length > 1 ? [legend, ...bodies] : bodies;
}

function bodyOf({ description, rows }: Section, conventions: readonly Convention[]): string {
  const blocks = blocksOf(
    rows.map((row) => [row]),
    (row) => notesAmong(row, conventions, IN_CELL),
    IN_CELL,
  );
  return [
    paragraph(closed(description)),
    ...blocks.flatMap(({ lead, entries }) => [outsideTable(lead), tableOf(entries.flat())]),
  ]
    .filter(Boolean)
    .join("\n\n");
}
