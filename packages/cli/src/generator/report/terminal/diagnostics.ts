// Fits diagnostics to a terminal. A code frame's marker must move with the text above it.
import { stripVTControlCharacters } from "node:util";
import { fileOf, type Diagnostic } from "../../../support/diagnostics.js";
import { shown } from "../../../support/paths.js";
import { coloursFor } from "../colours.js";
import { formatDiagnostics, printDiagnostics } from "../diagnostics.js";
import type { Screen } from "./screen.js";
import { wordsOf } from "./words.js";
import { fitText, wrap } from "./wrap.js";

/** A numbered line of source with any marker under it, or else any other line. */
const ENTRY = /^(?:\p{Cc}\[2m)?[> ] +\d+ \|.*(?:\n +\|.*)?|.+/gmu;
const FRAME = /^([> ] +\d+ \| )(.*)(?:\n +\| (.*))?$/;

export async function printFittedDiagnostics(
  diagnostics: readonly Diagnostic[],
  screen: Screen | undefined,
): Promise<void> {
  if (!screen || !diagnostics.length) return printDiagnostics(diagnostics);
  const paths = [...new Set(diagnostics.map((each) => shown(fileOf(each))))];
  const text = await formatDiagnostics(diagnostics, process.stderr);
  const { dim } = await coloursFor(process.stderr);
  process.stderr.write(fitDiagnostics(text, { ...screen, paths }, dim));
}

export function fitDiagnostics(
  text: string,
  screen: Screen,
  dim: (frame: string) => string = String,
): string {
  return text.replace(ENTRY, (entry) => {
    const plain = stripVTControlCharacters(entry).replaceAll("\t", "  ");
    const [, gutter, code = "", marker = ""] = FRAME.exec(plain) ?? [];
    return gutter ? dim(fitFrame(gutter, code, marker, screen)) : fitText(entry, screen);
  });
}

function fitFrame(gutter: string, code: string, marker: string, screen: Screen): string {
  const width = screen.width - gutter.length;
  const blank = "| ".padStart(gutter.length);
  const pieces =
    screen.measure(code) <= width
      ? [code]
      : wrap(wordsOf(code, { ...screen, width }), { start: 0, end: width }).map(({ text }) => text);
  let end = 0;
  const lines = pieces.flatMap((piece, at) => {
    const start = code.indexOf(piece, end);
    end = start + piece.length;
    const line = (at ? blank : gutter) + piece;
    // The marker counts code units, and the screen columns.
    const marks = marker.slice(start, at === pieces.length - 1 ? undefined : end);
    const from = marks.indexOf("^");
    if (from < 0) return line;
    const length = screen.measure(piece.slice(from, marks.lastIndexOf("^") + 1)) || 1;
    const before = Math.max(Math.min(screen.measure(piece.slice(0, from)), width - length), 0);
    return [line, blank + " ".repeat(before) + "^".repeat(length)];
  });
  return lines.join("\n");
}
