import { codeSpan } from "../../generator/emit/markdown-text.js";
import { TAGS, type TagName } from "../../generator/model/tags/table.js";
import type { Vocabulary } from "../../generator/read/comments/vocabulary.js";

export function describeTag(name: TagName, words: Vocabulary): string {
  const { summary, usage } = TAGS[name];
  const examples = words
    .respell(usage)
    .split(/,? or (?=@)/)
    .map((example) => example.replace(/^.*?(?= for |$)/, codeSpan));
  return `${summary}\n\n${examples.join(" or ")}`;
}
