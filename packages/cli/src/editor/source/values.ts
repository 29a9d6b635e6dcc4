// What can follow a tag, by the parts that its row in the table names.
import { CompletionItemKind } from "vscode-languageserver";
import { FORMAT_NAMES } from "../../generator/model/build/formats.js";
import { asValue, escapeEnd } from "../../generator/model/tags/comment-text.js";
import { TAGS, type TagName, type ValuePart } from "../../generator/model/tags/table.js";
import { codeNames } from "../../generator/read/cursor/code-names.js";
import { choicesAfter } from "../answers/choices.js";
import { choiceOffer, type Offer } from "../answers/items.js";
import { conditionOffers } from "./conditions.js";
import type { Spot } from "./spot.js";
import { Trials } from "./trials.js";

export interface Offers {
  /** The text before the cursor that they replace. */
  readonly typed: string;
  readonly offers: readonly Offer[];
}

/** `value` is what stands between the tag and the cursor. */
export function valueOffers(spot: Spot, tag: TagName, value: string): Offers | undefined {
  const { parts = [], choices, variant } = TAGS[tag];
  const words = value.split(/\s+/);
  // A text runs to the end of the value, and any other part is one word.
  const isText = parts.at(-1) === "text" && words.length >= parts.length;
  if (isText) return textOffers(spot, parts.length > 1 ? value.replace(/^\S+\s+/, "") : value);
  if (words.length > 1) return undefined;
  const typed = value.replace(/^["'`]/, "");
  const [part] = parts;
  if (!part)
    return {
      typed,
      offers: (choices ?? (variant ? [variant] : [])).map((word) => choiceOffer(word)),
    };
  if (part === "condition") return conditionOffers(spot, tag, typed);
  if (part !== "format") return codeOffers(spot, part, typed);
  const trials = new Trials(spot);
  const formats = FORMAT_NAMES.filter((format) => trials.fits(tag, format));
  // `int8` and its like would push `port` and `duration` out of sight.
  const rank = (format: string): number => Number(/int\d|float/.test(format));
  return {
    typed,
    offers: formats.sort((a, b) => rank(a) - rank(b)).map((word) => choiceOffer(word)),
  };
}

function textOffers(spot: Spot, value: string): Offers | undefined {
  const [field] = new Trials(spot).fields();
  if (!field) return undefined;
  const text = value.replace(/^["'`]/, "");
  const { words, skipped } = choicesAfter(text, field.type);
  const typed = text.slice(skipped);
  // A space after a whole value is on the way to the next tag.
  if (/\s$/.test(typed)) return undefined;
  const isAlone = text === value && !skipped;
  const offers = words.map((word) =>
    choiceOffer(word, isAlone ? writtenValue(word) : escapeEnd(word)),
  );
  return { typed, offers };
}

/** Without quotes, `undefined` would mean that there is no default. */
export function writtenValue(text: string): string {
  return escapeEnd(!text || text === "undefined" ? JSON.stringify(text) : asValue(text));
}

function codeOffers({ view }: Spot, part: ValuePart, value: string): Offers {
  const dot = value.lastIndexOf(".");
  const names = codeNames(view, dot < 0 ? undefined : value.slice(0, dot), part);
  return {
    typed: value.slice(dot + 1),
    offers: names.map(({ name, isFunction }) => ({
      label: name,
      kind: isFunction ? CompletionItemKind.Function : CompletionItemKind.Constant,
    })),
  };
}
