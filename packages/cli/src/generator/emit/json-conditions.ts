// Conditions as JSON Schema. Each schema matches only where its condition surely holds, so what
// cannot be told from the text is left to the loader.
import {
  choicesOf,
  conditionsOf,
  everyName,
  hasTag,
  isBoolean,
  isLenient,
  isPattern,
  nameOf,
  namePattern,
  needsValue,
  rulesOf,
  runtime,
  settersOf,
  subjectsOf,
  termsOf,
  valueFor,
  type Condition,
  type Rule,
  type Slot,
  type Term,
} from "../../support/runtime.js";
import { literalsPattern } from "./patterns.js";

export type Json = Record<string, unknown>;

const NEVER = { not: {} };

export function isIndirect({ field }: Slot): boolean {
  return hasTag(field, "expand") || hasTag(field, "file");
}

/** Whether a text may count as unset. No text is an invalid plain string. */
function mayBeIgnored({ field }: Slot): boolean {
  return isLenient(field) && field.type !== runtime.string;
}

/** Whether a text that spells one of its choices surely gives that choice. */
function isReadAsWritten(slot: Slot): boolean {
  return !isIndirect(slot) && !(isLenient(slot.field) && "verify" in slot.field.type);
}

/** One of a variable's names must be there. A list of objects can be given in too many ways to say. */
export function needOf(slot: Slot): Json | undefined {
  if (slot.field.type.kind === "objects") return undefined;
  const names = everyName(slot);
  return names.length > 1
    ? { anyOf: names.map((name) => ({ required: [name] })) }
    : { required: names };
}

function holds(name: string, pattern: string): Json {
  return { required: [name], properties: { [name]: { type: "string", pattern } } };
}

function anyOf(schemas: readonly Json[]): Json {
  const [first = NEVER, ...others] = schemas.filter((each) => each !== NEVER);
  return others.length ? { anyOf: [first, ...others] } : first;
}

export function allOfThem(schemas: readonly Json[]): Json {
  const [first = {}, ...others] = schemas;
  if (schemas.includes(NEVER)) return NEVER;
  return others.length ? { allOf: schemas } : first;
}

function isSet(slot: Slot): Json {
  const names = settersOf(slot)
    .filter((each) => !mayBeIgnored(each))
    .flatMap(everyName)
    .filter((name) => !isPattern(name));
  return anyOf(names.map((name) => holds(name, "\\S")));
}

function isUnset(slot: Slot): Json {
  const names = settersOf(slot).flatMap(everyName);
  if (names.some(isPattern)) return NEVER;
  // To a string, white space is a value, and under `@allowEmpty` so is nothing.
  const text = slot.field.allowEmpty
    ? false
    : { type: "string", pattern: slot.field.type.verbatim ? "^$" : "^\\s*$" };
  return { properties: Object.fromEntries(names.map((name) => [name, text])) };
}

export function conditionOf({ slot, values }: Condition): Json {
  if (!values) return anyOf([isSet(slot), whereAny(slot, "requiredWhen")]);
  const { field } = slot;
  const pattern = `^\\s*(${literalsPattern(field.type, values)})\\s*$`;
  const byDefault =
    field.default === undefined
      ? values.includes(undefined)
      : new RegExp(pattern, "u").test(field.default);
  const isSure = byDefault && !hasTag(field, "defaultWhen");
  return anyOf([
    isReadAsWritten(slot) ? holds(nameOf(slot), pattern) : NEVER,
    isSure ? isUnset(slot) : NEVER,
  ]);
}

/** Matches where a term holds, or with `wanted` false where it does not. */
function termOf(term: Term, wanted: boolean, from: Slot): Json {
  const [subject, ...others] = subjectsOf(term, from);
  if (!subject || others.length) return NEVER;
  const isPositive = wanted !== term.isNegated;
  if (!needsValue(term, subject)) return isPositive ? isSet(subject) : isUnset(subject);
  const values = term.values?.map((text) => valueFor(text, subject)) ?? [true];
  return allOfThem([
    ...conditionsOf(subject.scope).map(conditionOf),
    comparisonOf(subject, values, isPositive),
  ]);
}

function comparisonOf(slot: Slot, values: readonly unknown[], isPositive: boolean): Json {
  const { type } = slot.field;
  const choices = choicesOf(type);
  if (choices)
    return conditionOf({
      text: "",
      slot,
      values: [...choices, undefined].filter((each) => values.includes(each) === isPositive),
    });
  if (type.kind !== "string" || type.nullable || isIndirect(slot) || mayBeIgnored(slot))
    return NEVER;
  const listed = `(${values.map((value) => namePattern(String(value))).join("|")})$`;
  const { default: fallback } = slot.field;
  const byDefault = values.includes(fallback) === isPositive && !hasTag(slot.field, "defaultWhen");
  return anyOf([
    holds(nameOf(slot), isPositive ? `^${listed}` : `^(?!${listed})[\\s\\S]`),
    byDefault ? isUnset(slot) : NEVER,
  ]);
}

function whereHolds([condition]: Rule, from: Slot): Json {
  return allOfThem(termsOf(condition).map((term) => termOf(term, true, from)));
}

function whereAny(slot: Slot, tagName: string): Json {
  return anyOf(rulesOf(slot.field, tagName).map((rule) => whereHolds(rule, slot)));
}

function whereFails([condition]: Rule, from: Slot): Json {
  return anyOf(termsOf(condition).map((term) => termOf(term, false, from)));
}

/** What a variable's or group's `@requiredWhen`, `@defaultWhen` and `@forbiddenWhen` demand. */
export function rulesFor(slot: Slot): Json[] {
  const { field } = slot;
  const defaults = rulesOf(field, "defaultWhen");
  const hasNoDefault = defaults
    .filter(([, text]) => text !== undefined)
    .map((rule) => whereFails(rule, slot));
  const lacksDefault =
    !field.optional &&
    field.default === undefined &&
    defaults.length > 0 &&
    !hasTag(field, "computed");
  const isForbidden = isBoolean(field.type) ? isTrue(slot) : isSet(slot);
  const demands: [Json[], Json | undefined][] = [
    // What a required group demands is with its variables, as for a group that is set.
    [[whereAny(slot, "requiredWhen"), ...hasNoDefault], field.env ? needOf(slot) : undefined],
    [lacksDefault ? hasNoDefault : [NEVER], needOf(slot)],
    [[whereAny(slot, "forbiddenWhen")], isForbidden === NEVER ? undefined : { not: isForbidden }],
  ];
  return demands.flatMap(([conditions, then]) => {
    const condition = allOfThem([...conditionsOf(slot.scope).map(conditionOf), ...conditions]);
    return then && condition !== NEVER ? { if: condition, then } : [];
  });
}

function isTrue(slot: Slot): Json {
  const isReadable = choicesOf(slot.field.type) && isReadAsWritten(slot);
  return isReadable
    ? holds(nameOf(slot), `^\\s*(${literalsPattern(slot.field.type, [true])})\\s*$`)
    : NEVER;
}
