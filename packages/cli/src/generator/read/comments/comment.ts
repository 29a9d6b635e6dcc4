// Reads tags from a comment's raw text. TypeScript's own tag parser damages ordinary values.
import { errorAt, type Diagnostic, type Fix, type Position } from "../../../support/diagnostics.js";
import { attempt } from "../../../support/runtime.js";
import { TAGS, type TagName } from "../../model/tags/table.js";
import type { Tag } from "../../model/tags/tag.js";
import { doubtsIn, type ReadLine } from "./doubts.js";
import { checkExampleLine, checkOverflow, type OpenTag } from "./leftovers.js";
import { linesOf, outsideFences, TOKEN } from "./lines.js";
import type { Meaning, Vocabulary } from "./vocabulary.js";

export interface Comment {
  readonly description: string;
  /** In order, repeats included. A tag that takes no value holds the prose after it. */
  readonly tags: readonly WrittenTag[];
  readonly problems: readonly Diagnostic[];
}

export interface WrittenTag extends Tag {
  /** Where its value stands in the file, with any quotes, and without the condition of a `@defaultWhen`. */
  readonly valueStart: number;
  readonly valueEnd: number;
}

interface Marker {
  readonly word: string;
  readonly meaning: Meaning | undefined;
  readonly start: number;
  readonly end: number;
}

export function readComment(comment: Position, words: Vocabulary): Comment {
  const prose: string[] = [];
  const tags: WrittenTag[] = [];
  const problems: Diagnostic[] = [];
  const lines: ReadLine[] = [];
  let inDescription = true;
  let inExample = false;
  /** The tag whose value ran to the end of the line above. */
  let open: OpenTag | undefined;
  for (const line of outsideFences(linesOf(comment))) {
    let marker = nextMarker(line.text, 0, words);
    const isProse = !!line.text.slice(0, marker?.start).trim();
    if (isProse && open) problems.push(...checkOverflow(open, line, comment));
    open = undefined;
    // The lines of an example are code, in which only a tag that starts its line counts.
    if (inExample && isProse) {
      problems.push(...checkExampleLine(line, comment, words));
      continue;
    }
    const before = tags.length;
    if (inDescription) prose.push(line.text.slice(0, marker?.start));
    if (marker) inDescription = false;
    while (marker) {
      const at = { ...comment, start: line.offset + marker.start, end: line.offset + marker.end };
      const { meaning, word } = marker;
      inExample = word === "example";
      let next = nextMarker(line.text, marker.end, words);
      if (meaning?.kind === "mistake")
        problems.push(errorAt(at, meaning.message, { kind: "replace", text: meaning.meant }));
      if (meaning?.kind === "tag") {
        const value = (meaning.name === "defaultWhen" ? readConditional : readValue)(
          meaning.name,
          line.text,
          marker,
          words,
        );
        next = value.next;
        if (value.problem)
          problems.push(errorAt(at, `@${word} ${value.problem}`, ...joinerFixes(at, meaning.name)));
        else {
          const tag = {
            name: meaning.name,
            spelling: `@${word}`,
            value: unescapeEnd(value.text),
            quoted: value.quoted,
            ...(value.condition && { condition: value.condition }),
            at,
            valueStart: line.offset + value.start,
            valueEnd: line.offset + value.end,
          };
          tags.push(tag);
          if (!next) open = { tag, line };
        }
      } else if (/^desc(ription)?$/.test(word) && !prose.join("").trim()) {
        prose.push(line.text.slice(marker.end, next?.start));
        inDescription = !next;
      }
      marker = next;
    }
    lines.push({ ...line, tags: tags.slice(before) });
  }
  problems.push(...doubtsIn(lines, comment, words));
  return { description: unescapeEnd(prose.join(" ").replace(/\s+/g, " ").trim()), tags, problems };
}

/** For `@default:3` and `@default=3`. */
function joinerFixes(tag: Position, name: TagName): Fix[] {
  if (TAGS[name].value === "none") return [];
  const joiner = /^[:=] */.exec(tag.text.slice(tag.end, tag.end + 80))?.[0];
  const text = `${tag.text.slice(tag.start, tag.end)} `;
  return joiner ? [{ kind: "replace", text, at: { ...tag, end: tag.end + joiner.length } }] : [];
}

