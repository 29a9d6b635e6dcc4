// Finds the places where a line may break.
import type { Screen } from "./screen.js";

/** A text that stays on one line. */
export interface Word {
  /** The spaces before it, which a line break replaces. */
  readonly gap: string;
  readonly text: string;
  readonly width: number;
}

const COLOUR = String.raw`\x1b\[[\d;]*m`;
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，]`;

/** Inside `a,b` or `a|b`, and in scripts that have no spaces, though not before punctuation. */
const JOINT = new RegExp(String.raw`(?<=[,|]|${UNSPACED})(?=[\p{L}\p{N}])(?!\p{Lm})`, "u");

/** What holds a `file:line`, or may be a name: in any script, it has no sign in its middle. */
const UNJOINTED = /:\d|^[("]?[\p{L}\p{M}\p{N}_.<>]+[)"?,;:]*$/u;

/** A `file:line`, a name, or one of the signs round them. */
const ATOM = new RegExp(String.raw`[^("]{1,300}:\d+|(?:${COLOUR}|[^()"'=,;?])+(?<![:.])|.`, "gsu");
const SEGMENT = /[^/._]+[/._]*|[/._]+/g;

/** None is wider than the screen. A link is best left whole, as a terminal can then open it. */
export function wordsOf(text: string, screen: Screen, { splitsLinks = false } = {}): Word[] {
  const paths = screen.paths
    .filter((path) => path.includes(" "))
    .map((path) => `${path.replace(/\W/g, "\\$&")}|`)
    .join("");
  const spaced = text.matchAll(new RegExp(`( *)((?:${paths}[^ ])+)`, "g"));
  return [...spaced].flatMap(([, gap = "", word = ""]) =>
    partsOf(word, splitsLinks)
      .flatMap((part) => piecesOf(part, screen))
      .map((piece, at) => ({ gap: at ? "" : gap, text: piece, width: screen.measure(piece) })),
  );
}

function partsOf(word: string, splitsLinks: boolean): string[] {
  if (splitsLinks && word.includes("://")) return word.match(SEGMENT) ?? [];
  return UNJOINTED.test(word) ? [word] : word.split(JOINT);
}

/** What no line can hold breaks at its signs, then in its path, and only then anywhere. */
function piecesOf(word: string, screen: Screen, finer = [ATOM, SEGMENT]): string[] {
  if (screen.measure(word) <= screen.width) return [word];
  const [pattern, ...rest] = finer;
  if (!pattern) return charactersOf(word);
  return (word.match(pattern) ?? []).flatMap((piece) => piecesOf(piece, screen, rest));
}

/** As a reader sees them: an accent stays with its letter. A colour code is one too. */
function charactersOf(text: string): string[] {
  const segmenter = new Intl.Segmenter();
  return text
    .split(new RegExp(`(${COLOUR})`))
    .flatMap((part, at) =>
      at % 2 ? part : Array.from(segmenter.segment(part), ({ segment }) => segment),
    );
}
