// The ways to write one variable, from the best to the last resort.
import type { Variable } from "../../code/schemas/variables.js";
import { differencesOf } from "./differences.js";
import { keptWays } from "./kept-ways.js";
import type { Translation } from "./translate.js";
import { translatedWays } from "./translated-ways.js";
import type { Setting, Way } from "./way.js";

export function waysOf(
  variable: Variable,
  translations: readonly Translation[],
  setting: Setting,
): Way[] {
  const canCall = variable.validator.library === "zod" && !setting.byCall;
  return [
    ...translations.flatMap((translation) => translatedWays(variable, translation, setting)),
    ...keptWays(variable, setting),
    ...(canCall ? keptWays(variable, { ...setting, byCall: true }) : []),
    lastResort(variable, translations.at(-1)),
  ];
}

/** What is known of it, or else a string. */
function lastResort(variable: Variable, translation: Translation | undefined): Way {
  const { plainNames, names, key, unset } = variable;
  return {
    status: "lost",
    names: [plainNames, names].find(({ length }) => length) ?? [key],
    differences: translation ? differencesOf(variable, translation) : [],
    write: () => ({
      type: translation?.form.type ?? "string",
      optional: unset.kind !== "refused",
      tags: translation ? [...translation.form.tags, ...translation.tags] : [],
    }),
  };
}
