// Warns of conditions that are well formed, but do not do what they seem to.
import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { QUOTE } from "../../../support/fixes.js";
import {
  choicesOf,
  conditionsOf,
  hasTag,
  isBoolean,
  isSecret,
  mayHaveDefault,
  pathOf,
  subjectsOf,
  termsOf,
  type Slot,
} from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import { isInside, withRuledGroups } from "../build/ruled-groups.js";
import { CONDITIONS, soundTags } from "../build/rules.js";
import { conditionIn, spillProblem } from "../tags/condition-syntax.js";
import type { Tag } from "../tags/tag.js";

/** Quotes round a tag's value say that it is meant. */
export function checkIdleRules({ slots, origins }: Evaluated): Diagnostic[] {
  return withRuledGroups(slots).flatMap((slot) =>
    CONDITIONS.filter((name) => hasTag(slot.field, name))
      .flatMap((name) => soundTags(origins.get(slot.field)?.tags[name]))
      .filter((tag) => !tag.quoted && !spillProblem(tag, true))
      .flatMap((tag) => {
        const problem = lostComparison(tag, slot) ?? skippedByGroup(tag, slot, slots);
        const quotable = tag.name === "defaultWhen" ? "default" : "condition";
        const meant = `or if it is meant, put the ${quotable} in quotes`;
        return problem ? warningAt(tag.at, `${tag.spelling} ${problem}, ${meant}`, QUOTE) : [];
      }),
  );
}

const MODE_NAME = /(^|_)(ENV|ENVIRONMENT|MODE|STAGE)$/;

/** prettier-plugin-jsdoc cuts `MODE=production` to `MODE`, which asks little of a choice that always has a value. */
function lostComparison(tag: Tag, from: Slot): string | undefined {
  const terms = termsOf(conditionIn(tag));
  for (const term of terms) {
    const [subject] = subjectsOf(term, from);
    // `MODE&MODE!=production` leaves the default out.
    const isCompared = terms.some(({ name, values }) => name === term.name && values);
    if (!subject || isCompared || term.isNegated || subject.field === from.field) continue;
    const { field, scope } = subject;
    const [choice] = isBoolean(field.type) || isSecret(field) ? [] : (choicesOf(field.type) ?? []);
    const hasDefault = field.default !== undefined;
    const hasValue = hasDefault || (!field.optional && !mayHaveDefault(field));
    // Two settings may well exclude each other: `@forbiddenWhen LOG_LEVEL` on `verbose`.
    const excludes = tag.name === "forbiddenWhen" && hasDefault && !MODE_NAME.test(term.name);
    const mayBeAbsent = conditionsOf(scope).length > conditionsOf(from.scope).length;
    if (choice !== undefined && hasValue && !excludes && !mayBeAbsent)
      return `asks only whether ${term.name} is set, whatever its value; a comment formatter may have cut it; compare the value, as in ${term.name}=${choice}`;
  }
  return undefined;
}

/** An optional group is loaded, and its rules are run, only if one of its variables is set. */
function skippedByGroup(tag: Tag, slot: Slot, slots: readonly Slot[]): string | undefined {
  const group = tag.name === "requiredWhen" && holderOf(slot);
  if (!group || !group.field.optional || hasTag(group.field, "requiredWhen")) return undefined;
  const path = pathOf(group);
  const isMember = (other: Slot): boolean => isInside(other, group);
  const isRequiredMember = (other: Slot): boolean =>
    isMember(other) &&
    !other.field.optional &&
    !mayHaveDefault(other.field) &&
    pathOf(holderOf(other) ?? other) === path;
  const subjects = termsOf(conditionIn(tag)).map((term) => subjectsOf(term, slot));
  const namesOutsiders = subjects.every((some) => some.length && !some.some(isMember));
  return namesOutsiders && !slots.some(isRequiredMember)
    ? `is skipped while no variable of the optional group ${path} is set; make the group required, or give it the same condition`
    : undefined;
}

/** The nearest object round a variable that may be absent: an optional group, or the item of a list. */
function holderOf({ scope }: Slot): Slot | undefined {
  return conditionsOf(scope).findLast(({ values }) => !values)?.slot;
}
