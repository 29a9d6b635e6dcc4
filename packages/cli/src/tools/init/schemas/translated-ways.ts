// The ways to write a variable whose text a type and tags can read.
import { isSame } from "../../code/schemas/behaviour.js";
import type { Carrier } from "../../code/schemas/carry.js";
import { mayBeUndefined } from "../../code/schemas/code-edits.js";
import type { Variable } from "../../code/schemas/variables.js";
import { absenceOf, outcomesOf, textOf, type Absence } from "./defaults.js";
import { differencesOf } from "./differences.js";
import { computedAbsence, declare, keep } from "./kept.js";
import type { Translation } from "./translate.js";
import type { Setting, Way } from "./way.js";

/** `orType` is a further member of the property's type. */
type WriteAbsence = (carrier: Carrier) => Absence & { orType?: string };

export function translatedWays(
  variable: Variable,
  translation: Translation,
  setting: Setting,
): Way[] {
  const { form, hasDefaults } = translation;
  const { validator, plainNames, unset } = variable;
  const way = (status: Way["status"], writeAbsence: WriteAbsence): Way => ({
    status,
    names: hasDefaults || !plainNames.length ? variable.names : plainNames,
    differences: differencesOf(variable, translation),
    write: (carrier) => {
      const { enumeration } = validator;
      const own =
        enumeration && isSame(enumeration.values, form.choices)
          ? carrier.carry(enumeration.code)
          : form.type;
      const { optional, tags, orType } = writeAbsence(carrier);
      return {
        type: orType ? `${own} | ${orType}` : own,
        optional,
        tags: [...form.tags, ...tags, ...translation.tags],
      };
    },
  });
  if (hasDefaults) {
    const isNull = unset.kind === "value" && unset.value === null;
    const absence = isNull
      ? { optional: false, tags: [], orType: "null" }
      : absenceOf(variable, (value) => textOf(value, form), setting.mode);
    return absence ? [way("translated", () => absence)] : [];
  }
  const bySchema = way("default", (carrier) => {
    const kept = keep(variable, carrier, setting);
    const absence = computedAbsence(variable, kept);
    // Where it is not known whether the schema may give nothing, its type says so.
    return isAbsenceKnown(variable)
      ? absence
      : { ...absence, orType: `Extract<${kept.type()}, undefined | null>` };
  });
  const code = plainNames.length ? validator.defaultCode : undefined;
  if (!code) return [bySchema];
  const byCode = way("translated", (carrier) => ({
    optional: mayBeUndefined(code.node),
    tags: [["defaultFrom", declare(variable, "default", carrier.carry(code), carrier)]],
  }));
  return [byCode, bySchema];
}

function isAbsenceKnown(variable: Variable): boolean {
  const { validator, inEmpty } = variable;
  return (
    validator.library === "envalid" ||
    inEmpty?.kind === "value" ||
    outcomesOf(variable).every(({ kind }) => kind !== "unknown")
  );
}
