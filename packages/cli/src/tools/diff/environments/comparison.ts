// Looks for an environment that one revision loads, and in which something else holds.
import type { Match } from "../match.js";
import { discriminantsOf, termsIn, type Property } from "../properties/property.js";
import { candidatesFor, type Candidate } from "./candidate.js";
import type { Fault } from "./loader.js";
import { nameGroupsOf, type NameGroup, type NameGroups } from "./name-groups.js";
import { isSolvable, type Ask, type Question, type Test } from "./solver.js";

export type Search = (goal: (env: Candidate) => boolean) => boolean;

export interface Comparison {
  readonly nameGroups: NameGroups;
  /** The variables that a condition or a union now depends on. */
  readonly deciders: ReadonlySet<Property>;
  /** Whether a goal holds in some environment that loaded before, or in one that loads now. */
  readonly couldBefore: Search;
  readonly canNow: Search;
}

export function comparisonOf(
  olds: readonly Property[],
  nexts: readonly Property[],
  matches: readonly Match[],
): Comparison {
  const nameGroups = nameGroupsOf(olds, matches);
  const candidateOf = candidatesFor([...olds, ...nexts], nameGroups);
  const isNew = (group: NameGroup): boolean => !group.olds.length;
  const added = nexts.flatMap(nameGroups).filter(isNew);
  const dropped = olds.flatMap(nameGroups).filter((group) => !group.nexts.length);
  // Under its new name, a renamed variable would seem to the old loader to have been left out.
  const renamed = added.filter((group) =>
    group.nexts.every((each) => !nameGroups(each).every(isNew)),
  );
  return {
    nameGroups,
    deciders: new Set(nexts.flatMap(decidersOf)),
    couldBefore: searchAmong(olds, added, nameGroups, candidateOf),
    canNow: searchAmong(nexts, [...dropped, ...renamed], nameGroups, candidateOf),
  };
}

export function mayFail(properties: readonly Property[], fault: Fault, search: Search): boolean {
  return properties.some((property) => search((env) => env.faultOf(property) === fault));
}

function decidersOf(property: Property): Property[] {
  return [...discriminantsOf(property), ...termsIn(property).flatMap(({ subjects }) => subjects)];
}

/** Searches the environments in which these properties load, and none of the `unknown` is set. */
function searchAmong(
  properties: readonly Property[],
  unknown: readonly NameGroup[],
  nameGroups: NameGroups,
  candidateOf: (ask: Ask) => Candidate,
): Search {
  const testsOn = new Map<Question, Test[]>();
  const allLoad = properties.map((property) => {
    const loads: Test = (ask) => !candidateOf(ask).faultOf(property);
    for (const { text } of nameGroups(property))
      testsOn.set(text, [...(testsOn.get(text) ?? []), loads]);
    return loads;
  });
  const pinned = new Set<Question>(unknown.flatMap(({ text, isEmpty }) => [text, isEmpty]));
  const guesses = new Map<Question, unknown>();
  let canLoad: boolean | undefined;
  return (goal) => {
    const test: Test = (ask) => goal(candidateOf(ask));
    // Most goals are ruled out by the few variables that they ask about.
    if (!isSolvable([test], { guesses, pinned, testsOn })) return false;
    // Two services' configs may contradict each other, which must not rule out every goal.
    canLoad ??= isSolvable(allLoad, { guesses, pinned });
    return !canLoad || isSolvable([test, ...allLoad], { guesses, pinned });
  };
}
