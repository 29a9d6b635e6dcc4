import { bisect } from "../bisect.js";
import { asProblem, Problem } from "../errors.js";
import { host } from "../host.js";
import { checkDepth, checkLength } from "../limits.js";
import { lookUp } from "../sources.js";
import { substitute } from "../substitute.js";
import type { Assignment, OnDoubt } from "./scan.js";

/**
 * Substitutes references. A name means its latest earlier assignment, as in a shell; else a later
 * one; else the process environment.
 */
export function expandAssignments(
  assignments: readonly Assignment[],
  label: string,
  onDoubt: OnDoubt,
): Assignment[] {
  const byName = new Map<string, Assignment[]>();
  for (const assignment of assignments) {
    const sameName = byName.get(assignment.name) ?? [];
    sameName.push(assignment);
    byName.set(assignment.name, sameName);
  }
  const values = new Map<Assignment, string>();
  const chain: Assignment[] = [];
  let growth = 0;

  const referent = (name: string, from: Assignment): Assignment | undefined => {
    const candidates = byName.get(name) ?? [];
    return (
      lastBefore(candidates, from.line) ??
      (name === from.name ? undefined : candidates[candidates.length - 1])
    );
  };

  const expanded = (assignment: Assignment): string => {
    const known = assignment.quote === "'" ? assignment.value : values.get(assignment);
    if (known !== undefined) return known;
    if (chain.includes(assignment)) throw new Problem("is part of a cycle of references");
    checkDepth(chain.push(assignment));
    // The names in references are left out of messages: `pa$word` makes one of a secret's end.
    const value = substitute(assignment.value, {
      get(name) {
        const other = referent(name, assignment);
        return other ? expanded(other) : lookUp([host.process?.env ?? {}], name);
      },
      onUnset: () =>
        onDoubt(
          assignment.line,
          `the value of ${assignment.name} refers to a variable that is not set`,
        ),
      explain: (name, message) => `refers to ${name}, which is not set${message && `: ${message}`}`,
    });
    checkLength((growth += value.length - assignment.value.length));
    chain.pop();
    values.set(assignment, value);
    return value;
  };

  return assignments.map((assignment) => {
    try {
      return { ...assignment, value: expanded(assignment) };
    } catch (error) {
      const { name, line } = chain[chain.length - 1] ?? assignment;
      throw new Error(`${label}:${line}: the value of ${name} ${asProblem(error).message}`);
    }
  });
}

function lastBefore(assignments: readonly Assignment[], line: number): Assignment | undefined {
  return assignments[bisect(assignments, (assignment) => assignment.line < line) - 1];
}
