// Cuts a comment into the lines that tags can stand in.
import type { Position } from "../../../support/diagnostics.js";

export interface Line {
  readonly text: string;
  /** Where the text starts in the file. */
  readonly offset: number;
}

/** A span of code, or a word after an `@`. */
export const TOKEN = /(`+).*?\1|(?<=^|\s)@([A-Za-z][\w-]*)(?=\s|$|[.,;]+(?:\s|$)|([:=]))/g;

/** A comment's lines, less its delimiters and the stars in its margin. */
export function linesOf({ text, start, end }: Position): Line[] {
  const raw = text.slice(start, end);
  const opening = /^\/(\/+|\*\*(\*+(?=\s))?|\*)/.exec(raw)?.[0].length ?? 0;
  const body = raw.startsWith("//") ? raw : raw.replace(/(\s\*+)?\*\/$/, "");
  return [...body.slice(opening).matchAll(/[^\r\n]+/g)].map(({ 0: line, index }) => {
    const margin = index ? (/^\s*\*?/.exec(line)?.[0].length ?? 0) : 0;
    return { text: line.slice(margin), offset: start + opening + index + margin };
  });
}

/** The lines, less what is inside code fences. A fence that is never closed hides nothing. */
export function outsideFences(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const opening = /(?<=^|\s)(`{3,}|~{3,})[\w ="-]*$/.exec(line.text);
    const closes = ({ text }: Line, at: number): boolean =>
      at > index && text.trimStart().startsWith(opening?.[1] ?? "");
    const end = opening ? lines.findIndex(closes) : -1;
    const closing = lines[end];
    if (opening && closing) {
      const rest = closing.text.replace(/^\s*[`~]+/, (fence) => " ".repeat(fence.length));
      kept.push({ ...line, text: line.text.slice(0, opening.index) }, { ...closing, text: rest });
      index = end;
    } else kept.push(line);
  }
  return kept;
}
