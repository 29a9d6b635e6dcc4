// What the loader would do with an environment of which only the telling parts are chosen.
import { hasTag, isBoolean } from "../../../support/runtime.js";
import type { Guard, Reader, Rule } from "../side.js";
import { parse, spellingsOf } from "../types/samples.js";
import type { NameGroup, NameGroups } from "./name-groups.js";

/** A value that is fine, and that no rule names. */
export const OTHER = Symbol("other");
const INVALID = Symbol("invalid");

export type Text = string | typeof OTHER | undefined;

export interface Environment {
  readonly nameGroups: NameGroups;
  /** Whether it is there and not empty. */
  isSet(nameGroup: NameGroup): boolean;
  textOf(nameGroup: NameGroup): Text;
}

export type Fault = "missing" | "empty" | "forbidden" | "twice" | "invalid";

/** Why a reader would refuse the environment. */
export function faultOf(reader: Reader, env: Environment): Fault | undefined {
  const { field, rules } = reader;
  const applies = (tag: Rule["tag"]): boolean =>
    rules.some((rule) => rule.tag === tag && holds(rule, env));
  if (isGiven(reader, env)) return isRead(reader, env) ? faultOfValue(reader, env) : undefined;
  if (reader.isFamily)
    return field.notEmpty && !field.optional && isRead(reader, env) ? "missing" : undefined;
  if (reader.computedBy || defaultOf(reader, env) !== undefined) return undefined;
  const isNeeded = !field.optional || applies("requiredWhen");
  if (!(isNeeded || field.notEmpty) || !isRead(reader, env)) return undefined;
  if (!isEmpty(reader, env)) return isNeeded ? "missing" : undefined;
  const takesEmpty =
    field.allowEmpty ?? (!field.notEmpty && !field.optional && field.type.emptiable);
  return takesEmpty ? undefined : "empty";
}

function faultOfValue(reader: Reader, env: Environment): Fault | undefined {
  const nameGroups = env.nameGroups.get(reader) ?? [];
  const isSetAs = (isFile: boolean): boolean =>
    nameGroups.some((nameGroup) => isFileTo(reader, nameGroup) === isFile && env.isSet(nameGroup));
  if (isSetAs(true) && isSetAs(false)) return "twice";
  const isDecider = nameGroups.some(({ texts }) => texts.length);
  const value = isDecider || hasTag(reader.field, "forbiddenWhen") ? valueOf(reader, env) : OTHER;
  if (value === INVALID) return "invalid";
  const isForbidden =
    (value !== false || !isBoolean(reader.field.type)) &&
    reader.rules.some((rule) => rule.tag === "forbiddenWhen" && holds(rule, env));
  return isForbidden ? "forbidden" : undefined;
}

export function isFileTo(reader: Reader, { olds, nexts }: NameGroup): boolean {
  return [...olds, ...nexts].some((use) => use.reader === reader && use.isFile);
}

export function isGiven(reader: Reader, env: Environment): boolean {
  // An absolute variable of its items makes no item.
  const members = reader.members.filter(({ field }) => !field.absolute);
  return !!sourceOf(reader, env) || members.some((member) => isGiven(member, env));
}

/** The name group that gives a reader its text. */
export function sourceOf(reader: Reader, env: Environment): NameGroup | undefined {
  return env.nameGroups.get(reader)?.find((nameGroup) => env.isSet(nameGroup));
}

export function isRead(owner: { readonly guards: readonly Guard[] }, env: Environment): boolean {
  return owner.guards.every((guard) => {
    if ("values" in guard) return guard.values.includes(String(valueOf(guard.discriminant, env)));
    // A variable that is set makes its own group exist, which spares asking about all the others.
    const own = guard.anyOf.filter((member) => member === owner);
    return [...own, ...guard.anyOf].some((member) => isGiven(member, env));
  });
}

function isEmpty(reader: Reader, env: Environment): boolean {
  const nameGroups = env.nameGroups.get(reader) ?? [];
  return nameGroups.some(
    (nameGroup) => !isFileTo(reader, nameGroup) && env.textOf(nameGroup) === "",
  );
}

export function defaultOf({ field, rules }: Reader, env: Environment): string | undefined {
  const rule = rules.find((each) => each.tag === "defaultWhen" && holds(each, env));
  return rule ? rule.text : field.default;
}

function valueOf(reader: Reader, env: Environment): unknown {
  const source = sourceOf(reader, env);
  if (source) return parsed(reader, env.textOf(source), source);
  const { field } = reader;
  const fallback = field.allowEmpty && isEmpty(reader, env) ? "" : defaultOf(reader, env);
  if (fallback !== undefined) return parsed(reader, fallback);
  return reader.computedBy && OTHER;
}

const VALUES = new WeakMap<Reader, Map<Text, unknown>>();

function parsed(reader: Reader, text: Text, source?: NameGroup): unknown {
  const { grammar } = reader;
  if (typeof text !== "string")
    return source?.texts.length && spellingsOf(grammar) ? INVALID : OTHER;
  // What the user's parser makes of a text is not known, so it is taken to keep it.
  if (grammar.kind === "custom") return text;
  const known = VALUES.get(reader) ?? new Map<Text, unknown>();
  if (!known.has(text)) {
    const value = parse(grammar.type, text);
    VALUES.set(reader, known.set(text, value === undefined ? INVALID : value));
  }
  return known.get(text);
}

function holds({ terms }: Rule, env: Environment): boolean {
  return terms.every(({ subjects, values, isNegated }) => {
    const [first] = subjects;
    if (!values && !(first && isBoolean(first.field.type)))
      return subjects.some((subject) => isGiven(subject, env)) !== isNegated;
    const subject = subjects.find((each) => isRead(each, env));
    const value = subject && valueOf(subject, env);
    const isMatch = values
      ? !!subject && values.some((text) => parsed(subject, text) === value)
      : value === true || (value === OTHER && subject?.grammar.kind === "custom");
    return value !== INVALID && isMatch !== isNegated;
  });
}
