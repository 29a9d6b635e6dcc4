// Compares conditions directly. Only a variable whose signature has changed needs a search.
import type { NameGroups } from "../environments/name-groups.js";
import { termsIn, type Property, type Rule } from "../properties/property.js";
import { keyOf } from "../types/grammar.js";

/**
 * All that decides when a property is read and required. While it stays the same, the variable has
 * not changed, even if one that it depends on has: that is reported there.
 */
export function signatureOf(property: Property, nameGroups: NameGroups): string {
  const { field, fileNames } = property;
  const presenceOf = ({ guards, members, field }: Property): unknown[] => [
    guards.map((guard) =>
      "anyOf" in guard
        ? [sharedIds(guard.anyOf, nameGroups), rulesKeyOf(guard.group?.rules ?? [], nameGroups)]
        : [oldIds([guard.discriminant], nameGroups), guard.values],
    ),
    // A member that has gone may have been all that made an entry exist.
    oldIds(members, nameGroups),
    !!field.allowEmpty,
  ];
  const subjects = termsIn(property).flatMap((term) => term.subjects);
  return keyOf([
    sharedIds([property], nameGroups),
    presenceOf(property),
    ownNeedOf(property, nameGroups),
    [field.notEmpty, field.type.emptiable, fileNames.length].map(Boolean),
    // In a group that is absent, a variable with a default has no value.
    subjects.map((subject) => [subject.field.type.kind, presenceOf(subject)]),
  ]);
}

/** What a property itself says about being required: its `?`, its having a default, its rules. */
export function ownNeedOf(property: Property, nameGroups: NameGroups): string {
  const { field, rules, computedBy, isFamily } = property;
  const isOptional = !!field.optional || (isFamily && !field.notEmpty);
  return keyOf([
    field.default !== undefined || computedBy ? "default" : isOptional,
    rulesKeyOf(rules, nameGroups),
  ]);
}

function rulesKeyOf(rules: readonly Rule[], nameGroups: NameGroups): unknown[] {
  return rules.map(({ tag, terms, text }) => [
    tag,
    text === undefined,
    terms.map((term) => [oldIds(term.subjects, nameGroups), term.values, term.isNegated]),
  ]);
}

/** The name groups that an old environment can set. */
function oldIds(properties: readonly Property[], nameGroups: NameGroups): number[] {
  const groups = properties.flatMap(nameGroups).filter(({ olds }) => olds.length);
  return [...new Set(groups.map(({ id }) => id))].sort();
}

/** The name groups that both revisions read. */
function sharedIds(properties: readonly Property[], nameGroups: NameGroups): number[] {
  return oldIds(properties, (each) => nameGroups(each).filter(({ nexts }) => nexts.length));
}
