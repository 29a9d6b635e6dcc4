// Bad values, and near misses of names. What is missing is not reported, as another layer may set it.
import path from "node:path";
import { spellingOf } from "../../generator/emit/env-value.js";
import { canCoexist } from "../../generator/model/checks/dependencies.js";
import type { Fix } from "../../support/diagnostics.js";
import { likelyChoices } from "../../support/fixes.js";
import { isGenerated } from "../../support/provenance.js";
import { choicesOf, COUNTS_AS_UNSET, everyName } from "../../support/runtime.js";
import { wildcardMatcher } from "../../support/wildcards.js";
import { hideCredentials } from "../../tools/env-files/credentials.js";
import { secretHolders, secretNames } from "../../tools/validate/secrecy.js";
import type { Placed, Subject } from "../answers/answers.js";
import { withinTime } from "../workspace/time-limit.js";
import { LEAD, lineOf, readEntries, type Entry } from "./env-file.js";
import { nearMisses } from "./near-misses.js";
import { judge, type Surroundings } from "./values.js";
import { Variables, type Variable } from "./variables.js";

/** For one value, which takes microseconds unless a pattern backtracks. */
const PATIENCE_MS = 1000;

export function diagnose(subject: Subject): Placed[] {
  const { file, studies } = subject;
  const variables = new Variables(subject);
  const doubts = new Map<number, string[]>();
  const entries = readEntries(file, (line, message) =>
    doubts.set(line, [...(doubts.get(line) ?? []), message]),
  ).filter(({ isLoose }) => !isLoose);
  const texts = new Map(entries.map(({ name, value }) => [name, value]));
  const assigned = new Set(texts.keys());
  const isSecret = secretNames(variables.configs);
  const holdsSecret = secretHolders(texts, isSecret);
  const isAllowed = wildcardMatcher(studies.flatMap(({ settings }) => settings?.allow ?? []));
  const isTemplate =
    /\.(example|sample|template|dist)\b/.test(path.basename(file.path)) ||
    isGenerated(file.document.getText());

  // Of two assignments to a name, the loader sees only the last.
  const found = [...new Map(entries.map((entry) => [entry.name, entry])).values()].flatMap(
    (entry) => {
      const { name, value, valueAt } = entry;
      const own = variables.named(name);
      const names = own.flatMap(({ slot }) => everyName(slot));
      // A template leaves a value for its reader to fill in, and `TOKEN=` yields to `TOKEN_FILE=…`.
      const isLeftOpen = !value && (isTemplate || names.some((each) => texts.get(each)));
      if (!own.length || isLeftOpen) return [];
      const isMasked = isSecret(name) || holdsSecret(name);
      const ofSyntax = (doubts.get(entry.line) ?? []).map((message): Placed => ({
        severity: "warning",
        message,
        at: valueAt,
      }));
      const ofValue = withinTime(PATIENCE_MS, () => aboutValue(entry, own, { assigned, isMasked }))
        ?.result ?? [
        {
          severity: "note",
          message: `${name} was not checked, as that took too long; its @pattern may be backtracking`,
          at: valueAt,
        },
      ];
      return [...ofSyntax, ...ofValue].filter(
        ({ severity }) => severity !== "warning" || !names.some(isAllowed),
      );
    },
  );
  // `PORT 3000` has lost its sign. Other lines that are skipped may be half typed, or another tool's.
  const skipped = [...doubts].flatMap(([line, messages]): Placed[] => {
    const at = lineOf(file, line);
    const name = /^([\w.-]+)\s+[^\s=#]/.exec(
      at.text.slice(at.start, at.end).replace(LEAD, ""),
    )?.[1];
    if (!name || !variables.named(name).length || isAllowed(name)) return [];
    return messages.map((message) => ({ severity: "warning", message, at }));
  });
  const slips = nearMisses(
    entries.filter(({ name }) => !isAllowed(name)),
    variables,
  );
  return [...found, ...skipped, ...slips].map((each) => ({
    ...each,
    message: hideCredentials(each.message),
  }));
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
