// Shares a screen's width among the columns of a table.

/** The widths of a cell: on one line, and of its longest word. */
export interface Size {
  readonly whole: number;
  readonly word: number;
}

export const GAP = 2;

/** Text that is wrapped to less than these is harder to read than a stacked row. */
const NARROWEST = 12;
const NARROWEST_PROSE = 30;

/** How many times the usual width a word may be and still widen its column. The first that fits is taken. */
const SLACKS = [1.75, 1.25];

/** Undefined if the columns cannot stand side by side. With `prose`, the last holds sentences. */
export function columnWidths(
  columns: readonly (readonly Size[])[],
  room: number,
  prose: boolean,
): number[] | undefined {
  const spareBeside = (widths: readonly number[]): number =>
    widths.reduce((rest, width) => rest - width - GAP, room + GAP);
  const natural = columns.map((cells) => Math.max(...cells.map(({ whole }) => whole)));
  if (spareBeside(natural) >= 0) return natural;

  const widths = SLACKS.map((slack) =>
    columns.map((cells, at) =>
      // A long word in a sentence, such as a link, can start further left.
      prose && at === columns.length - 1
        ? Math.min(NARROWEST_PROSE, natural[at] ?? 0)
        : leastWidth(cells, slack),
    ),
  ).find((each) => spareBeside(each) >= 0);
  if (!widths) return undefined;
  while (spareBeside(widths) > 0) {
    const gains = columns.map((cells, at) => linesSaved(cells, widths[at] ?? 0));
    const best = Math.max(...gains);
    const at = best ? gains.indexOf(best) : widths.length - 1;
    widths[at] = (widths[at] ?? 0) + 1;
  }
  return widths;
}

function leastWidth(cells: readonly Size[], slack: number): number {
  const words = cells.map(({ word }) => word);
  const wholes = cells.map(({ whole }) => whole);
  const [header = 0] = wholes;
  const short = Math.min(NARROWEST, Math.max(header, usualMaximum(wholes, slack)));
  return Math.max(short, usualMaximum(words, slack));
}

/** The greatest width, less the few that are far beyond the rest: those must not widen every row. */
function usualMaximum(all: readonly number[], slack: number): number {
  const widths = all.filter(Boolean).sort((a, b) => a - b);
  const usual = widths[Math.floor((widths.length - 1) * 0.9)] ?? 0;
  return widths.findLast((width) => width <= Math.max(usual * slack, 2 * NARROWEST)) ?? 0;
}

/** Roughly, by one more column. A cell with a word that is too wide does not wrap in its column. */
function linesSaved(cells: readonly Size[], width: number): number {
  return cells
    .filter(({ whole, word }) => whole > width && word <= width)
    .reduce((sum, { whole }) => sum + whole / width - whole / (width + 1), 0);
}
