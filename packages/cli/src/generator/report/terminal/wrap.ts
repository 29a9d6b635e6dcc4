import type { Screen } from "./screen.js";
import { wordsOf, type Word } from "./words.js";

export interface Line {
  readonly indent: number;
  readonly text: string;
}

/** The columns that a text may take. */
export interface Span {
  readonly start: number;
  /** Where the lines after the first start. */
  readonly hang?: number;
  readonly end: number;
}

/** Wraps each line of a text, with a hanging indent. Off a terminal it stays as it is. */
export function fitText(text: string, screen: Screen | undefined): string {
  if (!screen) return text;
  return text.replace(/.+/g, (whole) => {
    const line = whole.replaceAll("\t", " ");
    if (screen.measure(line) <= screen.width) return line;
    const start = Math.max(line.search(/[^ ]/), 0);
    const span = { start, hang: start + 2, end: screen.width };
    return wrap(wordsOf(line, screen), span).map(indented).join("\n");
  });
}

/** A word that is wider than the span starts further left, so that it stays whole. */
export function wrap(words: readonly Word[], { start, hang = start, end }: Span): Line[] {
  const lines: { indent: number; text: string }[] = [];
  let column = 0;
  for (const { gap, text, width } of words) {
    const last = lines.at(-1);
    column += gap.length + width;
    if (last && column <= end) last.text += gap + text;
    else {
      const indent = Math.max(Math.min(last ? hang : start, end - width), 0);
      lines.push({ indent, text });
      column = indent + width;
    }
  }
  return lines;
}

export function indented({ indent, text }: Line): string {
  return " ".repeat(indent) + text;
}
