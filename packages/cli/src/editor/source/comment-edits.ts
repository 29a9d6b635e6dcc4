// Edits that keep a comment's layout.
import type { Declaration } from "../../generator/read/cursor/declarations.js";
import type { Position } from "../../support/diagnostics.js";
import type { Change } from "../answers/answers.js";
import { lineEnd, lineStart } from "../answers/ranges.js";

type Edit = Change["edits"][number];

export function inserting(file: Position, offset: number, text: string): Edit {
  return { at: { ...file, start: offset, end: offset }, text };
}

/** At the end of a declaration's comment, or in a new one. */
export function addition({ name, start, comment }: Declaration, tag: string): Edit {
  const { text } = name;
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const offset = comment ? comment.end - 2 : start;
  const before = text.slice(lineStart(text, offset), offset);
  const gap = before.trim() ? " " : lineBreak + before;
  if (!comment) return inserting(name, offset, `/** ${tag} */${gap}`);
  const lead = !before.trim() ? "* " : /\s$/.test(before) ? "" : " ";
  return inserting(name, offset, lead + tag + gap);
}

/** What goes with a tag: a space beside it, or the line or comment that would be left empty. */
export function removal(tag: Position, comment: Position): Position {
  const { text } = tag;
  const isBlank = (from: number, to: number): boolean => !/[^\s*]/.test(text.slice(from, to));
  const isSole = isBlank(comment.start + 1, tag.start) && isBlank(tag.end, comment.end - 1);
  const { start, end } = isSole ? comment : tag;
  const [from, to] = [lineStart(text, start), lineEnd(text, end)];
  if (isBlank(from, start) && isBlank(end, to))
    return { ...tag, start: from, end: to + (text.startsWith("\r\n", to) ? 2 : 1) };
  const spaceAfter = text.slice(end, to).search(/\S/);
  if (spaceAfter >= 0) return { ...tag, start, end: end + spaceAfter };
  return { ...tag, start: from + text.slice(from, start).trimEnd().length, end: to };
}

/** Not for a comment at the end of a line, which would still stand before no declaration. */
export function asJsDoc(comment: Position): Change | undefined {
  const { text, start, end } = comment;
  const isLine = text.startsWith("//", start);
  const isLast = !text.slice(end, lineEnd(text, end)).trim();
  if (isLast && text.slice(lineStart(text, start), start).trim()) return undefined;
  if (isLine && text.slice(start, end).includes("*/")) return undefined;
  const opening = { at: { ...comment, end: start + 2 }, text: "/**" };
  return {
    title: "Make it a /** */ comment",
    edits: isLine ? [opening, inserting(comment, end, " */")] : [opening],
  };
}
