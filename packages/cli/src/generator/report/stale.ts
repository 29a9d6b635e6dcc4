import { shown } from "../../support/paths.js";
import { textOf } from "../output/compare.js";
import type { Change } from "../output/files.js";
import { staleness } from "./changes.js";
import { coloursFor } from "./colours.js";

/** A long diff hides the other files' names. */
const MAX_DIFF_LINES = 100;

/** Names each file that `--check` found out of date, with what would change. */
export async function printStale(changes: readonly Change[]): Promise<void> {
  const { structuredPatch } = await import("diff");
  const { bold, dim, green, red } = await coloursFor(process.stderr);
  const paint = (line: string): string =>
    (line.startsWith("+") ? green : line.startsWith("-") ? red : dim)(line);
  for (const change of changes) {
    const { path, before, after } = change;
    const heading = `${bold(shown(path))}: ${red("error")}: ${staleness(change)}`;
    if (!before) {
      process.stderr.write(`${heading}\n`);
      continue;
    }
    const { hunks } = structuredPatch("", "", textOf(before), textOf(after), "", "", {
      context: 2,
    });
    const lines = hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]);
    const rest =
      lines.length > MAX_DIFF_LINES ? [`… and ${lines.length - MAX_DIFF_LINES} more lines`] : [];
    process.stderr.write(
      [heading, ...[...lines.slice(0, MAX_DIFF_LINES), ...rest].map(paint), ""].join("\n"),
    );
  }
}
