import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { isNearMiss } from "../../../support/runtime.js";
import { TAGS } from "../../model/tags/table.js";
import type { Tag } from "../../model/tags/tag.js";

/** A tag that takes no value, with only its variant left of the text after it: `@dotenv literal`. */
export function withoutProse(tag: Tag, diagnostics: Diagnostic[]): Tag {
  const { variant } = TAGS[tag.name];
  const [first = "", ...rest] = tag.value.split(/\s+/);
  const word = first.replace(/^["'`]|["'`.,;:]+$/g, "");
  if (!variant || !word) return { ...tag, value: "" };
  if (word === variant) return { ...tag, value: variant };
  if (!rest.length || isNearMiss(word, variant)) {
    const message = `${tag.spelling} ${word} is read as plain ${tag.spelling}; write ${tag.spelling} ${variant}, or put a description before the tags`;
    diagnostics.push(
      warningAt(
        tag.at,
        message,
        ...(rest.length ? [] : [{ kind: "value", text: variant } as const]),
      ),
    );
  }
  return { ...tag, value: "" };
}
