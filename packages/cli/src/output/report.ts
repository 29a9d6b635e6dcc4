// What the commands print.
import type { Diagnostic, Position } from "../diagnostics.js";
import { shown } from "../paths.js";
import { textOf } from "./compare.js";
import type { Change } from "./files.js";

type Colours = ReturnType<typeof import("picocolors").createColors>;

/** Colour is for terminals only. */
export async function coloursFor(stream: NodeJS.WriteStream): Promise<Colours> {
  const { createColors } = await import("picocolors");
  return createColors(!!stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

export async function printDiagnostics(diagnostics: readonly Diagnostic[]): Promise<void> {
  if (!diagnostics.length) return;
  const { codeFrameColumns } = await import("@babel/code-frame");
  const { bold, dim, red, yellow } = await coloursFor(process.stderr);
  const entry = (at: Diagnostic["at"], label: string, message: string): string => {
    if (typeof at !== "object") return `${at ? `${bold(shown(at))}: ` : ""}${label}: ${message}\n`;
    const start = placeOf(at, at.start);
    const frame = codeFrameColumns(
      at.text,
      { start, end: placeOf(at, at.end) },
      { linesAbove: 0, linesBelow: 0 },
    );
    return `${bold(`${shown(at.file)}:${start.line}:${start.column}`)}: ${label}: ${message}\n${dim(frame)}\n`;
  };
  for (const { severity, at, message, related } of diagnostics) {
    const note = related ? entry(related.at, "note", related.message) : "";
    process.stderr.write(
      entry(at, (severity === "error" ? red : yellow)(severity), message) + note,
    );
  }
}

function placeOf({ text }: Position, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** A long diff hides the other files' names. */
const MAX_DIFF_LINES = 100;

/** Names each file that `--check` found out of date, with what would change. */
export async function printStale(changes: readonly Change[]): Promise<void> {
  const { structuredPatch } = await import("diff");
  const { bold, dim, green, red } = await coloursFor(process.stderr);
  const paint = (line: string): string =>
    (line.startsWith("+") ? green : line.startsWith("-") ? red : dim)(line);
  for (const { path, before, after } of changes) {
    const state = !before ? "missing" : after ? "stale" : "orphaned: its config type is gone";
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
        `${bold(shown(path))}: ${red("error")}: ${state}`,
        ...[...lines.slice(0, MAX_DIFF_LINES), ...rest].map(paint),
        "",
      ].join("\n"),
    );
  }
}
