// Single values that the yaml package would need far too much memory for.
import { CST, type ErrorCode } from "yaml";
import { lineCount, refuse, type Walk } from "./walk.js";

const LONG = 2 ** 18;
const MAX_LINES = 500_000;

/** Stores a long text in double quotes at once, and gives the parser one of its length that is cheap to read. */
export function lightened(walk: Walk, lexeme: string, offset: number, isUnquoted: boolean): string {
  if (lexeme.length < LONG) return lexeme;
  if (lineCount(lexeme) > MAX_LINES)
    throw walk.errorAt(offset, "a value exceeds the limit of 500,000 lines");
  if (isUnquoted || !lexeme.startsWith('"')) return lexeme;
  const pieces = piecesOf(lexeme, (at, code) => refuse(walk, code, offset + at));
  walk.textsAhead.set(
    offset,
    Array.from(pieces, (piece) => walk.store.put(piece)),
  );
  return `'${"x".repeat(lexeme.length - 2)}'`;
}

/** The text in double quotes, piece by piece, as the package takes 32 bytes for each character of one. */
function* piecesOf(
  quoted: string,
  onError: (offset: number, code: ErrorCode) => void,
): Generator<string> {
  // After an escape or far from one, and never after a space, which may be folded.
  const cut = /([^\\]\\[nt"]|[^\\]{9}[^\\\s])(?=[^]{2})/g;
  for (let start = 1; start < quoted.length;) {
    cut.lastIndex = start + LONG;
    const end = cut.test(quoted) ? cut.lastIndex : quoted.length;
    const source = `"${quoted.slice(start, end)}${end < quoted.length ? '"' : ""}`;
    const token: CST.FlowScalar = {
      type: "double-quoted-scalar",
      offset: start - 1,
      indent: 0,
      source,
    };
    yield CST.resolveAsScalar(token, true, onError).value;
    start = end;
  }
}
