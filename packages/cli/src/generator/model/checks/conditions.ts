// Checks the terms of each condition against the variables that they name.
import { errorAt, warningAt, type Diagnostic, type Fix } from "../../../support/diagnostics.js";
import { adding, likelyChoices, OPTIONAL } from "../../../support/fixes.js";
import {
  choicesOf,
  describeSlot,
  everyName,
  formOf,
  hasTag,
  isBoolean,
  isPattern,
  isSecret,
  nameOf,
  needsValue,
  pathOf,
  rulesOf,
  subjectsOf,
  termsOf,
  valueFor,
  type AnyType,
  type Slot,
  type Term,
} from "../../../support/runtime.js";
import { choiceHint, closest } from "../../../support/suggest.js";
import type { Evaluated } from "../build/config.js";
import { isInside, withRuledGroups } from "../build/ruled-groups.js";
import { CONDITIONS, soundTags } from "../build/rules.js";
import { conditionIn } from "../tags/condition-syntax.js";
import { derivedName } from "../tags/names.js";
import type { Tag } from "../tags/tag.js";

const COMPARABLE = /^(string|number|duration|size|bigint|boolean|literal)$/;

export function checkConditions({ slots, origins }: Evaluated): Diagnostic[] {
  return withRuledGroups(slots).flatMap((slot) => {
    const { tags = {}, key = "" } = origins.get(slot.field) ?? {};
    const problems = CONDITIONS.flatMap((name) =>
      hasTag(slot.field, name) ? soundTags(tags[name]) : [],
    ).flatMap((tag) =>
      termsOf(conditionIn(tag)).flatMap((term) => {
        const problem = problemWith(term, tag, slot, slots);
        if (!problem) return [];
        return errorAt(tag.at, `${tag.spelling} ${problem}`, ...fixesFor(term, tag, slot, slots));
      }),
    );
    const at = tags.forbiddenWhen?.at;
    return at && !problems.length && !tags.required && isTrapped(slot)
      ? warningAt(
          at,
          `${key} is required, so nothing loads while it is forbidden; add a ? or a default, or if it is meant, add @required`,
          OPTIONAL,
          adding("@required"),
        )
      : problems;
  });
}

/** Why a term cannot stand in a tag of this variable. */
export function problemWith(
  term: Term,
  tag: Pick<Tag, "name">,
  from: Slot,
  slots: readonly Slot[],
): string | undefined {
  const subjects = subjectsOf(term, from);
  const [subject] = subjects;
  if (!subject)
    return `names ${term.name}, which is not a variable of this config; ${nameHint(term.name, slots)}`;
  const name = nameOf(subject);
  if (subjects.some(({ field }) => hasTag(field, "computed")))
    return `names ${name}, whose @defaultFrom is computed after conditions are decided; use @checkedBy or @defaultFrom here`;
  if (from.field.type.kind === "group" && subjects.some((each) => isInside(each, from)))
    return `names ${name}, which is in the group itself; put the condition on the group's other variables`;
  const isOwn = pathOf(subject) === pathOf(from);
  if (isOwn && (tag.name === "requiredWhen" || !needsValue(term, subject)))
    return `names its own variable, ${name}; name another`;
  if (!needsValue(term, subject)) return undefined;
  if (subjects.some(({ field }) => isSecret(field)))
    return `compares the value of ${name}, which is secret, and messages would give it away; ${term.values ? `test only that it is set, as in ${term.name}` : "use @checkedBy"}`;
  const { type } = subject.field;
  if (!isComparable(type))
    return `compares ${name}, which is not a boolean, a choice, a string or a number; test only that it is set, or use @checkedBy`;
  const wrong = wrongValue(term, subjects);
  if (wrong === undefined) return undefined;
  const choices = choicesOf(type)?.map(String);
  return `compares ${name} with ${wrong}, which it cannot be; ${choices ? choiceHint(wrong, choices) : `it is ${type.expected}`}`;
}

function wrongValue({ values }: Term, subjects: readonly Slot[]): string | undefined {
  return values?.find((text) => subjects.every((each) => valueFor(text, each) === undefined));
}

function nameHint(name: string, slots: readonly Slot[]): string {
  const guess = likelyName(name, slots);
  return guess ? `did you mean ${guess}?` : "declare a property for it";
}

function likelyName(name: string, slots: readonly Slot[]): string | undefined {
  const names = slots.flatMap(everyName).filter((each) => !isPattern(each));
  return (
    closest(name, names) ??
    closest(derivedName(name), names) ??
    names.find((each) => each.endsWith(`_${name}`))
  );
}

/** The condition with each name or value that the message suggests. */
function fixesFor(term: Term, tag: Tag, from: Slot, slots: readonly Slot[]): Fix[] {
  const subjects = subjectsOf(term, from);
  const [subject] = subjects;
  const wrong = subject ? wrongValue(term, subjects) : term.name;
  if (wrong === undefined || (subject && isSecret(subject.field))) return [];
  const words = subject
    ? likelyChoices(wrong, choicesOf(subject.field.type)?.map(String) ?? [])
    : [likelyName(wrong, slots) ?? []].flat();
  return words.map((word) => ({
    kind: "condition",
    text: conditionIn(tag).replace(subject ? /(?<=[=|])[^&|]+/g : /(?<=(^|&)!?)[^!=&]+/g, (each) =>
      each === wrong ? word : each,
    ),
    words: 1,
  }));
}

function isComparable(type: AnyType): boolean {
  const form = formOf(type);
  if (form.kind === "either") return form.members.some(isComparable);
  return form.kind === "custom"
    ? /^(string|number|boolean)\b/.test(form.label)
    : COMPARABLE.test(form.kind);
}

/** Whether a variable can neither be set nor be left out while it is forbidden. */
function isTrapped(slot: Slot): boolean {
  const { field } = slot;
  const comparesItself = rulesOf(field, "forbiddenWhen")
    .flatMap(([condition]) => termsOf(condition))
    .some((term) => subjectsOf(term, slot).some((subject) => pathOf(subject) === pathOf(slot)));
  return (
    hasTag(field, "forbiddenWhen") &&
    describeSlot(slot).required &&
    !isBoolean(field.type) &&
    !comparesItself
  );
}
