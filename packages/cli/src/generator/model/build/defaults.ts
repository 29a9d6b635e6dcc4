import { hasTag, type AnyField } from "../../../support/runtime.js";
import { allOf, type Tag, type Tags } from "../tags/tag.js";
import { textOfDefault } from "./behaviour.js";
import { soundTags } from "./rules.js";

/** A field with one of its written defaults, of `@default` or `@defaultWhen`, in force. */
export interface WrittenDefault {
  readonly field: AnyField & { readonly default: string };
  readonly tag: Tag;
}

export function defaultsOf(field: AnyField, tags: Tags = {}): WrittenDefault[] {
  const conditional = hasTag(field, "defaultWhen") ? soundTags(tags.defaultWhen) : [];
  const plain = field.default === undefined ? [] : allOf(tags.default);
  return [...conditional, ...plain].flatMap((tag) => {
    const text = textOfDefault(tag);
    return text === undefined ? [] : { field: { ...field, default: text }, tag };
  });
}
