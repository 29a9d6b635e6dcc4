// The .env template of a large config.
import { groupBy } from "../../support/group-by.js";
import type { Config } from "../model/build/config.js";
import {
  commentOf,
  entryOf,
  withoutPlaceholders,
  type Template,
  type Written,
} from "./example-entry.js";
import { blocksOf } from "./outline/blocks.js";
import { fileNames } from "./outline/file-names.js";
import { leniency } from "./outline/leniency.js";
import { lowerCase } from "./outline/lower-case.js";
import { notesAmong, stateNote } from "./outline/notes.js";
import type { Entry } from "./outline/runs.js";
import { introductionOf, sectionsOf, type Section } from "./outline/sections.js";
import { titleOf } from "./outline/titles.js";
import type { Row } from "./rows.js";
import { closed, listed, PLAIN, type Marks, type Note } from "./words.js";
import { wrap } from "./wrap.js";

interface Part {
  readonly config: Config;
  readonly rows: readonly Row[];
}

const MARKS: Marks = { ...PLAIN, code: withoutPlaceholders };

/** The paragraphs after the header. A variable that several sections have stands in the first. */
export function inSections(parts: readonly Part[], template: Template): string[] {
  const all = parts.flatMap(({ rows }) => rows);
  const conventions = [fileNames, lowerCase, leniency].map((of) => of(all, MARKS));
  const readersOf = readerNotes(parts);
  const notesOn = (row: Row): Note[] => [...notesAmong(row, conventions, MARKS), ...readersOf(row)];
  const outlines = parts.map(({ config, rows }) => ({
    config,
    sections: sectionsOf(config, rows),
  }));
  const unwritten = groupBy(
    outlines.flatMap(({ sections }) => sections.flatMap(rowsIn)),
    ({ name }) => [name],
  );
  const take = ({ name }: Row): Entry[] => {
    const [first, ...others] = unwritten.get(name) ?? [];
    unwritten.delete(name);
    return first ? [[first, ...others]] : [];
  };
  const written: Written[] = [];
  const write = (section: Section, title: string): string[] => {
    const body = blocksOf(section.rows.flatMap(take), notesOn, MARKS).flatMap((block) => {
      const entries = block.entries.map((told) => entryOf(told, template));
      written.push(...entries);
      return [leadOf(block.lead), ...entries.map(({ text }) => text)];
    });
    body.push(...section.groups.flatMap((group) => write(group, `${title} / ${group.title}`)));
    const heading = [bannerOf(title), ...commentOf(closed(section.description))];
    return body.length ? [title && heading.join("\n"), ...body] : [];
  };
  const bodies = outlines.flatMap(({ config, sections }) =>
    sections.flatMap((section) => {
      if (!section.isOwn) return write(section, section.title);
      if (parts.length === 1) return write(section, sections.length > 1 ? section.title : "");
      return write(section, titleOf(config.name, ""));
    }),
  );
  const introductions = outlines.map(({ config, sections }) => {
    const text = closed(introductionOf(config, sections));
    return text && parts.length > 1 ? `About ${config.name}: ${text}` : text;
  });
  const legends = [
    ...conventions.map(({ legend }) => legend),
    written.some(({ isQuoted }) => isQuoted)
      ? "For Docker's --env-file, leave off the quotes round a value."
      : "",
  ];
  return [
    ...[introductions, legends].map((texts) => texts.flatMap(commentOf).join("\n")),
    ...bodies,
  ].filter(Boolean);
}

function rowsIn({ rows, groups }: Section): Row[] {
  return [...rows, ...groups.flatMap(rowsIn)];
}

/** With several configs, says which of them read a variable, as its section no longer shows that. */
function readerNotes(parts: readonly Part[]): (row: Row) => Note[] {
  const readers = groupBy(parts, ({ rows }) => [...new Set(rows.map(({ name }) => name))]);
  return ({ name }) => {
    const names = (readers.get(name) ?? []).map(({ config }) => config.name);
    return parts.length > 1 ? [stateNote(`read by ${listed(names)}`)] : [];
  };
}

function bannerOf(title: string): string {
  return `# --- ${title} ---`.padEnd(100, "-");
}

/** Its dashes set it apart from the comments of single variables. */
function leadOf(lead: string): string {
  return wrap(lead, 95)
    .map((line) => `# -- ${line}`)
    .join("\n");
}
