// The loader's verdicts on a file's values, as diagnostics.
import path from "node:path";
import { spellingOf } from "../../generator/emit/env-value.js";
import { canCoexist } from "../../generator/model/checks/dependencies.js";
import type { Fix } from "../../support/diagnostics.js";
import { likelyChoices } from "../../support/fixes.js";
import { isGenerated } from "../../support/provenance.js";
import { choicesOf, COUNTS_AS_UNSET, everyName } from "../../support/runtime.js";
import { secretHolders, secretNames } from "../../tools/validate/secrecy.js";
import type { Placed } from "../answers/answers.js";
import type { OpenFile } from "../workspace/open-files.js";
import { withinTime } from "../workspace/time-limit.js";
import type { Entry } from "./env-file.js";
import { judge, type Surroundings } from "./values.js";
import type { Variable, Variables } from "./variables.js";

/** For one value, which takes microseconds unless a pattern backtracks. */
const PATIENCE_MS = 1000;

/** Gives a function that checks one of the file's entries. */
export function valueChecker(
  file: OpenFile,
  entries: readonly Entry[],
  variables: Variables,
): (entry: Entry) => Placed[] {
  const texts = new Map(entries.map(({ name, value }) => [name, value]));
  const assigned = new Set(texts.keys());
  const isSecret = secretNames(variables.configs);
  const holdsSecret = secretHolders(texts, isSecret);
  const isTemplate =
    /\b(example|sample|template|dist)\b/.test(path.basename(file.path)) ||
    isGenerated(file.document.getText());
  return (entry) => {
    const { name, value, valueAt: at } = entry;
    const own = variables.named(name);
    const isSetOtherwise = (): boolean =>
      own.some(({ slot }) => everyName(slot).some((each) => texts.get(each)));
    // A template leaves a value for its reader to fill in, and `TOKEN=` yields to `TOKEN_FILE=…`.
    if (!value && (isTemplate || isSetOtherwise())) return [];
    const around = { assigned, isMasked: isSecret(name) || holdsSecret(name) };
    const found = withinTime(PATIENCE_MS, () => aboutValue(entry, own, around));
    const message = `${name} was not checked, as that took too long; its @pattern may be backtracking`;
    return found?.result ?? [{ severity: "note", message, at }];
  };
}

function aboutValue(entry: Entry, variables: readonly Variable[], around: Surroundings): Placed[] {
  const { name, value, valueAt: at } = entry;
  const verdicts = variables.map((variable) => ({ variable, ...judge(entry, variable, around) }));
  // Another layer may choose the branch of a union that takes it.
  const hasWayOut = ({ slot, evaluated }: Variable): boolean =>
    verdicts.some(
      ({ variable: other, problem }) =>
        !problem && other.evaluated === evaluated && !canCoexist(slot, other.slot),
    );
  return verdicts.flatMap(({ variable, problem, doubts }): Placed[] => {
    const warnings = doubts.map((doubt): Placed => ({
      severity: "warning",
      message: `the value of ${name} ${doubt}`,
      at,
    }));
    if (!problem || hasWayOut(variable)) return warnings;
    const words = value
      ? likelyChoices(value, choicesOf(variable.slot.field.type)?.map(String) ?? [])
      : [];
    const fixes = words.map((word): Fix => ({
      kind: "replace",
      text: spellingOf(word, false) ?? word,
    }));
    return variable.lenient && value
      ? [...warnings, { severity: "warning", message: name + COUNTS_AS_UNSET + problem, at, fixes }]
      : [...warnings, { severity: "error", message: `${name}: ${problem}`, at, fixes }];
  });
}
