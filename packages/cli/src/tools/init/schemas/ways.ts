// The ways to write one variable, from the best to the last resort.
import type { Constant } from "../../code/evaluate/values.js";
import { isSame, REFUSED, type Outcome } from "../../code/schemas/behaviour.js";
import type { Carrier } from "../../code/schemas/carry.js";
import { mayBeUndefined } from "../../code/schemas/code-edits.js";
import type { Variable } from "../../code/schemas/variables.js";
import type { DraftTag } from "../infer.js";
import {
  absenceOf,
  hasValue,
  isAbsent,
  outcomesOf,
  textOf,
  written,
  type Absence,
  type ModeVariable,
} from "./defaults.js";
import { differencesOf, EMPTY_UNKNOWN, sentence } from "./differences.js";
import { declare, keep, type Kept } from "./kept.js";
import { isEmptyUnset, type Translation } from "./translate.js";
import type { Property } from "./trial.js";

export interface Way {
  /** "default" keeps the schema for an unset variable only, and "computed" for a value that code gives it. */
  readonly status: "translated" | "default" | "kept" | "computed" | "lost";
  readonly names: readonly string[];
  readonly differences: readonly string[];
  /** It throws `Uncarriable` if the code that it needs cannot be moved. */
  readonly write: (carrier: Carrier) => Property;
}

export interface Setting {
  readonly mode: ModeVariable;
  /** The installed zod is older than Standard Schema. */
  readonly isOldZod: boolean;
}

export function waysOf(
  variable: Variable,
  translations: readonly Translation[],
  setting: Setting,
): Way[] {
  const { plainNames, names, validator } = variable;
  const calls = validator.library !== "zod" ? [false] : setting.isOldZod ? [true] : [false, true];
  const last = translations.at(-1);
  const lost: Way = {
    status: "lost",
    names: plainNames.length ? plainNames : names.length ? names : [variable.key],
    differences: last ? differencesOf(variable, last) : [],
    write: () => ({
      type: last?.form.type ?? "string",
      optional: variable.unset.kind !== "refused",
      tags: last?.form.tags ?? [],
    }),
  };
  return [
    ...translations.flatMap((translation) => translatedWays(variable, translation, setting)),
    ...calls.flatMap((byCall) =>
      plainNames.length ? keptWays(variable, byCall, setting) : [computedWay(variable, byCall)],
    ),
    lost,
  ];
}

function translatedWays(
  variable: Variable,
  translation: Translation,
  { mode, isOldZod }: Setting,
): Way[] {
  const { form, hasDefaults, tags } = translation;
  const { validator, plainNames, unset } = variable;
  const way = (
    status: Way["status"],
    names: readonly string[],
    absence: (carrier: Carrier) => Absence & { type?: string },
  ): Way => ({
    status,
    names,
    differences: differencesOf(variable, translation),
    write: (carrier) => {
      const { enumeration } = validator;
      const own =
        enumeration && isSame(enumeration.values, form.choices)
          ? carrier.carry(enumeration.code)
          : form.type;
      const { optional, tags: defaults, type = "" } = absence(carrier);
      return { type: own + type, optional, tags: [...form.tags, ...defaults, ...tags] };
    },
  });
  if (hasDefaults) {
    if (unset.kind === "value" && unset.value === null)
      return [
        way("translated", variable.names, () => ({ optional: false, tags: [], type: " | null" })),
      ];
    const absence = absenceOf(variable, (value) => textOf(value, form), mode);
    return absence ? [way("translated", variable.names, () => absence)] : [];
  }
  const names = plainNames.length ? plainNames : variable.names;
  const code = plainNames.length ? validator.defaultCode : undefined;
  const byCode = (carrier: Carrier): Absence => ({
    optional: !!code && mayBeUndefined(code.node),
    tags: code ? [["defaultFrom", declare(variable, "default", carrier.carry(code), carrier)]] : [],
  });
  const bySchema =
    (optional: boolean) =>
    (carrier: Carrier): Absence => ({
      optional,
      tags: [["defaultFrom", keep(variable, carrier, isOldZod).computed()]],
    });
  const byOwnType = (carrier: Carrier): Absence & { type: string } => {
    const kept = keep(variable, carrier, isOldZod);
    return {
      ...computedAbsence(variable, kept),
      type: ` | Extract<${kept.type()}, undefined | null>`,
    };
  };
  const outcomes = outcomesOf(variable);
  const isKnown =
    validator.library === "envalid" || outcomes.every(({ kind }) => kind !== "unknown");
  return [
    ...(code ? [way("translated", names, byCode)] : []),
    way("default", names, isKnown ? bySchema(mayBeAbsent(variable)) : byOwnType),
  ];
}

