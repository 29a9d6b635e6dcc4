// The ways to write a variable that keeps its own schema.
import type { Constant } from "../../code/evaluate/values.js";
import { ABSENT, isSame, REFUSED, resultsOf } from "../../code/schemas/behaviour.js";
import type { Variable } from "../../code/schemas/variables.js";
import type { DraftTag } from "../infer.js";
import {
  absenceOf,
  hasValue,
  isAbsent,
  isRefused,
  outcomesOf,
  textOf,
  written,
  type Absence,
} from "./defaults.js";
import { EMPTY_UNKNOWN, sentence } from "./differences.js";
import { computedAbsence, keep } from "./kept.js";
import { isEmptyUnset } from "./translate.js";
import type { Setting, Way } from "./way.js";

interface Addition {
  readonly tags: readonly DraftTag[];
  readonly differences: readonly string[];
}

export function keptWays(variable: Variable, setting: Setting): Way[] {
  if (!variable.plainNames.length) return [computedWay(variable, setting)];
  const byTags = absenceByTags(variable, setting);
  const isRequired = outcomesOf(variable).every(isRefused);
  const extras = extrasOf(variable, isRequired);
  return (byTags ? [byTags, undefined] : [undefined]).flatMap((absence) =>
    emptinessOf(variable, isRequired).map((emptiness): Way => ({
      status: "kept",
      names: variable.plainNames,
      differences: [...emptiness.differences, ...extras.differences],
      write: (carrier) => {
        const kept = keep(variable, carrier, setting);
        const parser: DraftTag = ["parser", kept.parser()];
        const { optional, tags } = absence ?? computedAbsence(variable, kept);
        return {
          type: kept.type(),
          optional,
          tags: [parser, ...tags, ...extras.tags, ...emptiness.tags],
        };
      },
    })),
  );
}

/** A `@default` goes through the parser, so it serves only where that is known to give the same. */
function absenceByTags(variable: Variable, { mode }: Setting): Absence | undefined {
  const {
    behaviour,
    validator: { standIn },
    names,
    plainNames,
    isCoerced,
    dropsEmpty,
  } = variable;
  // The loader may trim a default, or take it for null.
  const arrivesWhole = (text: string): boolean => text === text.trim() && text !== "null";
  if (standIn !== undefined && arrivesWhole(standIn))
    return { optional: false, tags: [["default", { written: written(standIn) }]] };
  const textFor = (value: Constant): string | undefined => {
    const text = textOf(value);
    const isStudied = !isCoerced && !(dropsEmpty && !text);
    return isStudied && arrivesWhole(text) && isSame(behaviour.on(text), { kind: "value", value })
      ? text
      : undefined;
  };
  // The schema may read other variables when its own is unset.
  return names.length > plainNames.length ? undefined : absenceOf(variable, textFor, mode);
}

function extrasOf({ behaviour, unset, validator }: Variable, isRequired: boolean): Addition {
  // To the loader, a parser that gives undefined refuses the text.
  const isLenient =
    isAbsent(unset) && resultsOf(behaviour).some((result) => isSame(result, ABSENT));
  return {
    // The schema's type may hold null, which would make it optional.
    tags: isRequired ? [["required"]] : isLenient ? [["lenient"]] : [],
    differences: [
      isLenient &&
        "A value that the schema refuses or turns into undefined now counts as unset, with a warning.",
      validator.isTruthiness &&
        'As before, any text is true under z.coerce.boolean(), even "false" and "0". If that is not meant, make it a plain boolean.',
    ].filter((line) => typeof line === "string"),
  };
}

/** The generator decides whether the schema's type can take `@allowEmpty`. */
function emptinessOf(variable: Variable, isRequired: boolean): Addition[] {
  const was = variable.behaviour.on("");
  if (isEmptyUnset(variable)) return [{ tags: isRequired ? [["notEmpty"]] : [], differences: [] }];
  if (was.kind === "refused" && (isRequired || outcomesOf(variable).every(isAbsent)))
    return [{ tags: [["notEmpty"]], differences: [] }];
  const unknown = isRequired
    ? "An empty value is now refused, unless the schema gives a string or a list."
    : EMPTY_UNKNOWN;
  const difference =
    was.kind === "unknown"
      ? unknown
      : sentence("An empty value", was, isRequired ? REFUSED : ABSENT);
  const plain = { tags: [], differences: [difference] };
  return hasValue(was) ? [{ tags: [["allowEmpty"]], differences: [] }, plain] : [plain];
}

function computedWay(variable: Variable, setting: Setting): Way {
  return {
    status: "computed",
    names: [],
    differences: [],
    write: (carrier) => {
      const kept = keep(variable, carrier, setting);
      const { optional, tags } = computedAbsence(variable, kept);
      return { type: kept.type(), optional, tags: [["ignore"], ...tags] };
    },
  };
}
