// A .env file as the loader reads it, with the place of each part.
import type { Position } from "../../support/diagnostics.js";
import { scanEnvFile, type PlacedAssignment } from "../../support/runtime.js";
import { placeIn } from "../answers/answers.js";
import { lineEnd } from "../answers/ranges.js";
import type { OpenFile } from "../workspace/open-files.js";

export interface Entry extends PlacedAssignment {
  readonly nameAt: Position;
  /** With any quotes. Where nothing is written, it is the name and its sign. */
  readonly valueAt: Position;
}

/** What may stand before a name on its line. */
export const LEAD = /^\s*(?:export\s+(?![\s=]))?/;

export function readEntries(
  file: OpenFile,
  onDoubt: (line: number, message: string) => void = () => undefined,
): Entry[] {
  const text = file.document.getText();
  return scanEnvFile(text, onDoubt).map((assignment) => {
    const { name, line, lastLine, comment } = assignment;
    const first = lineOf(file, line);
    const written = text.slice(first.start, lineOf(file, lastLine).end);
    const nameStart = first.start + written.indexOf(name, LEAD.exec(written)?.[0].length);
    const nameEnd = nameStart + name.length;
    const rest = written.slice(nameEnd - first.start, written.length - comment.length);
    const valueStart = nameEnd + (/^\s*[=:]\s*/.exec(rest)?.[0].length ?? 0);
    const valueEnd = nameEnd + rest.replace(/#$/, "").trimEnd().length;
    return {
      ...assignment,
      place: `${line}`,
      nameAt: placeIn(file, nameStart, nameEnd),
      valueAt: placeIn(file, valueStart < valueEnd ? valueStart : nameStart, valueEnd),
    };
  });
}

/** The first line is 1. */
export function lineOf(file: OpenFile, line: number): Position {
  const start = file.document.offsetAt({ line: line - 1, character: 0 });
  return placeIn(file, start, lineEnd(file.document.getText(), start));
}

/** Whether an offset is on a later line of a value. */
export function isInsideValue(file: OpenFile, entries: readonly Entry[], offset: number): boolean {
  const line = file.document.positionAt(offset).line + 1;
  return entries.some((entry) => entry.line < line && line <= entry.lastLine);
}