function mayBeAbsent(variable: Variable): boolean {
  const { library, defaultCode } = variable.validator;
  return (
    outcomesOf(variable).some(isAbsent) ||
    (library === "envalid" && !!defaultCode && mayBeUndefined(defaultCode.node))
  );
}

function computedAbsence(variable: Variable, kept: Kept): Absence {
  return { optional: mayBeAbsent(variable), tags: [["defaultFrom", kept.computed()]] };
}

function keptWays(variable: Variable, byCall: boolean, { mode }: Setting): Way[] {
  const { behaviour, unset, validator, plainNames, isCoerced } = variable;
  const { standIn } = validator;
  const textFor = (value: Constant): string | undefined =>
    !isCoerced && isSame(behaviour.on(textOf(value)), { kind: "value", value })
      ? textOf(value)
      : undefined;
  const readsOthers = variable.names.length > plainNames.length;
  const absence =
    standIn === undefined
      ? readsOthers
        ? undefined
        : absenceOf(variable, textFor, mode)
      : { optional: false, tags: [["default", { written: written(standIn) }] as const] };
  const isRequired = outcomesOf(variable).every(({ kind }) => kind === "refused");
  const givesNothing = [
    ...behaviour.paths.map(({ result }) => result),
    ...behaviour.words.map(([, each]) => each),
  ].some((result) => result.kind === "value" && isAbsent(result));
  const isLenient = givesNothing && isAbsent(unset);
  const extras: DraftTag[] = [
    ...(isRequired ? [["required"] as const] : []),
    ...(isLenient ? [["lenient"] as const] : []),
  ];
  return (absence ? [absence, undefined] : [undefined]).flatMap((known) =>
    emptinessOf(variable, isRequired).map(({ tags, differences }): Way => ({
      status: "kept",
      names: plainNames,
      differences: [
        ...differences,
        ...(isLenient
          ? [
              "A value that the schema refuses or turns into undefined now counts as unset, with a warning.",
            ]
          : []),
        ...(validator.isTruthiness
          ? [
              'As before, any text is true under z.coerce.boolean(), even "false" and "0". If that is not meant, make it a plain boolean.',
            ]
          : []),
      ],
      write: (carrier) => {
        const kept = keep(variable, carrier, byCall);
        const parser: DraftTag = ["parser", kept.parser()];
        const { optional, tags: defaults } = known ?? computedAbsence(variable, kept);
        return { type: kept.type(), optional, tags: [parser, ...defaults, ...extras, ...tags] };
      },
    })),
  );
}

/** The generator decides whether the schema's type can take `@allowEmpty`. */
function emptinessOf(
  variable: Variable,
  isRequired: boolean,
): { tags: DraftTag[]; differences: string[] }[] {
  const was = variable.behaviour.on("");
  const now: Outcome = isRequired ? REFUSED : { kind: "value", value: undefined };
  if (isEmptyUnset(variable)) return [{ tags: isRequired ? [["notEmpty"]] : [], differences: [] }];
  if (was.kind === "refused" && (isRequired || outcomesOf(variable).every(isAbsent)))
    return [{ tags: [["notEmpty"]], differences: [] }];
  const unknown = isRequired
    ? "An empty value is now refused, unless the schema gives a string or a list."
    : EMPTY_UNKNOWN;
  const plain = {
    tags: [],
    differences: [was.kind === "unknown" ? unknown : sentence("An empty value", was, now)],
  };
  return hasValue(was) ? [{ tags: [["allowEmpty"]], differences: [] }, plain] : [plain];
}

function computedWay(variable: Variable, byCall: boolean): Way {
  return {
    status: "computed",
    names: [],
    differences: [],
    write: (carrier) => {
      const kept = keep(variable, carrier, byCall);
      const { optional, tags } = computedAbsence(variable, kept);
      return { type: kept.type(), optional, tags: [["ignore"], ...tags] };
    },
  };
}
