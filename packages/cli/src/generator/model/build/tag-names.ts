// The names that tags give.
import type { Fix } from "../../../support/diagnostics.js";
import { closest } from "../../../support/suggest.js";
import {
  derivedName,
  derivedNames,
  ownStep,
  writtenNames,
  type Naming,
  type Step,
} from "../tags/names.js";
import { TAG_NAMES } from "../tags/table.js";
import type { Tag } from "../tags/tag.js";
import { refuse, type FieldContext } from "./context.js";
import type { PendingTags } from "./pending-tags.js";

export interface Names {
  readonly names: readonly string[];
  readonly absolute: boolean;
  /** No tag names it, in a mode that reads only those that do. */
  readonly isUntagged: boolean;
  /** The names are the spellings that flexible naming derives. */
  readonly isFlexible?: boolean;
}

/** The names in a tag such as `@env A|B`. None where another library's tag holds only options. */
export function namesIn(tag: Tag | undefined, pending: PendingTags, naming: Naming): string[] {
  if (!tag) return [];
  const isList = tag.name === "absolute" || tag.name === "renamedFrom";
  const text =
    naming === "path" && tag.name !== "absolute" ? tag.value.replace(/,.*/, "") : tag.value;
  if (!text) return [];
  const names = text.split(isList ? /[|,]/ : "|").map((name) => name.trim());
  if (!isList && text.includes(",")) {
    const [name = "", ...rest] = text.split(",").map((part) => part.trim());
    const tags = rest.map((option) =>
      option === "optional" ? "and a ? on the property" : goOption(option),
    );
    const fix = tags.includes(undefined) ? [name, ...rest].join("|") : [name, ...tags].join(" ");
    const written = `${name ? `${tag.spelling} ` : ""}${fix.trim()}`;
    const fixes: Fix[] = rest.includes("optional") ? [] : [{ kind: "tag", text: written }];
    pending.fail(tag, `takes no commas; write ${written}`, ...fixes);
  } else if (names.some((name) => !name || /[\s=\0<>]/.test(name))) {
    pending.fail(
      tag,
      `needs a name with no spaces or "=", as in ${tag.spelling} DATABASE_URL; a description goes before the tags`,
    );
  }
  return names;
}

/** The tag for an option in a Go tag, such as `required` or `default=3`. */
function goOption(option: string): string | undefined {
  const [word = "", value] = option.split("=");
  const name = /^[a-z]/.test(word) ? closest(word, TAG_NAMES) : undefined;
  return name && `@${name}${value ? ` ${value}` : ""}`;
}

export function variableNames(
  key: string,
  pending: PendingTags,
  context: FieldContext,
  written = namesIn(pending.take("env"), pending, context.naming),
): Names {
  const { steps, naming } = context;
  const absolute = pending.take("absolute");
  if (absolute) {
    const names = [namesIn(absolute, pending, naming), written].find((some) => some.length) ?? [
      derivedName(key),
    ];
    return { names, absolute: true, isUntagged: false };
  }
  if (written.length)
    return { names: writtenNames(steps, written, naming), absolute: false, isUntagged: false };
  if (!derivedName(key))
    refuse(context, "has no letters or digits to make a name from; add @env NAME");
  return {
    names: derivedNames(steps, key, naming),
    absolute: false,
    isUntagged: naming === "explicit" || naming === "path",
    isFlexible: naming === "flexible",
  };
}

/** The prefix that `@prefix` or `@env` writes on a group. The property's own tag wins over its type's. */
export function writtenPrefix(
  pending: PendingTags,
  naming: Naming,
): { tag: Tag; names: string[] } | undefined {
  const tags = [pending.take("prefix"), pending.take("env")].filter((tag) => tag !== undefined);
  const [tag, other] = tags.sort((a, b) => Number(!!a.travelled) - Number(!!b.travelled));
  if (!tag) return undefined;
  if (other && !other.travelled)
    pending.reject(other, `and ${tag.spelling} both give this group a prefix; keep one`, {
      other: tag,
    });
  const names = namesIn(tag, pending, naming);
  return names.length || tag.quoted ? { tag, names: names.length ? names : [""] } : undefined;
}

/** What a group adds to the names inside it. */
export function groupSteps(
  key: string,
  pending: PendingTags,
  { steps, naming }: FieldContext,
): readonly Step[] {
  const flatten = pending.take("flatten");
  const prefix = writtenPrefix(pending, naming);
  if (flatten && !(flatten.travelled && prefix && !prefix.tag.travelled)) return steps;
  return [...steps, prefix ? { written: prefix.names } : ownStep(key)];
}
