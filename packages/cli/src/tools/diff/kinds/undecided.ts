// What cannot be decided counts as breaking, and says so.
import { DOUBTS, type Doubt } from "../doubt.js";
import type { Comparison } from "../environments/comparison.js";
import { say } from "../message.js";
import type { Change } from "./change.js";

export function undecided(change: Change, doubt: Doubt): Change {
  const message = say`${change.message} (envgen could not decide whether this is safe, as ${DOUBTS[doubt]}.)`;
  return { ...change, breaking: true, isUndecided: true, message };
}

/**
 * Judges with each search that stays in doubt taken as a success, and if there was one, again with
 * it taken as a failure. What is breaking only the first time is undecided.
 */
export function judged(
  comparison: Comparison,
  judge: (comparison: Comparison) => Change[],
): Change[] {
  const doubts: Doubt[] = [];
  const assuming = (outcome: boolean): Comparison => ({
    ...comparison,
    couldBefore(goal) {
      const verdict = comparison.couldBefore(goal);
      if (typeof verdict === "boolean") return verdict;
      doubts.push(verdict);
      return outcome;
    },
  });
  const changes = judge(assuming(true));
  const [doubt] = doubts;
  if (!doubt) return changes;
  const certain = judge(assuming(false)).filter(({ breaking }) => breaking);
  return changes.map((change) =>
    !change.breaking || change.isUndecided || certain.some(({ kind }) => kind === change.kind)
      ? change
      : undecided(change, doubt),
  );
}
