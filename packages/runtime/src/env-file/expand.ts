// References in the values of .env files.
import { asProblem, Problem } from "../core/errors.js";
import { checkDepth, checkLength } from "../core/limits.js";
import { substitute } from "../core/substitute.js";
import { attempt } from "../support/objects.js";
import type { Assignment } from "./scan.js";

export interface PlacedAssignment extends Assignment {
  /** `file:line` */
  readonly place: string;
}

export interface Expansion {
  readonly value: string;
  /** The names whose values went into it, through any number of other assignments. */
  readonly names: ReadonlySet<string>;
}

/** What a name in an assignment's value means: another assignment, a final text, or nothing. */
export type Resolver = (
  name: string,
  from: PlacedAssignment,
) => PlacedAssignment | string | undefined;

/** Makes a function that expands each assignment once. Its `Problem` starts with the place at fault. */
export function expander(
  resolver: Resolver,
  onWarning: (message: string) => void,
): (assignment: PlacedAssignment) => Expansion {
  const known = new Map<PlacedAssignment, Expansion>();
  const chain: PlacedAssignment[] = [];
  let growth = 0;

  function expanded(assignment: PlacedAssignment): Expansion {
    const earlier = known.get(assignment);
    if (earlier) return earlier;
    const names = new Set<string>();
    if (assignment.quote === "'") return { value: assignment.value, names };
    if (chain.includes(assignment)) throw new Problem("is part of a cycle of references");
    checkDepth(chain.push(assignment));
    // The names in references are left out of messages: `pa$word` makes one of a secret's end.
    const doubts = new Set<string>();
    const has = (name: string): boolean => attempt(() => resolver(name, assignment)) !== undefined;
    const value = substitute(assignment.value, {
      get(name) {
        const referent = resolver(name, assignment);
        if (referent !== undefined) names.add(name);
        if (typeof referent !== "object") return referent;
        const inner = expanded(referent);
        for (const each of inner.names) names.add(each);
        return inner.value;
      },
      has,
      onUnset: () => doubts.add("refers to a variable that is not set"),
      onEscape(name) {
        if (name && has(name)) doubts.add(ESCAPED_NAME);
      },
      explain: (name, message) => `refers to ${name}, which is not set${message && `: ${message}`}`,
    });
    const added = value.length - assignment.value.length;
    checkLength(growth + added);
    growth += added;
    chain.pop();
    for (const doubt of doubts) onWarning(aboutValue(assignment, doubt));
    known.set(assignment, { value, names });
    return { value, names };
  }

  return (assignment) => {
    try {
      return expanded(assignment);
    } catch (error) {
      const culprit = chain.splice(0).pop() ?? assignment;
      throw new Problem(aboutValue(culprit, asProblem(error).message), "expand");
    }
  };
}

const ESCAPED_NAME =
  "has \\$ before the name of a variable, which is not substituted; write / for the backslash to substitute it, or $$ to keep the dollar sign";

export function aboutValue({ place, name }: PlacedAssignment, message: string): string {
  return `${place}: the value of ${name} ${message}`;
}

/** The assignments to each name, in their order. */
export function groupByName(
  assignments: readonly PlacedAssignment[],
): Map<string, PlacedAssignment[]> {
  const byName = new Map<string, PlacedAssignment[]>();
  for (const assignment of assignments) {
    const sameName = byName.get(assignment.name) ?? [];
    sameName.push(assignment);
    byName.set(assignment.name, sameName);
  }
  return byName;
}