/** The next tag from a column on: a known one anywhere, or anyone's at the start of the line. */
function nextMarker(text: string, from: number, words: Vocabulary): Marker | undefined {
  const token = new RegExp(TOKEN);
  token.lastIndex = from;
  for (let match; (match = token.exec(text));) {
    const { 2: word, 3: joiner, index: start } = match;
    if (!word) continue;
    const meaning = words(word);
    // `@host:8080` is text, and `@default:3` is a mistake worth telling.
    const counts = meaning && meaning.kind !== "doubt" && (!joiner || meaning.kind !== "standard");
    if (counts || !text.slice(0, start).trim())
      return { word, meaning, start, end: token.lastIndex };
  }
  return undefined;
}

interface Value {
  readonly text: string;
  readonly quoted: boolean;
  readonly start: number;
  readonly end: number;
  readonly next: Marker | undefined;
  readonly problem?: string;
  readonly condition?: string;
}

/** A condition, which is one word, and then a value. */
function readConditional(name: TagName, line: string, marker: Marker, words: Vocabulary): Value {
  const [found = "", condition] = /^\s+([^\s@]\S*)/.exec(line.slice(marker.end)) ?? [];
  const value = readValue(name, line, { ...marker, end: marker.end + found.length }, words);
  return condition ? { ...value, condition } : value;
}

function readValue(name: TagName, line: string, marker: Marker, words: Vocabulary): Value {
  const { value: takes, standard, usage } = TAGS[name];
  const start = marker.end + line.slice(marker.end).search(/\S|$/);
  let next = nextMarker(line, marker.end, words);
  while (name === "deprecated" && next && isMentioned(next, line.slice(start, next.start)))
    next = nextMarker(line, next.end, words);
  const bare = line.slice(start, next?.start).trim();
  const plain = { text: bare, quoted: false, start, end: start + bare.length, next };
  if (/\S/.test(line.charAt(marker.end)) && !/^[.,;]/.test(plain.text)) {
    return standard
      ? { ...plain, text: plain.text.slice(1).trim() }
      : { ...plain, problem: `is written as ${usage}` };
  }
  if (takes === "none" || !/^["'`]/.test(line.slice(start))) return plain;

  const literal = /^"(?:[^"\\]|\\.)*"|^'[^']*'|^`[^`]*`/.exec(line.slice(start))?.[0];
  const end = start + (literal?.length ?? 0);
  const text = literal?.startsWith('"')
    ? attempt(() => JSON.parse(literal.replaceAll("\t", "\\t")) as string)
    : literal?.slice(1, -1);
  const after = literal ? nextMarker(line, end, words) : next;
  const rest = line.slice(end, after?.start);
  if (text !== undefined && (standard ? !rest.trim() : !/^\S|^\s*[,;|"']/.test(rest)))
    return { text, quoted: true, start, end, next: after };
  if (standard) return plain;
  const problem = !literal
    ? "has a value with no closing quote; to keep a quote in the value, put another kind of quotes round it"
    : text === undefined
      ? "has a backslash that JSON does not allow between double quotes; double it, or use single quotes"
      : "has more after its closing quote; put the whole value in one pair of quotes";
  return { ...plain, next: after, problem };
}

/** Words that need an object: an order at the start of a clause, a preposition or an article. */
const UNFINISHED =
  /((^|[.,;:!(–—-]\s*|\b[Pp]lease\s+)([Uu]se|[Ss]ee|[Ss]et|[Pp]refer|[Tt]ry|[Aa]dd|[Ww]rite)|\s(by|with|of|to|for|from|via|using|as|an?|the|or|and))\s+$/;

/**
 * Whether advice only speaks of a tag, as in "Use @env X". Advice often has no full stop before a
 * real tag, so the sentence must need it. A `@secret` always counts, as losing one would leak.
 */
function isMentioned({ meaning }: Marker, before: string): boolean {
  return !(meaning?.kind === "tag" && meaning.name === "secret") && UNFINISHED.test(before);
}

function unescapeEnd(text: string): string {
  return text.replaceAll("*\\/", "*/");
}
