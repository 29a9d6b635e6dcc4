// Lays a table out for a terminal: in columns where they fit, and else with each row stacked.
import { columnWidths, GAP, type Size } from "./columns.js";
import type { Screen } from "./screen.js";
import { wordsOf, type Word } from "./words.js";
import { indented, wrap } from "./wrap.js";

type Row = readonly string[];

export interface TableStyle {
  readonly header?: Row | undefined;
  readonly indent?: number;
  /** The last column holds sentences, which need no label and may go under their row. */
  readonly prose?: boolean;
}

interface Cell extends Size {
  readonly words: readonly Word[];
}

/** How far what belongs to a name is indented under it. */
const UNDER = 4;

export function fitTable(rows: readonly Row[], screen: Screen, style: TableStyle = {}): string {
  const { header, indent = 0, prose = false } = style;
  const cells = (header ? [header, ...rows] : rows).map((row) =>
    row.map((text, at) => cellOf(text, screen, prose && at === row.length - 1)),
  );
  const columns = (cells[0] ?? []).map((_, at) => cells.flatMap((row) => row[at] ?? []));
  const room = screen.width - indent;
  const under = (words: readonly Word[], hang = 0): string[] => {
    const start = indent + UNDER;
    return wrap(words, { start, hang: start + hang, end: screen.width }).map(indented);
  };

  const all = columnWidths(columns, room, prose);
  if (all) return cells.flatMap((row) => sideBySide(row, all, indent, screen)).join("\n");

  const leading = prose ? columnWidths(columns.slice(0, -1), room, false) : undefined;
  const proseOf = (row: readonly Cell[]): string[] => under((prose && row.at(-1)?.words) || []);
  if (leading)
    return cells
      .flatMap((row, at) => [
        ...sideBySide(row.slice(0, -1), leading, indent, screen),
        ...(header && !at ? [] : proseOf(row)),
      ])
      .join("\n");

  const stacked = rows.flatMap((row, at) => {
    const own = cells[header ? at + 1 : at] ?? [];
    const details = labelled(prose ? row.slice(0, -1) : row, header);
    const together = details.join(" ".repeat(GAP));
    const lines = screen.measure(together) <= room - UNDER ? [together] : details;
    return [
      ...wrap(own[0]?.words ?? [], { start: indent, end: screen.width }).map(indented),
      ...lines.flatMap((line) => under(cellOf(line, screen).words, GAP)),
      ...proseOf(own),
    ];
  });
  return stacked.join("\n");
}

function cellOf(text: string, screen: Screen, isProse = false): Cell {
  // A link that started left of its column would seem to belong to another.
  const words = wordsOf(text.replace(/\s/g, " "), screen, { splitsLinks: !isProse });
  return {
    words,
    whole: words.reduce((sum, { gap, width }) => sum + gap.length + width, 0),
    word: words.reduce((most, { width }) => Math.max(most, width), 0),
  };
}

/** The cells after the name, as in "type: port". */
function labelled(row: Row, header: Row | undefined): string[] {
  return row.flatMap((text, at) =>
    at && text ? (header ? `${header[at]?.toLowerCase()}: ` : "") + text : [],
  );
}

/** A cell with a word that is wider than its column runs on, and the cells after it move down. */
function sideBySide(
  row: readonly Cell[],
  widths: readonly number[],
  start: number,
  { width: edge, measure }: Screen,
): string[] {
  const lines: string[] = [];
  let top = 0;
  row.forEach(({ words, word }, column) => {
    const width = widths[column] ?? 0;
    const runsOn = word > width || column === row.length - 1;
    let at = top;
    for (const { indent, text } of wrap(words, { start, end: runsOn ? edge : start + width })) {
      // Beside another cell's later lines, a word that starts further left would seem to be theirs.
      if (indent < start && lines.length > 1) at = Math.max(at, lines.length);
      while (lines[at] && measure(lines[at] ?? "") + GAP > indent) at++;
      const before = lines[at] ?? "";
      lines[at++] = before + " ".repeat(indent - measure(before)) + text;
    }
    if (runsOn) top = at;
    start += width + GAP;
  });
  return lines;
}
