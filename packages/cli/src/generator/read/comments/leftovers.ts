// Warns of what comment formatters leave behind: a tag moved into an example, and a wrapped value.
import { starredOut } from "../../../support/conceal.js";
import { warningAt, type Diagnostic, type Position } from "../../../support/diagnostics.js";
import { BACKTICKS } from "../../../support/fixes.js";
import { TAGS } from "../../model/tags/table.js";
import type { Tag } from "../../model/tags/tag.js";
import { TOKEN, type Line } from "./lines.js";
import type { Vocabulary } from "./vocabulary.js";

/** A tag that is the last on its line. */
export interface OpenTag {
  readonly tag: Tag;
  readonly line: Line;
}

/** The narrowest width that formatters wrap at by default. */
const PRINT_WIDTH = 80;

/** For a line that continues an `@example`. Its frame hides the example, which may be a secret. */
export function checkExampleLine(
  { text, offset }: Line,
  comment: Position,
  words: Vocabulary,
): Diagnostic[] {
  return [...text.matchAll(TOKEN)].flatMap(({ 0: found, 2: word, index }) => {
    const meaning = word ? words(word) : undefined;
    if (meaning?.kind !== "tag" || meaning.name === "example") return [];
    const at = { ...comment, start: offset + index, end: offset + index + found.length };
    return warningAt(
      starredOut(at, offset, offset + text.length),
      `${found} has no effect in the lines of an @${words.spell("example")}; start a line with it, or if it is meant as text, put it in backticks or a code fence`,
      BACKTICKS,
    );
  });
}

/** For the line of prose under a tag. Its frame hides what may be the rest of a secret's default. */
export function checkOverflow(open: OpenTag, line: Line, comment: Position): Diagnostic[] {
  const { name, spelling, value, quoted } = open.tag;
  // It is ordinary JSDoc to run on under `@example` and `@deprecated`.
  const hasValue = TAGS[name].value === "needed" || (!!value && !TAGS[name].standard);
  if (!hasValue || quoted || !(isIndented(line, open.line, comment) || isWrapped(line, open)))
    return [];
  const start = line.offset + indentOf(line);
  const end = line.offset + line.text.trimEnd().length;
  return [
    warningAt(
      { ...starredOut({ ...comment, start, end: start }, start, end), end },
      `this line is no part of the ${spelling} above, whose value ends with its line; join the two lines, or if this is prose, move it before the tags or put the value in quotes`,
    ),
  ];
}

function isIndented(line: Line, above: Line, { text, start }: Position): boolean {
  if (text[line.offset - 1] !== "*")
    return columnOf(line.offset, text) > columnOf(above.offset + indentOf(above), text);
  // The opening `/**` is one column wider than the margin of the lines below it.
  const isFirst = !text.slice(start, above.offset).includes("\n");
  return indentOf(line) > Math.max(indentOf(above) + Number(isFirst), 1);
}

/** A tag after a description is wrapped with it, unindented, where the next word would not fit. */
function isWrapped({ text }: Line, { tag: { at }, line: above }: OpenTag): boolean {
  const width = columnOf(above.offset + above.text.length, at.text);
  const [word = ""] = text.trim().split(/\s/);
  return !above.text.trimStart().startsWith("@") && width + 1 + word.length > PRINT_WIDTH;
}

function indentOf({ text }: Line): number {
  return text.search(/\S|$/);
}

function columnOf(offset: number, text: string): number {
  return offset - text.lastIndexOf("\n", offset - 1) - 1;
}
