// The generator tries a default unless it needs a file, a reference or the user's code. Nor can diff.
import { referencesIn } from "../../../generator/model/tags/references.js";
import { hasTag } from "../../../support/runtime.js";
import type { Comparison } from "../environments/comparison.js";
import { areAlike, type Match } from "../match.js";
import { defaultsOf, hasDefault, type Property } from "../properties/property.js";
import { isPlainString, runsCode } from "../types/grammar.js";
import type { Change } from "./change.js";
import { takesBlank } from "./handling.js";
import { undecided } from "./undecided.js";

/** Marks a change that looks safe, but gives an old environment a default that might not load. */
export function doubtingDefault(change: Change, match: Match, { couldBefore }: Comparison): Change {
  const { kind, breaking } = change;
  const cameOrWent =
    kind === "added" || (kind === "required" && !areAlike(match, (each) => `${hasDefault(each)}`));
  if (breaking || (kind !== "default" && !cameOrWent)) return change;
  const applies = (test: (next: Property) => boolean): boolean =>
    match.nexts.some(
      (next) =>
        test(next) && (!cameOrWent || couldBefore((env) => !env.isSet(next) && env.isRead(next))),
    );
  if (applies(needsDeployment)) return undecided(change, "deployment");
  const goesThroughCode = (next: Property): boolean => runsCode(next.grammar) && hasDefault(next);
  // A check may now refuse the operator's own values, as a maximum below their POOL_MIN would make it.
  if (kind !== "added" && applies((next) => goesThroughCode(next) || !!next.isInCheckedObject))
    return undecided(change, "code");
  // What is left is no matter of an operator's values, so it is only said to be unchecked.
  return applies((next) => goesThroughCode(next) || !!next.computedBy)
    ? { ...change, isUnchecked: true }
    : change;
}

function needsDeployment(property: Property): boolean {
  const { field, grammar } = property;
  return defaultsOf(property).some((text) => {
    if (text === undefined) return false;
    const takesAnyResult = isPlainString(grammar) && takesBlank(field) && !/\$\{[^}]*\?/.test(text);
    return (
      hasTag(field, "file") ||
      (!takesAnyResult && referencesIn({ ...field, default: text }).length > 0)
    );
  });
}
