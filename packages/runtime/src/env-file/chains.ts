// Follows references from one assignment to the next, in linear time and to any length.
import { asProblem, Problem } from "../core/errors.js";
import { checkLength } from "../core/limits.js";
import { attempt } from "../support/objects.js";
import { expandValue, type Expansion } from "./expand.js";
import { aboutValue, asWritten, type Expander, type PlacedAssignment } from "./values.js";

/** How many links the call stack holds at a time. */
const STRETCH = 16;

/** Expands each assignment once. */
export const expander: Expander = (resolver, rules) => {
  const known = new Map<PlacedAssignment, Expansion>();
  const failed = new Map<PlacedAssignment, Problem>();
  /** The assignments that have been begun, of which each waits for the next. */
  const chain: PlacedAssignment[] = [];
  const begun = new Set<PlacedAssignment>();
  /** Thrown to empty the call stack. The chain is then worked off from its end. */
  const pause = new Error();
  let growth = 0;

  function follow(assignment: PlacedAssignment, depth: number): Expansion {
    const { name, value, quote } = assignment;
    const earlier = known.get(assignment);
    if (earlier) return earlier;
    if (quote === "'" || !value.includes("$") || rules.isExpanded?.(name) === false) {
      const result = asWritten(assignment, rules);
      known.set(assignment, result);
      return result;
    }
    const problem = failed.get(assignment);
    if (problem) fail(problem);
    if (begun.has(assignment)) throw new Problem("is part of a cycle of references");
    begun.add(assignment);
    chain.push(assignment);
    if (depth > STRETCH) throw pause;
    return finish(assignment, depth);
  }

  /** Expands the last assignment of the chain. */
  function finish(assignment: PlacedAssignment, depth: number): Expansion {
    const { doubts, ...result } = expandValue(assignment, {
      ...rules,
      get(name) {
        const referent = resolver(name, assignment);
        return typeof referent === "object" ? follow(referent, depth + 1) : referent;
      },
      has: (name) => attempt(() => resolver(name, assignment)) !== undefined,
    });
    const added = result.value.length - assignment.value.length;
    checkLength(growth + added);
    growth += added;
    chain.pop();
    for (const doubt of doubts) rules.onWarning(aboutValue(assignment, doubt));
    known.set(assignment, result);
    return result;
  }

  /** Gives the problem to all that wait for its assignment. */
  function fail(problem: Problem): never {
    for (const waiting of chain.splice(0)) failed.set(waiting, problem);
    throw problem;
  }

  return (assignment) => {
    for (;;) {
      try {
        const last = chain[chain.length - 1];
        if (!last) return follow(assignment, 0);
        finish(last, 0);
      } catch (error) {
        if (error === pause) continue;
        const culprit = chain[chain.length - 1];
        if (!culprit) throw error;
        fail(new Problem(aboutValue(culprit, asProblem(error).message), "expand"));
      }
    }
  };
};
