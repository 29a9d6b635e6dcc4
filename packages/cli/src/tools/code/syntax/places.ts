// A place in the user's code, as plain data.
import { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import { detached } from "../files/text.js";
import { frameOf, withoutLiterals } from "./frames.js";
import type { Script } from "./script.js";

/** A longer line is minified, and its frame would fill the screen. */
const WIDEST_FRAME = 240;

const IGNORE = /(?:\/\/|\/\*+|<!--)\s*envgen-ignore(?![\w-])/;
const ONLY_COMMENT = /^\s*(?:\/\/.*|\{?\/\*(?:(?!\*\/).)*\*\/\}?|<!--[^>]*-->)\s*$/;

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** Its line with no value in it, if that can be shown. */
  readonly frame: string | undefined;
  /** It has `// envgen-ignore`. */
  readonly isIgnored: boolean;
}

/** Of a node, or of a position in what has no tree. */
export function placeIn(at: ts.Node | number, script: Script): Place {
  const { file, text, source } = script;
  const [start, end] = typeof at === "number" ? [at, at] : [at.getStart(source), at.end];
  const starts = script.lineStarts();
  const index = starts.findLastIndex((each) => each <= start);
  const from = starts[index] ?? 0;
  const [above = "", line = ""] = [index - 1, index].map((each) =>
    each < 0 ? "" : text.slice(starts[each], starts[each + 1]).trimEnd(),
  );
  const mark = { start: start - from, end: Math.min(end - from, line.length) };
  const frame = (node: ts.Node): string => {
    // The source has no markup, which may hold values too.
    const code = source.text.slice(from, from + line.length).replaceAll("\u2028;", "  ");
    const name = ts.isStringLiteralLike(node) ? line.slice(mark.start, mark.end) : undefined;
    return detached(frameOf(withoutLiterals(code, from, source), mark, name));
  };
  // In a broken file, the parser cannot tell which text is a value.
  const isShown = typeof at !== "number" && line.length <= WIDEST_FRAME && !script.fault;
  return {
    file,
    line: index + 1,
    column: mark.start + 1,
    length: mark.end - mark.start,
    frame: isShown ? frame(at) : undefined,
    isIgnored: hasIgnoreComment(
      IGNORE.test(line) ? withoutLiterals(line, from, source) : "",
      above,
    ),
  };
}

export function hasIgnoreComment(line: string, above: string): boolean {
  return IGNORE.test(line) || (IGNORE.test(above) && ONLY_COMMENT.test(above));
}

/** For a diagnostic. */
export function positionOfPlace({ file, line, column, length, frame }: Place): Position | string {
  if (frame === undefined) return `${file}:${line}:${column}`;
  const start = line - 1 + column - 1;
  return { file, text: "\n".repeat(line - 1) + frame, start, end: start + length };
}
