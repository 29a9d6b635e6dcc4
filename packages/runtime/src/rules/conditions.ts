// `@requiredWhen`, `@forbiddenWhen` and `@defaultWhen`.
import { Problem } from "../core/errors.js";
import { once } from "../core/once.js";
import { isBlank, type Reading } from "../core/reading.js";
import type { Run } from "../core/run.js";
import type { AnyField } from "../core/schema.js";
import { pathOf, whenOf, type Slot } from "../core/scope.js";
import { tryText } from "../core/text.js";
import { missingMessage } from "../core/variable.js";
import { isGiven, outcomeFor } from "./outcomes.js";
import { withPlace } from "./places.js";
import {
  inWords,
  isBoolean,
  needsValue,
  shownDefault,
  subjectsOf,
  termsOf,
  valueFor,
  type Rule,
  type RuleTag,
  type Term,
} from "./terms.js";

/** Undefined if a term needs the value of a variable that has an issue. */
export function verdictOn(condition: string, from: Slot): boolean | undefined {
  const verdicts = termsOf(condition).map((term) => {
    const [subject] = subjectsOf(term, from);
    if (!subject || !needsValue(term, subject))
      return subjectsOf(term, from).some(isGiven) !== term.isNegated;
    const outcome = outcomeFor(term, from);
    return outcome && matchesTerm(term, outcome.value, from) !== term.isNegated;
  });
  return verdicts.includes(undefined) ? undefined : !verdicts.includes(false);
}

function matchesTerm(term: Term, value: unknown, from: Slot): boolean {
  if (!term.values) return value === true;
  const subjects = value === undefined ? [] : subjectsOf(term, from);
  return term.values.some((text) => subjects.some((subject) => valueFor(text, subject) === value));
}

/** The words for the first condition that holds. */
function reasonAmong(conditions: readonly string[], reading: Reading): string | undefined {
  const { run } = reading.scope;
  const verdicts = conditions.map((condition) => verdictOn(condition, reading));
  // A rule that was seen to hold stands. Else rules in a circle would each wait on the next one's issue.
  const held = once(run, "held", () => new Map<string, string>());
  const key = `${pathOf(reading)} ${conditions.join(" ")}`;
  const reason = held.get(key) ?? conditions[verdicts.indexOf(true)];
  if (reason === undefined) {
    if (verdicts.includes(undefined)) undecidedIn(run).push(reading);
    return undefined;
  }
  held.set(key, reason);
  return ` when ${inWords(reason, reading)}`;
}

export function undecidedIn(run: Run): Slot[] {
  return once<Slot[]>(run, "undecided", () => []);
}

function missing(reading: Reading, when: string): Problem {
  return new Problem(
    reading.scope.run.options.partial ? "" : missingMessage(reading, when),
    "missing",
  );
}

function anyOfThem(conditions: readonly string[], slot: Slot, lead: string): string {
  return conditions.map((condition) => `${lead} ${inWords(condition, slot)}`).join(", or");
}

/** The words for none of the conditions holding, without a double negative where one can be spared. */
function unlessAny(conditions: readonly string[], slot: Slot): string {
  const [only = "", ...others] = conditions;
  if (others.length || only.includes("&") || !only.includes("!"))
    return only && ` unless${anyOfThem(conditions, slot, "")}`;
  return `${whenOf(slot) ? " and" : " when"} ${inWords(only.replace("!", ""), slot)}`;
}

/** While one of the conditions holds, an optional property is required. */
export function requiredWhen(...conditions: string[]): RuleTag {
  return {
    name: "requiredWhen",
    rules: conditions.map((condition) => [condition]),
    rewrite(reading) {
      const { field, text } = reading;
      if (reading.value !== undefined || (reading.isDefault && text === field.default)) return;
      if (field.allowEmpty ? text !== undefined : !isBlank(text, field.type)) return;
      const when = reasonAmong(conditions, reading);
      if (when === undefined) return;
      if (text === undefined) throw missing(reading, when);
      throw new Problem(`empty, but required${when}; expected ${field.type.expected}`, "empty");
    },
    explain: (_, slot) =>
      `required${anyOfThem(conditions, slot, whenOf(slot) ? `${whenOf(slot)} and` : " when")}`,
  };
}

/** While one of the conditions holds, the variable may not be set, or a boolean not be true. */
export function forbiddenWhen(...conditions: string[]): RuleTag {
  const refuse = (reading: Reading, state: string): void => {
    const when = reasonAmong(conditions, reading);
    if (when === undefined) return;
    const message = `${state}, but not allowed${when}`;
    // A reading has its own place only once its name is settled.
    throw new Problem(
      reading.place === undefined ? withPlace(message, reading) : message,
      "conflict",
    );
  };
  return {
    name: "forbiddenWhen",
    rules: conditions.map((condition) => [condition]),
    found(reading) {
      if (!isBoolean(reading.field.type) && isGiven(reading)) refuse(reading, "set");
    },
    rewrite(reading) {
      const { field, text = "", isDefault } = reading;
      if (isDefault || !isBoolean(field.type) || isBlank(text, field.type)) return;
      if (tryText(field.type, text, reading) === true)
        refuse(reading, reading.secret ? "set" : "true");
    },
    explain: (need, slot) =>
      `${need}; ${isBoolean(slot.field.type) ? "cannot be true" : "not allowed"}${anyOfThem(conditions, slot, " when")}`,
  };
}

/** The first condition that holds gives the default. One with no text gives none. */
export function defaultWhen(...rules: Rule[]): RuleTag {
  const chosen = (reading: Reading): Rule | undefined =>
    rules.find(([condition]) => {
      const verdict = verdictOn(condition, reading);
      if (verdict === undefined) throw new Problem("");
      return verdict;
    });
  return {
    name: "defaultWhen",
    rules,
    found(reading) {
      const { field, text } = reading;
      if ((field.allowEmpty && text !== undefined) || isGiven(reading)) return;
      const rule = chosen(reading);
      if (rule) reading.field = { ...field, default: rule[1] } as AnyField;
    },
    rewrite(reading) {
      if (reading.text !== undefined || reading.value !== undefined || reading.field.optional)
        return;
      const [reason] = chosen(reading) ?? [];
      const others = rules.flatMap(([condition, text]) => (text === undefined ? [] : condition));
      const unless = unlessAny(others, reading);
      throw missing(
        reading,
        reason === undefined ? whenOf(reading) + unless : ` when ${inWords(reason, reading)}`,
      );
    },
    explain(need, slot) {
      const cases = rules.map(
        ([condition, text]) =>
          `${text === undefined ? "has no default" : `defaults to ${shownDefault(slot.field, text)}`} when ${inWords(condition, slot)}`,
      );
      return `${cases.join("; ")}; otherwise ${need}`;
    },
  };
}
