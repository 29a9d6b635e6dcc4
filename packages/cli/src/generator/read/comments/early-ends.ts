// A star and a slash in a value, such as a cron step or a glob, end its comment, and the rest is read as code.
import type { ts } from "ts-morph";
import { starredOut } from "../../../support/conceal.js";
import {
  errorAt,
  warningAt,
  type Diagnostic,
  type Fix,
  type Position,
} from "../../../support/diagnostics.js";
import { positionIn } from "../program/positions.js";

const CAUSE = String.raw`this */ ends the comment early; write each one inside a comment as *\/, which envgen reads as */`;

const ESCAPE: Fix = { kind: "replace", text: String.raw`*\/` };

/** A comment as TypeScript sees it. */
const JSDOC = /(?<=^|[\s{;,(])\/\*\*(?!\/)[^]*?\*\//g;

/** What was meant to be the rest of it: lines with a star in the margin, and then the real end. */
const REST = /(?:.*\r?\n[ \t]*(?=\*))*?(?:.*?[ \t])?\*\/(?=\s|$)/y;

interface EarlyEnd {
  readonly at: Position;
  readonly rest: string;
}

/** Gives the cause in place of the compiler's errors, which say nothing of it. */
export function explainSyntax(file: ts.SourceFile, errors: readonly Diagnostic[]): Diagnostic[] {
  if (!errors.length) return [];
  const starts = errors.flatMap(({ at }) => (typeof at === "object" ? at.start : []));
  const ends = earlyEndsIn(file);
  const isCause = ({ at, rest }: EarlyEnd): boolean =>
    starts.some((start) => start >= at.end && start <= lineEnd(file.text, at.end + rest.length));
  return ends.some(isCause) ? ends.map(({ at }) => errorAt(at, CAUSE, ESCAPE)) : [...errors];
}

/** The rest of a glob may parse, as a property `dist` and another comment. */
export function checkEarlyEnds(file: ts.SourceFile): Diagnostic[] {
  if (!/\*\/[\w$]+\/\*/.test(file.text)) return [];
  return earlyEndsIn(file)
    .filter(({ rest }) => /^[\w$]+\/\*/.test(rest))
    .map(({ at }) =>
      warningAt(at, `${CAUSE}, or if the comment is meant to end, put a space after it`, ESCAPE),
    );
}

function earlyEndsIn(file: ts.SourceFile): EarlyEnd[] {
  const { text } = file;
  const ends: EarlyEnd[] = [];
  const comments = new RegExp(JSDOC);
  for (let match; (match = comments.exec(text));) {
    const end = (REST.lastIndex = comments.lastIndex);
    const rest = REST.exec(text)?.[0];
    if (!rest || /(^|\s)\/\*\*?\s/.test(rest)) continue;
    comments.lastIndex += rest.length;
    const at = positionIn(file, end - 2, end);
    const isSecret = /@secret\b/.test(match[0] + rest);
    const from = Math.max(match.index + 3, text.lastIndexOf("\n", end - 1));
    ends.push({ at: isSecret ? starredOut(at, from, end + rest.length - 2) : at, rest });
  }
  return ends;
}

function lineEnd(text: string, offset: number): number {
  return offset + text.slice(offset).search(/$/m);
}
