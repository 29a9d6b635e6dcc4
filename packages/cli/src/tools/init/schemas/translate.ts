// Chooses, of the ways to write a variable with tags, the one whose loader agrees with the schema.
import { isSame, type Outcome } from "../../code/schemas/behaviour.js";
import type { Variable } from "../../code/schemas/variables.js";
import type { DraftTag } from "../infer.js";
import { hasValue, isAbsent, isRefused, outcomesOf, textOf, written } from "./defaults.js";
import type { Form } from "./form.js";
import type { Load, Property } from "./trial.js";

export interface Translation {
  readonly form: Form;
  /** About empty values. */
  readonly tags: readonly DraftTag[];
  /** The loader, with the variable's first default if it is `hasDefaults`, and else as if it were optional. */
  readonly load: Load;
  readonly hasDefaults: boolean;
}

export interface Candidate extends Property {
  readonly emptiness: readonly DraftTag[];
  readonly hasDefaults: boolean;
}

const EMPTINESS: readonly (readonly DraftTag[])[] = [[], [["allowEmpty"]], [["notEmpty"]]];

/** zod's `stringbool` alone takes these. Their refusal is reported. */
export const RARE_BOOLEANS = ["enabled", "disabled"];

export function candidatesFor(variable: Variable, form: Form, isSecret: boolean): Candidate[] {
  const outcomes = outcomesOf(variable);
  const first = outcomes.find(hasValue);
  const isNull = first?.value === null;
  const defaults: DraftTag[] =
    first && !isNull ? [["default", { written: written(textOf(first.value, form)) }]] : [];
  const isKnown = outcomes.every(({ kind }) => kind !== "unknown");
  const ways = [
    {
      hasDefaults: true,
      optional: outcomes.some(isAbsent),
      type: isNull ? `${form.type} | null` : form.type,
      tags: defaults,
    },
    { hasDefaults: false, optional: true, type: form.type, tags: [] },
  ];
  return ways
    .filter(({ hasDefaults }) =>
      hasDefaults ? isKnown : !isKnown || !!first || outcomes.length > 1,
    )
    .flatMap((way) =>
      EMPTINESS.map((emptiness) => ({
        ...way,
        emptiness,
        tags: [...form.tags, ...way.tags, ...emptiness, ...(isSecret ? [["secret"] as const] : [])],
      })),
    );
}

/** The best with the defaults as tags, and the best with a default that code gives. */
export function translationsOf(
  variable: Variable,
  form: Form,
  candidates: readonly Candidate[],
  loaderOf: (property: Property) => Load | undefined,
): Translation[] {
  const sound = candidates.flatMap((candidate): Translation[] => {
    const { emptiness: tags, hasDefaults } = candidate;
    const load = loaderOf(candidate);
    return load && agrees(variable, { form, tags, load, hasDefaults })
      ? [{ form, tags, load, hasDefaults }]
      : [];
  });
  return [true, false].flatMap((hasDefaults) => {
    const own = sound.filter((each) => each.hasDefaults === hasDefaults);
    return (
      own.find((each) => keepsEmpty(variable, each)) ??
      own.find((each) => takesEmptyAsUnset(variable, each)) ??
      []
    );
  });
}

function takesEmptyAsUnset(variable: Variable, translation: Translation): boolean {
  const { tags, form } = translation;
  const outcomes = outcomesOf(variable);
  // In a mode that has no default it is required, and then an empty string or list would load.
  if (
    variable.modes.length &&
    outcomes.some(isRefused) &&
    !outcomes.some(isAbsent) &&
    /^(text|list)$/.test(form.family)
  )
    return tags.some(([name]) => name === "notEmpty");
  return !tags.length && !losesEmpty(variable, translation);
}

function agrees(variable: Variable, { form, load, hasDefaults }: Translation): boolean {
  const values = outcomesOf(variable).filter(hasValue);
  const [first, ...later] = values;
  const keepsDefaults =
    (!first || isSame(load(undefined), first)) &&
    (first?.value !== null || !variable.modes.length) &&
    later.every((each) => each.value === "" || isSame(load(textOf(each.value, form)), each));
  const keepsWord = ([word, was]: readonly [string, Outcome]): boolean => {
    const now = load(word);
    const isForgiven =
      form.family === "boolean" &&
      RARE_BOOLEANS.every((rare) => hasValue(variable.behaviour.on(rare))) &&
      variable.behaviour.on("maybe").kind === "refused" &&
      RARE_BOOLEANS.includes(word);
    // Without its default, the loader gives nothing for a word that it takes for unset.
    return isForgiven || isSame(was, !hasDefaults && isAbsent(now) ? variable.unset : now);
  };
  return (!hasDefaults || keepsDefaults) && variable.behaviour.words.every(keepsWord);
}

/** Whether the schema takes an empty value for an unset one. */
export function isEmptyUnset({ dropsEmpty, behaviour, unset, modes }: Variable): boolean {
  return (
    !!dropsEmpty || (unset.kind !== "unknown" && !modes.length && isSame(behaviour.on(""), unset))
  );
}

export function keepsEmpty(variable: Variable, { load, tags, hasDefaults }: Translation): boolean {
  // `@notEmpty` gives way to a default, which this loader lacks.
  if (!hasDefaults && tags.some(([name]) => name === "notEmpty")) return false;
  // Under `@requiredWhen`, an empty value is refused whatever the other tags say.
  const outcomes = outcomesOf(variable);
  if (outcomes.some(isRefused) && outcomes.some(isAbsent)) return false;
  const was = variable.behaviour.on("");
  // "" beside a default is refused only by way of `@allowEmpty`, which would read as its opposite.
  if (was.kind === "refused" && tags.some(([name]) => name === "allowEmpty")) return false;
  if (isEmptyUnset(variable)) return isSame(load(""), load(undefined));
  // This loader has one default at most, and the real one may have another.
  const isLuck =
    (!hasDefaults || (variable.modes.length > 0 && !tags.length)) &&
    isSame(load(""), load(undefined));
  return !isLuck && isSame(load(""), was);
}

/** The 0 that `Number` makes of an empty text is no value that anybody meant, and no parser can give it. */
function losesEmpty({ behaviour }: Variable, { load, form }: Translation): boolean {
  return (
    form.family !== "number" &&
    form.family !== "list" &&
    hasValue(behaviour.on("")) &&
    load("").kind === "refused"
  );
}
