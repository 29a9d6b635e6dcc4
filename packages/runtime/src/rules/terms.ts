// The grammar of conditions, and the variables that they name.
import type { AnyField, Tag } from "../core/schema.js";
import { nameOf, slotsOf, type Scope, type Slot } from "../core/scope.js";
import { isSecret, SECRET } from "../core/secrets.js";
import { tryText } from "../core/text.js";
import type { AnyType } from "../core/type.js";
import { parseBoolean } from "../parse/choices.js";
import { parseNumber } from "../parse/numbers.js";
import { attempt } from "../support/objects.js";
import { objectsRound, referents, variablesIn } from "../tags/referents.js";

/** `NAME`, `!NAME`, `NAME=a|b` or `NAME!=a|b`. */
export interface Term {
  readonly name: string;
  readonly isNegated: boolean;
  readonly values: readonly string[] | undefined;
}

/** One `@requiredWhen`, `@forbiddenWhen` or `@defaultWhen`. Only the last may have a text. */
export type Rule = readonly [condition: string, text?: string];

export interface RuleTag extends Tag {
  readonly rules: readonly Rule[];
}

/** A field's rules, or those of one tag. */
export function rulesOf(field: AnyField, tagName?: string): Rule[] {
  return (field.tags ?? []).flatMap((tag) =>
    "rules" in tag && (tagName ?? tag.name) === tag.name ? (tag as RuleTag).rules : [],
  );
}

export function termsOf(condition: string): Term[] {
  return condition.split("&").map((text) => {
    const [, not, name = "", operator, values] = /^(!?)(.*?)(?:(!?=)(.*))?$/.exec(text) ?? [];
    return { name, isNegated: !!not || operator === "!=", values: values?.split("|") };
  });
}

/** The variable that a term names: as a reference does, or else itself. Branches may each have one. */
export function subjectsOf({ name }: Term, from: Slot): Slot[] {
  const byFullName = (scope: Scope): Slot[] =>
    [...(scope.shape?.prefixes ?? []), ""].flatMap(
      (prefix) => variablesIn(scope).get(scope.prefix + prefix + name) ?? [],
    );
  const referred = [...referents(name, from)];
  const found = referred.length ? referred : objectsRound(from).flatMap(byFullName);
  const [nearest] = found;
  return found.filter(
    (slot, at) =>
      nameOf(slot) === nameOf(nearest ?? slot) &&
      found.findIndex(({ field }) => field === slot.field) === at,
  );
}

/**
 * The variables that set a property. `SHARDS_0_HOST` sets `shards`, but an `@absolute` `REGION`
 * in its items does not, since it stands for no index.
 */
export function settersOf(slot: Slot): Slot[] {
  const isList = slot.field.type.kind === "objects";
  return slotsOf(slot).filter((each, at) => !(isList && at > 0 && each.field.absolute));
}

/** The label tells a boolean that a parser of the user's reads, too. */
export function isBoolean({ label }: AnyType): boolean {
  return /^(boolean|true|false)( \| null)?$/.test(label);
}

/** Whether a term is about a variable's value, not about its being set. */
export function needsValue(term: Term, { field }: Slot): boolean {
  return !!term.values || isBoolean(field.type);
}

/** What a text in a condition stands for, or undefined if the type cannot take it. */
export function valueFor(text: string, slot: Slot): unknown {
  const { type } = slot.field;
  if (type.kind !== "custom")
    return attempt(() => tryText(type, text, { ...slot, name: "", text }));
  if (isBoolean(type)) return parseBoolean(text);
  return type.label.startsWith("number") ? parseNumber(text) : text;
}

/** A condition in words, with its variables' full names. */
export function inWords(condition: string, from: Slot): string {
  return termsOf(condition)
    .map((term) => {
      const [subject] = subjectsOf(term, from);
      const name = subject ? nameOf(subject) : term.name;
      if (subject && needsValue(term, subject) && subject.scope.mask?.keys.has(subject.key))
        return `${name} calls for it`;
      const state =
        term.values?.join(" or ") ?? (subject && isBoolean(subject.field.type) ? "true" : "set");
      return `${name} is ${term.isNegated ? "not " : ""}${state}`;
    })
    .join(" and ");
}

export function shownDefault(field: AnyField, text: string): string {
  return isSecret(field) ? SECRET : JSON.stringify(text);
}
