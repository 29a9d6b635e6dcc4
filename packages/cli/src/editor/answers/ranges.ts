// From the generator's offsets to the protocol's lines and columns.
import type { Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Position } from "../../support/diagnostics.js";

/** Places come in runs from one text, whose lines are then counted once. */
let last: TextDocument | undefined;

export function rangeOf({ text, start, end }: Omit<Position, "file">): Range {
  if (last?.getText() !== text) last = TextDocument.create("", "", 0, text);
  return { start: last.positionAt(start), end: last.positionAt(end) };
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !/[\r\n]/.test(text.charAt(start - 1))) start--;
  return start;
}

export function lineEnd(text: string, offset: number): number {
  return offset + text.slice(offset).search(/[\r\n]|$/);
}

export function isSamePlace(a: Position, b: Position): boolean {
  return a.start === b.start && a.file === b.file;
}

export function touches({ start, end }: Pick<Position, "start" | "end">, offset: number): boolean {
  return start <= offset && offset <= end;
}
