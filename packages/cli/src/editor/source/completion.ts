// Finds what is being typed in a comment: a tag, or a part of a tag's value.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { FORMAT_NAMES } from "../../generator/model/build/formats.js";
import { TAG_NAMES, TAGS, type TagName } from "../../generator/model/tags/table.js";
import { linesOf, outsideFences } from "../../generator/read/comments/lines.js";
import { placeIn, type Subject } from "../answers/answers.js";
import { itemsFor, type Offer } from "../answers/items.js";
import { lineEnd, lineStart, touches } from "../answers/ranges.js";
import { spotsAt, type Spot } from "./spot.js";
import { describeTag } from "./tag-docs.js";
import { Trials } from "./trials.js";
import { valueOffers, type Offers } from "./values.js";

export function complete(subject: Subject, offset: number): CompletionItem[] {
  const { file, workspace } = subject;
  const text = file.document.getText();
  if (!text.slice(lineStart(text, offset), offset).includes("@")) return [];
  const closed = withCommentClosed(text, offset);
  const studies = closed ? workspace.studiesWith(file, closed) : subject.studies;
  const found = spotsAt({ ...subject, studies }, offset).flatMap((spot) => offersAt(spot) ?? []);
  const [first] = found;
  if (!first) return [];
  const offers = found.flatMap((each) => each.offers);
  // The rest of a word is replaced with its start. `us-east` is one word, and `Version.parse` two.
  const after = text.slice(offset, lineEnd(text, offset));
  const [wide = "", narrow = ""] = /^([\p{L}\p{N}_$]*)[\p{L}\p{N}_$.-]*/u.exec(after) ?? [];
  const rest = offers.some(({ label }) => label.endsWith(wide)) ? wide : narrow;
  return itemsFor(offers, placeIn(file, offset - first.typed.length, offset + rest.length));
}

/** A comment that has no end yet swallows the code below it, so it is ended with the cursor's line. */
function withCommentClosed(text: string, offset: number): string | undefined {
  const start = text.lastIndexOf("/**", offset);
  if (start < 0) return undefined;
  const end = text.indexOf("*/", start + 2);
  const next = text.slice(offset, end < 0 ? undefined : end);
  const isOpen = end < 0 || (end >= offset && /\/\*\*\s/.test(next));
  const at = lineEnd(text, offset);
  return isOpen ? `${text.slice(0, at)} */${text.slice(at)}` : undefined;
}

function offersAt(spot: Spot): Offers | undefined {
  const { comment, offset } = spot;
  // The space before a comment's end is no part of its line.
  const line = outsideFences(linesOf(comment.at)).find((each) =>
    touches({ start: each.offset, end: each.offset + each.text.length + 1 }, offset),
  );
  if (!line) return undefined;
  const before = comment.at.text.slice(line.offset, offset);
  const isCode = before.split("`").length % 2 === 0;
  const word = /(?<=^|\s)@[\w-]*$/.exec(before)?.[0];
  if (word) return isCode ? undefined : { typed: word, offers: tagOffers(spot) };
  const tag = comment.tags.findLast(({ at }) => at.start >= line.offset && at.end < offset);
  const typed = tag && comment.at.text.slice(tag.at.end, offset);
  return tag && typed && /^\s/.test(typed)
    ? valueOffers(spot, tag.name, typed.trimStart())
    : undefined;
}

function tagOffers(spot: Spot): Offer[] {
  const { comment, offset, view } = spot;
  const { words } = view.reader;
  const trials = new Trials(spot);
  const isGiven = (name: TagName): boolean =>
    !TAGS[name].repeats &&
    comment.tags.some((tag) => tag.name === name && !touches(tag.at, offset));
  const fits = (name: TagName): boolean =>
    TAGS[name].parts?.includes("format")
      ? FORMAT_NAMES.some((format) => trials.fits(name, format))
      : trials.fits(name);
  // `--tag` may have given its name to another tag.
  const isReachable = (name: TagName): boolean => {
    const meaning = words(words.spell(name));
    return meaning?.kind === "tag" && meaning.name === name;
  };
  return TAG_NAMES.filter((name) => isReachable(name) && !isGiven(name) && fits(name)).map(
    (name) => ({
      label: `@${words.spell(name)}`,
      kind: CompletionItemKind.Keyword,
      markdown: describeTag(name, words),
    }),
  );
}
