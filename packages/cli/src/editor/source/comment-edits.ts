// Edits that keep a comment's layout.
import { declarationAt, type Declaration } from "../../generator/read/cursor/declarations.js";
import type { View } from "../../generator/read/cursor/view.js";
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

/** In place, or for one that follows a property on its line, before that property. */
export function asJsDoc(comment: Position, view: View): Change | undefined {
  const { text, start, end } = comment;
  const opening = /^\/\/+/.exec(text.slice(start, end))?.[0] ?? "/*";
  const body = text.slice(start + opening.length, opening === "/*" ? end - 2 : end);
  if (body.includes("*/")) return undefined;
  const code = text.slice(lineStart(text, start), start).trimEnd();
  if (!code.trim() || text.slice(end, lineEnd(text, end)).trim()) {
    const edits = [{ at: { ...comment, end: start + opening.length }, text: "/**" }];
    if (opening !== "/*") edits.push(inserting(comment, end, " */"));
    return { title: "Make it a /** */ comment", edits };
  }
  const codeEnd = lineStart(text, start) + code.length;
  const property = declarationAt(view, codeEnd - 1);
  // Its prose would run on from a tag that is there already.
  const fits = !property?.comment || body.trimStart().startsWith("@");
  if (property?.kind !== "property" || property.end !== codeEnd || !fits) return undefined;
  const edits = [addition(property, body.trim()), { at: { ...comment, start: codeEnd }, text: "" }];
  return { title: "Move it into a /** */ comment before the property", edits };
}
