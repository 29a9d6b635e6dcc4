// How a condition is written, and the spelling that works where it has spaces in it.
import type { Fix } from "../../../support/diagnostics.js";
import type { Tag } from "./tag.js";

const NAME = String.raw`[^\s!=&|]+`;
const TERM = String.raw`(!?${NAME}|${NAME}!?=[^\s&|=][^\s&|]*(\|[^\s&|]+)*)`;
const CONDITION = new RegExp(`^${TERM}(&${TERM})*$`);

const FORMS = "NAME, !NAME, NAME=a|b or NAME!=a|b, or several joined by &";
const FOR_OR = 'for "or", repeat the tag';

export function conditionIn(tag: Tag): string {
  return tag.name === "defaultWhen" ? (tag.condition ?? "") : tag.value;
}

export function isSound(tag: Tag): boolean {
  return CONDITION.test(conditionIn(tag));
}

/** What is wrong with a condition that is not sound. */
export function syntaxProblem(tag: Tag, isSecret: boolean): string {
  const condition = conditionIn(tag);
  const fix = spacingFix(tag, isSecret);
  if (fix) return `takes a condition with no spaces; ${fix}`;
  if (/\s/.test(condition))
    return `takes a condition with no spaces: ${FORMS}; a description goes before the tags`;
  return `has a malformed condition; write ${FORMS}${/^[^=]*\|/.test(condition) ? `; ${FOR_OR}` : ""}`;
}

/** For a `@defaultWhen` whose default starts with the rest of its condition, as in `STAGE = dev x`. */
export function spillProblem(tag: Tag, isSecret: boolean): string | undefined {
  const fix = tag.name === "defaultWhen" && !tag.quoted && spacingFix(tag, isSecret);
  return fix
    ? `ends its condition at the first space, and takes the rest for the default; ${fix}`
    : undefined;
}

function spacingFix(tag: Tag, isSecret: boolean): string | undefined {
  const joined = withoutSpaces(tag, isSecret);
  if (typeof joined !== "object") return joined;
  return `write ${tag.spelling} ${joined.text}${tag.name === "defaultWhen" ? " and then the default" : ""}`;
}

export function spacingFixes(tag: Tag, isSecret: boolean): Fix[] {
  const joined = withoutSpaces(tag, isSecret);
  return typeof joined === "object" && !tag.quoted ? [joined] : [];
}

/** The condition that was meant, or else advice that does not spell it out. */
function withoutSpaces(
  tag: Tag,
  isSecret: boolean,
): (Fix & { kind: "condition" }) | string | undefined {
  const hasDefault = tag.name === "defaultWhen";
  const all = `${hasDefault ? tag.condition : ""} ${tag.value}`.trim().split(/\s+/);
  const [first = "", ...words] = all;
  let joined = first;
  while (words.length && continues(joined, words)) joined += words.shift() ?? "";
  if (joined === first) return undefined;
  const condition = joined.replace(/([=&|])\1+/g, "$1").replace(/(?<=[=|])(["'])(.*?)\1/g, "$2");
  if (/(^|&)[^=&]*\||\|[^&|]*=/.test(condition)) return FOR_OR;
  if (!CONDITION.test(condition)) return undefined;
  // With no word left for the default, the last one may have been it.
  if (isSecret && hasDefault && !words.length) return "write it as in NAME=value";
  return { kind: "condition", text: condition, words: all.length - words.length };
}

/** Whether an operator ties the next word to the condition so far. */
function continues(condition: string, [next = "", ...others]: readonly string[]): boolean {
  const hasValue = /=[^&]*$/.test(condition);
  if (/(^|&)!$|[&|]$|(^|&)[^=&]+=+$/.test(condition)) return true;
  // An operator with nothing after it, as in `@defaultWhen A=x |`, is the default.
  if (!others.length && /^[!=&|]+$/.test(next)) return false;
  return /^[&|]/.test(next) || (!hasValue && /^!?=/.test(next));
}
