import { asProblem } from "../core/errors.js";
import { lookUp } from "../core/sources.js";
import { bisect } from "../support/bisect.js";
import { host } from "../support/host.js";
import { attempt } from "../support/objects.js";
import { expander } from "./chains.js";
import { aboutValue, namesBehind, type PlacedAssignment, type Resolver } from "./values.js";

/**
 * Expands one file by itself. A name means its latest earlier assignment, as in a shell; else a
 * later one; else the process environment.
 */
export function expandInOrder(
  assignments: readonly PlacedAssignment[],
  onWarning: (message: string) => void,
): PlacedAssignment[] {
  const byName = groupByName(assignments);
  const real = (name: string): string | undefined => lookUp([host.process?.env ?? {}], name);
  const firstUses = new Map<string, PlacedAssignment>();
  const resolver: Resolver = (name, from) => {
    const candidates = byName.get(name) ?? [];
    const earlier = candidates[bisect(candidates, ({ line }) => line < from.line) - 1];
    if (name === from.name) return earlier ?? real(name);
    if (candidates.length && !firstUses.has(name)) firstUses.set(name, from);
    return earlier ?? candidates[candidates.length - 1] ?? real(name);
  };
  const expandOne = expander(resolver, { onWarning });
  const results = assignments.map((assignment) => {
    try {
      return { ...assignment, value: expandOne(assignment).value };
    } catch (error) {
      throw new Error(asProblem(error).message);
    }
  });

  const values = new Map(results.map(({ name, value }) => [name, value]));
  for (const [name, user] of firstUses) {
    const override = attempt(() => real(name));
    if (override === undefined || override === values.get(name)) continue;
    const extendsIt = namesBehind((byName.get(name) ?? []).map(expandOne)).includes(name);
    if (extendsIt || !expandOne(user).references?.has(name)) continue;
    onWarning(aboutValue(user, `uses the file's ${name}, although the environment sets another`));
  }
  return results;
}

/** The assignments to each name, in their order. */
function groupByName(assignments: readonly PlacedAssignment[]): Map<string, PlacedAssignment[]> {
  const byName = new Map<string, PlacedAssignment[]>();
  for (const assignment of assignments) {
    const sameName = byName.get(assignment.name) ?? [];
    sameName.push(assignment);
    byName.set(assignment.name, sameName);
  }
  return byName;
}
