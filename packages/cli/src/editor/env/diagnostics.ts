// Bad values, and near misses of names. What is missing is not reported, as another layer may set it.
import { everyName } from "../../support/runtime.js";
import { wildcardMatcher } from "../../support/wildcards.js";
import { hideCredentials } from "../../tools/env-files/credentials.js";
import type { Placed, Subject } from "../answers/answers.js";
import { valueChecker } from "./bad-values.js";
import { LEAD, lineOf, readEntries } from "./env-file.js";
import { nearMisses } from "./near-misses.js";
import { Variables } from "./variables.js";

export function diagnose(subject: Subject): Placed[] {
  const { file, studies } = subject;
  const variables = new Variables(subject);
  const isNamed = wildcardMatcher(studies.flatMap(({ settings }) => settings?.allow ?? []));
  const isAllowed = (name: string): boolean =>
    isNamed(name) || variables.named(name).some(({ slot }) => everyName(slot).some(isNamed));
  const doubts: { line: number; message: string }[] = [];
  const entries = readEntries(file, (line, message) => doubts.push({ line, message })).filter(
    ({ isLoose }) => !isLoose,
  );
  // Of two assignments to a name, the loader sees only the last.
  const last = new Map(entries.map((entry) => [entry.name, entry]));
  const byLine = new Map([...last.values()].map((entry) => [entry.line, entry]));

  const ofSyntax = doubts.flatMap(({ line, message }): Placed[] => {
    const entry = byLine.get(line);
    const at = entry?.valueAt ?? lineOf(file, line);
    // `PORT 3000` has lost its sign. Other lines that are skipped may be half typed, or another tool's.
    const name =
      entry?.name ??
      /^[\w.-]+(?=\s+[^\s=#])/.exec(at.text.slice(at.start, at.end).replace(LEAD, ""))?.[0];
    return name && variables.named(name).length && !isAllowed(name)
      ? [{ severity: "warning", message, at }]
      : [];
  });
  const check = valueChecker(file, entries, variables);
  const ofValues = [...last.values()]
    .filter(({ name }) => variables.named(name).length)
    .flatMap((entry) =>
      check(entry).filter(({ severity }) => severity !== "warning" || !isAllowed(entry.name)),
    );
  const slips = nearMisses(entries, variables).filter(
    ({ at }) => !isAllowed(at.text.slice(at.start, at.end)),
  );
  return [...ofSyntax, ...ofValues, ...slips]
    .map((each) => ({ ...each, message: hideCredentials(each.message) }))
    .sort((a, b) => a.at.start - b.at.start);
}
