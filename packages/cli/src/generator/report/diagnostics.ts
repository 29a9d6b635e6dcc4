import type { Diagnostic, Position } from "../../support/diagnostics.js";
import { shown } from "../../support/paths.js";
import { coloursFor } from "./colours.js";

export async function printDiagnostics(diagnostics: readonly Diagnostic[]): Promise<void> {
  process.stderr.write(await formatDiagnostics(diagnostics, process.stderr));
}

/** With a code frame for each, and in colour if that suits the stream that they are for. */
export async function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  stream?: NodeJS.WriteStream,
): Promise<string> {
  if (!diagnostics.length) return "";
  const { codeFrameColumns } = await import("@babel/code-frame");
  const { bold, cyan, dim, red, yellow } = await coloursFor(stream);
  const colours = { error: red, warning: yellow, note: cyan };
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
  const entries = diagnostics.map(({ severity, at, message, related }) => {
    const note = related ? entry(related.at, "note", related.message) : "";
    return entry(at, colours[severity](severity), message) + note;
  });
  return entries.join("");
}

export function placeOf({ text }: Position, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
