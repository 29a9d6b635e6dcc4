// The comments round a property of a schema.
import { ts } from "ts-morph";

export interface Comments {
  /** The lines right above it. */
  readonly above: readonly string[];
  /** The comment after it on its last line. */
  readonly remark: string;
  /** The lines above those, from which an empty line parts it. */
  readonly heading: readonly string[];
  readonly isApart: boolean;
}

/** For a linter or the compiler, a rule of dashes, or a property that is commented out. */
const NO_PROSE =
  /^(eslint|biome-ignore|prettier-ignore|oxlint|@ts-|cspell)|^[\W_]*$|^["']?[\w.]+["']?: *[\w.]+\(.*\),?$/;

export function commentsOf(node: ts.Node): Comments {
  const { text } = node.getSourceFile();
  const isOwnLine = ({ pos }: ts.CommentRange): boolean => text.slice(node.pos, pos).includes("\n");
  const leading = (ts.getLeadingCommentRanges(text, node.pos) ?? []).filter(isOwnLine);
  const hasGapAfter = ({ end }: ts.CommentRange): boolean =>
    /^[^\S\n]*\n\s*\n/.test(text.slice(end, node.getStart()));
  const split = leading.findLastIndex(hasGapAfter) + 1;
  const linesOf = (ranges: readonly ts.CommentRange[]): string[] =>
    ranges
      .flatMap(({ pos, end }) =>
        text
          .slice(pos, end)
          .replace(/^\/\*+|\*+\/$/g, "")
          .split("\n"),
      )
      .map((line) =>
        line.replace(/^\s*(\/\/+|\*+)?\s*([-=─━#*]{3,}\s*)?|(\s*[-=─━#*/]{3,})?\s*$/g, ""),
      )
      .filter((line) => !NO_PROSE.test(line));
  const end = node.end + (/^\s*,/.exec(text.slice(node.end, node.end + 80))?.[0].length ?? 0);
  return {
    above: linesOf(leading.slice(split)),
    remark: linesOf(ts.getTrailingCommentRanges(text, end) ?? []).join(" "),
    heading: linesOf(leading.slice(0, split)),
    isApart: /\n\s*\n/.test(text.slice(node.pos, leading[0]?.pos ?? node.getStart())),
  };
}
