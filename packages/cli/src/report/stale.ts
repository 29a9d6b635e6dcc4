import { textOf } from "../output/compare.js";
import type { Change } from "../output/files.js";
import { shown } from "../support/paths.js";
import { coloursFor } from "./colours.js";

/** A long diff hides the other files' names. */
const MAX_DIFF_LINES = 100;

/** Names each file that `--check` found out of date, with what would change. */
export async function printStale(changes: readonly Change[]): Promise<void> {
  const { structuredPatch } = await import("diff");
  const { bold, dim, green, red } = await coloursFor(process.stderr);
  const paint = (line: string): string =>
    (line.startsWith("+") ? green : line.startsWith("-") ? red : dim)(line);
  for (const { path, before, after } of changes) {
    const heading = `${bold(shown(path))}: ${red("error")}:`;
    if (!before) {
      process.stderr.write(`${heading} missing\n`);
      continue;
    }
    const state = after ? "stale" : "orphaned: its config type is gone";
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
      [
        `${heading} ${state}`,
        ...[...lines.slice(0, MAX_DIFF_LINES), ...rest].map(paint),
        "",
      ].join("\n"),
    );
  }
}
