// The dialect of the dotenv package, read in linear time and with line numbers.
import { looseLinesAfter } from "./loose-lines.js";

export interface Assignment {
  name: string;
  value: string;
  /** The quote round the value, or "". */
  quote: string;
  /** The first and last line, from 1. */
  line: number;
  lastLine: number;
  /** The text after a `#` that follows the value. */
  comment: string;
  /** It is a line of the key above, so its name is a part of a secret. */
  isLoose?: boolean;
}

/** Hears of a doubtful line. The message never holds a value. */
export type OnDoubt = (line: number, message: string) => void;

export function scanEnvFile(source: string, onDoubt: OnDoubt): Assignment[] {
  const text = source.replace(/\r\n?/g, "\n");
  const head = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y;
  const lines = text.split("\n");
  const assignments: Assignment[] = [];
  let lastLoose = 0;
  for (let at = 0, line = 1; at < text.length; line++) {
    head.lastIndex = at;
    const name = head.exec(text)?.[1];
    const isLoose = line <= lastLoose;
    if (name) {
      const doubt = (message: string): void => {
        if (!isLoose) onDoubt(line, `the value of ${name} ${message}`);
      };
      const { value, quote, comment, end } = scanValue(text, head.lastIndex, doubt);
      const lastLine = line + text.slice(at, end).split("\n").length - 1;
      assignments.push({ name, value, quote, comment, line, lastLine, isLoose });
      const count = isLoose || quote ? 0 : looseLinesAfter(lines, line - 1);
      if (count) {
        doubt(
          "goes on over several lines, of which only the first is read; put it in double quotes",
        );
        lastLoose = line + count;
      }
      at = end + 1;
      line = lastLine;
    } else {
      const end = endOfLine(text, at);
      if (!isLoose) {
        const count = looseLinesAfter(lines, line - 1);
        const skipped = lines
          .slice(line - 1, line + count)
          .findIndex((each) => /^\s*[^\s#]/.test(each));
        if (skipped >= 0) onDoubt(line + skipped, "this line is not NAME=value, and was skipped");
        lastLoose = line + count;
      }
      at = end + 1;
    }
  }
  return assignments;
}

function scanValue(
  text: string,
  start: number,
  doubt: (message: string) => void,
): { value: string; quote: string; comment: string; end: number } {
  const opener = /["'`]/.test(text.charAt(start)) ? text.charAt(start) : "";
  const close = opener ? closingQuote(text, start) : undefined;
  const end = endOfLine(text, close ?? start);
  const tailStart = close === undefined ? start : close + 1;
  const hash = text.slice(tailStart, end).indexOf("#");
  const valueEnd = hash < 0 ? end : tailStart + hash;
  const raw = text.slice(start, valueEnd);
  const comment = text.slice(valueEnd + 1, end);
  let value = raw.trim();
  // As in dotenv, `"a" "b"` loses its outer quotes too.
  const quote = value.length > 1 && opener && value.endsWith(opener) ? opener : "";
  if (quote) value = value.slice(1, -1);
  if (opener === '"' && /\\[nr]/.test(value) && WINDOWS_PATH.test(value))
    doubt("looks like a path, but \\n or \\r in double quotes is a line break; use single quotes");
  const swallowed = quote ? assignmentInside(value) : 0;
  if (swallowed)
    doubt(
      `runs over a NAME=value line, ${swallowed} below; close its quote, or write its line breaks as \\n`,
    );
  if (opener === '"') value = value.replace(/\\n/g, "\n").replace(/\\r/g, "\r");
  if (opener && !quote)
    doubt("has an unclosed quote, or text after its closing quote; its quotes were kept");
  else if (hash >= 0 && close === undefined && /\S/.test(text.charAt(valueEnd - 1)))
    doubt("was cut at a #; quote the value to keep the rest");
  return { value, quote, comment, end };
}

/** A drive, a share, a folder such as `.\` or `%TEMP%\`, or a backslash that is no known escape. */
const WINDOWS_PATH = /(^|[=;,])([A-Za-z]:|\.\.?|%\w+%)\\|^\\\\\w|\w\\(?![nrtu])[A-Za-z]{2}/;

/** How far down a quoted value has a line that looks like an assignment, or 0. */
function assignmentInside(value: string): number {
  const lines = value.split("\n");
  // The last line of a key or certificate ends in "=" too.
  const endsBase64 = (line: string, above = ""): boolean =>
    /^[A-Za-z\d]+==?\s*$/.test(line) && /^([A-Za-z\d+/]+|-----.*)\s*$/.test(above);
  const found = lines.findIndex(
    (line, at) =>
      at > 0 && /^(export +)?[A-Za-z_][\w.-]*=/.test(line) && !endsBase64(line, lines[at - 1]),
  );
  return Math.max(found, 0);
}

/**
 * The quote that ends a value: the first that no backslash escapes, or else the last escaped one
 * before it. Only a comment may follow it on its line.
 */
function closingQuote(text: string, open: number): number | undefined {
  const endsLine = /[^\S\n]*(?:[#\n]|$)/y;
  let close: number | undefined;
  let at = open;
  do {
    at = text.indexOf(text.charAt(open), at + 1);
    endsLine.lastIndex = at + 1;
    if (at >= 0 && endsLine.test(text)) close = at;
  } while (at >= 0 && text[at - 1] === "\\");
  return close;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}
