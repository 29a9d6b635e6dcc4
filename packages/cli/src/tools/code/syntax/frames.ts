// A line of code without its values, any of which may be a secret's default.
import { ts } from "ts-morph";

/** Counted from the start of the line. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Stars out each string, number and pattern of the line that starts at `from`. */
export function withoutLiterals(line: string, from: number, source: ts.SourceFile): string {
  let masked = line;
  const pending: ts.Node[] = [source];
  for (let node; (node = pending.pop());) {
    if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node)) {
      const [start, end] = [Math.max(node.getStart(source) - from, 0), node.end - from];
      masked = masked.slice(0, start) + stars(masked.slice(start, end)) + masked.slice(end);
    }
    ts.forEachChild(node, (child) => {
      if (child.end > from && child.pos < from + line.length) pending.push(child);
    });
  }
  return masked;
}

/** The line is cut at the first literal or comment after the mark. `name` is shown in the mark's place. */
export function frameOf(masked: string, mark: Span, name: string | undefined): string {
  const code = masked.replace(/^(?:(?!\/\*).)*\*\/|\/\*.*?(?:\*\/|$)|\/\/.*/g, stars);
  const after = code.slice(mark.end).replace(/\s*["'`*].*/, " …");
  return (code.slice(0, mark.start) + (name ?? code.slice(mark.start, mark.end)) + after).trimEnd();
}

function stars(text: string): string {
  return text.replace(/[^\s"'`]/g, "*");
}
