// `init --from` for a file that holds a zod, t3-env or envalid schema.
import type { Inputs } from "../../../generator/disk/inputs.js";
import { UsageError } from "../../../support/diagnostics.js";
import { shown } from "../../../support/paths.js";
import { faultsOf } from "../../code/schemas/faults.js";
import { findSchema } from "../../code/schemas/find.js";
import { variableOf, type Variable } from "../../code/schemas/variables.js";
import { installedZod } from "../../code/schemas/zod-version.js";
import { variableCount, type FirstConfig } from "../first-config.js";
import { isLikelySecret } from "../secrets.js";
import { hasValue, isAbsent, outcomesOf, sharedOutcome, textOf } from "./defaults.js";
import { formOf, type Form } from "./form.js";
import { emptyMessage, reportOf } from "./report.js";
import { settle } from "./settle.js";
import type { Plan } from "./source.js";
import { candidatesFor, translationsOf } from "./translate.js";
import { tryOut } from "./trial.js";
import type { Setting } from "./way.js";
import { waysOf } from "./ways.js";

/** Undefined if the file has no schema. */
export async function fromSchema(
  file: string,
  target: string,
  inputs: Inputs,
): Promise<FirstConfig | undefined> {
  const found = findSchema(file, inputs);
  if (!found) return undefined;
  if (!found.schema.entries.length) throw new UsageError(emptyMessage(found));
  const variables = found.schema.entries.map(variableOf);
  const names = new Set(variables.flatMap(({ key, names }) => [key, ...names]));
  const studies = variables.map((variable) => {
    const form = variable.names.length
      ? formOf(variable.behaviour, sharedOutcome(variable))
      : undefined;
    const isSecret = isSecretOf(variable, form, names);
    return {
      variable,
      form,
      isSecret,
      candidates: form ? candidatesFor(variable, form, isSecret) : [],
    };
  });
  const loaderOf = await tryOut(studies.flatMap(({ candidates }) => candidates));
  const mode = studies.find(({ variable }) => variable.key === "NODE_ENV");
  const zod = installedZod(file, found.modules);
  const setting: Setting = {
    mode: {
      choices: mode?.form?.choices,
      isRequired: mode?.variable.unset.kind === "refused",
      hasDefault:
        !!mode && mode.variable.unset.kind !== "refused" && !isAbsent(mode.variable.unset),
    },
    byCall: zod?.major === 3 && zod.minor < 24,
  };
  const plans = studies.map(({ variable, form, isSecret, candidates }): Plan => {
    const translations = form ? translationsOf(variable, form, candidates, loaderOf) : [];
    return { variable, isSecret, ways: waysOf(variable, translations, setting) };
  });
  const settled = await settle(plans, found, target);
  return {
    code: settled.code,
    summary: `with the ${variableCount(plans)} of the ${found.schema.library} schema in ${shown(file)}`,
    report: reportOf(plans, found, settled),
    diagnostics: faultsOf(file, found.modules),
    hasClient: settled.hasClient,
  };
}

function isSecretOf(
  variable: Variable,
  form: Form | undefined,
  taken: ReadonlySet<string>,
): boolean {
  const { key, names, isPublic, validator } = variable;
  const canBe =
    !isPublic && !validator.isTruthiness && /^(text|list)$/.test(form?.family ?? "text");
  // `@secret` would make the loader open the file that NAME_FILE names.
  if (!canBe || names.some((name) => taken.has(`${name}_FILE`))) return false;
  const seen = outcomesOf(variable)
    .filter(hasValue)
    .map(({ value }) => ({ value: textOf(value) }));
  return [key, ...names].some((name) => isLikelySecret({ name, seen }));
}
