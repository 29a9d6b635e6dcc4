// What a word after an `@` is: one of envgen's tags, a mistake for one, or someone else's.
import { isNearMiss } from "../../../support/runtime.js";
import { isLater, SYNONYMS, TAG_NAMES, type TagName } from "../../model/tags/table.js";

/** The tags of JSDoc, TSDoc and TypeDoc, and other tools' tags that look like a slip for envgen's. */
const STANDARD = new Set(
  `abstract access alias alpha arg argument async augments author beta borrows callback category class
  classdesc const constant constructor constructs copyright decorator desc description emits enum event
  eventProperty examples exception experimental export exports extends external fileoverview fires func
  function generator global group hidden hideconstructor host implements import inheritDoc inheritdoc inner
  instance interface internal kind label lends license link listens member memberof method mixes mixin
  module name namespace override overload overview package packageDocumentation param preserve private
  privateRemarks prop property protected public readonly remarks requires return returns satisfies sealed
  see since static summary template this throws todo tutorial type typeParam typedef var variation version
  virtual yield yields`.split(/\s+/),
);

const GO_SPELLINGS: Readonly<Record<string, TagName>> = {
  envdefault: "default",
  envseparator: "separator",
  envkeyvalseparator: "keyValueSeparator",
  keyvalseparator: "keyValueSeparator",
  envprefix: "prefix",
  envexpand: "expand",
  envconfig: "env",
};

/** `meant` is the right spelling, with its `@`. */
export type Meaning =
  | { readonly kind: "tag"; readonly name: TagName }
  | {
      readonly kind: "mistake";
      readonly name: TagName;
      readonly message: string;
      readonly meant: string;
    }
  /** A near miss that is still text, since a source that has it may generate today. */
  | { readonly kind: "doubt"; readonly message: string; readonly meant: string }
  | { readonly kind: "standard" };

export interface Vocabulary {
  (word: string): Meaning | undefined;
  /** A tag's name in this project, without its `@`. */
  readonly spell: (name: TagName) => string;
  /** A text of envgen's, such as an example, with each of its tags so spelt. */
  readonly respell: (text: string) => string;
}

/** `renames` holds the `--tag` options. A tag that is renamed leaves its old name to other tools. */
export function vocabulary(renames: Readonly<Partial<Record<TagName, string>>>): Vocabulary {
  const spell = (name: TagName): string => renames[name] ?? name;
  const own = new Map([
    ...Object.entries(SYNONYMS).filter(([, name]) => !renames[name]),
    ...TAG_NAMES.filter((name) => !renames[name]).map((name) => [name, name] as const),
    ...TAG_NAMES.filter((name) => renames[name]).map((name) => [spell(name), name] as const),
  ]);
  const meaningOf = (word: string): Meaning | undefined => {
    const name = own.get(word);
    if (name) return { kind: "tag", name };
    if (STANDARD.has(word) || Object.hasOwn(renames, word)) return { kind: "standard" };
    const go = Object.hasOwn(GO_SPELLINGS, word.toLowerCase()) && GO_SPELLINGS[word.toLowerCase()];
    if (go)
      return {
        kind: "mistake",
        name: go,
        message: `@${word} is Go's spelling; write @${spell(go)}`,
        meant: `@${spell(go)}`,
      };
    const near = [...own].filter(([spelling]) => isNearMiss(word, spelling));
    const [spelling = "", tag] = near.find((each) => !isLater(...each)) ?? near[0] ?? [];
    if (!tag) return undefined;
    const meant = `@${spelling}`;
    const message = `unknown tag @${word}; did you mean ${meant}?`;
    return isLater(spelling, tag)
      ? { kind: "doubt", message, meant }
      : { kind: "mistake", name: tag, message, meant };
  };
  const respell = (text: string): string =>
    text.replace(/(?<=@)\w+/g, (name) => spell(name as TagName));
  return Object.assign(meaningOf, { spell, respell });
}
