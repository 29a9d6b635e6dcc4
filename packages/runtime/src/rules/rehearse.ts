import type { Issue } from "../core/errors.js";
import type { Run } from "../core/run.js";

/** Loads a variable, and leaves its issues and its event for when its own turn comes. */
export function rehearse(
  run: Run,
  load: () => unknown,
): { value: unknown; issues: Issue[]; hasGap: boolean } {
  const { options, issues, rows, gaps } = run;
  const [issueCount, rowCount, gapCount] = [issues.length, rows.length, gaps.length];
  // `partial` spares the search for a misspelt name.
  run.options = { ...options, onSet: undefined, partial: true };
  const value = load();
  run.options = options;
  rows.length = rowCount;
  return { value, issues: issues.splice(issueCount), hasGap: gaps.splice(gapCount).length > 0 };
}
