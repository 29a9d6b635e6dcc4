// Puts a table between the markers of a Markdown file, and leaves every other byte as it was.
import { opened } from "../../support/encodings.js";
import { inAscii } from "../emit/markdown-text.js";

const START = "<!-- envgen:start -->";
const END = "<!-- envgen:end -->";

export type Splice =
  { readonly content: Buffer; readonly hadMarkers: boolean } | { readonly problem: string };

export function spliceDocument(existing: Buffer | undefined, table: string): Splice {
  const { text, encode, isLegacy } = opened(existing ?? Buffer.alloc(0));
  const markers = markersIn(text);
  const [start, end] = markers;
  if (!start) return { content: Buffer.from(`${START}\n\n${table}\n${END}\n`), hadMarkers: false };
  if (markers.length !== 2 || !start.isStart || !end || end.isStart)
    return { problem: `needs one ${START}, followed by one ${END}` };
  const safe = isLegacy ? inAscii(table) : table;
  const part = `\n\n${safe}\n`.replace(/\r?\n/g, text.includes("\r\n") ? "\r\n" : "\n");
  return {
    content: encode(text.slice(0, start.end) + part + text.slice(end.start)),
    hadMarkers: true,
  };
}

/** Markers that are shown in code are about envgen, not for it. */
function markersIn(text: string): { start: number; end: number; isStart: boolean }[] {
  const token = /^ {0,3}(`{3,}|~{3,})[^]*?^ {0,3}\1|`[^`\n]*`|<!--\s*envgen:(start|end)\s*-->/gm;
  return [...text.matchAll(token)].flatMap(({ 0: found, 2: side, index }) =>
    side ? { start: index, end: index + found.length, isStart: side === "start" } : [],
  );
}
