// The tags that give an unset variable what the schema gave it.
import { stringLiteral } from "../../../generator/emit/code.js";
import type { Constant } from "../../code/evaluate/values.js";
import { isSame, UNSURE, type Outcome } from "../../code/schemas/behaviour.js";
import type { Mode } from "../../code/schemas/schema.js";
import type { Variable } from "../../code/schemas/variables.js";
import type { DraftTag } from "../infer.js";
import type { Form } from "./form.js";

export interface Absence {
  readonly optional: boolean;
  readonly tags: readonly DraftTag[];
}

/** What the config's own NODE_ENV can be, since a condition may name only those values. */
export interface ModeVariable {
  readonly choices: readonly unknown[] | undefined;
  readonly isRequired: boolean;
  readonly hasDefault: boolean;
}

/** The text that a value is read from. */
export function textOf(value: Constant, form?: Form): string {
  if (!Array.isArray(value)) return String(value);
  const separator = form?.separator ?? ",";
  const items = value.map(String);
  const isPlain = items.every(
    (item) => item && item === item.trim() && !item.includes(separator) && !/^["'[]/.test(item),
  );
  return isPlain ? items.join(separator) : JSON.stringify(items);
}

/** In quotes, unless it is a number or a plain word, since quotes say that a text is meant as it stands. */
export function written(text: string): string {
  return /^(-?\d[\d.]*|(?!undefined$|null$)[a-z]+)$/.test(text) ? text : stringLiteral(text);
}

export function outcomesOf({ unset, modes }: Variable): Outcome[] {
  return [unset, ...modes.map(([, outcome]) => outcome)];
}

/** What an unset variable gives, if that is the same in every mode. */
export function sharedOutcome(variable: Variable): Outcome {
  return outcomesOf(variable).every((each) => isSame(each, variable.unset))
    ? variable.unset
    : UNSURE;
}

export function hasValue(outcome: Outcome): outcome is Extract<Outcome, { kind: "value" }> {
  return outcome.kind === "value" && outcome.value !== undefined;
}

export function isRefused({ kind }: Outcome): boolean {
  return kind === "refused";
}

export function isAbsent(outcome: Outcome): boolean {
  return outcome.kind === "value" && outcome.value === undefined;
}

/** Undefined where tags cannot say it. `textFor` gives undefined for a value that no text is read as. */
export function absenceOf(
  variable: Variable,
  textFor: (value: Constant) => string | undefined,
  mode: ModeVariable,
): Absence | undefined {
  const { unset } = variable;
  const outcomes = outcomesOf(variable);
  const optional = outcomes.some(isAbsent);
  const texts = new Map(
    outcomes.filter(hasValue).map((outcome) => [outcome as Outcome, textFor(outcome.value)]),
  );
  if (outcomes.some(({ kind }) => kind === "unknown") || [...texts.values()].includes(undefined))
    return undefined;
  const spelt = (outcome: Outcome): string =>
    texts.has(outcome) ? written(texts.get(outcome) ?? "") : "undefined";
  const cases = variable.modes.flatMap(([name, outcome]) =>
    conditionsOf(name, mode).map((condition) => ({ condition, outcome })),
  );
  // A case without a default needs a tag only to keep a later default away.
  const lastDefault = hasValue(unset)
    ? cases.length
    : cases.findLastIndex(({ outcome }) => hasValue(outcome));
  const tags = cases
    .slice(0, lastDefault + 1)
    .map(({ condition, outcome }): DraftTag => [
      "defaultWhen",
      { written: `${condition} ${spelt(outcome)}` },
    ]);
  if (hasValue(unset)) tags.push(["default", { written: spelt(unset) }]);
  if (!optional || !outcomes.some(isRefused)) return { optional, tags };
  const [[only] = [], another] = variable.modes;
  if (unset.kind !== "refused" || only !== "development" || another) return undefined;
  const conditions = [
    ...(can(mode, "production") ? ["NODE_ENV=production"] : []),
    ...(mode.isRequired ? [] : ["!NODE_ENV"]),
  ];
  return { optional, tags: conditions.map((condition) => ["requiredWhen", condition]) };
}

function can({ choices }: ModeVariable, value: string): boolean {
  return choices?.includes(value) ?? true;
}

/** envalid looks at NODE_ENV as it is set, and not at its default. */
function conditionsOf(name: Mode, mode: ModeVariable): string[] {
  const isSet = mode.isRequired ? [] : ["NODE_ENV"];
  if (name === "test") return can(mode, "test") ? [[...isSet, "NODE_ENV=test"].join("&")] : [];
  return [can(mode, "production") ? [...isSet, "NODE_ENV!=production"].join("&") : "NODE_ENV"];
}
