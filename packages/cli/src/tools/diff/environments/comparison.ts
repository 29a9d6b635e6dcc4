// Looks for an environment that one revision loads, and in which something else holds.
import { hasTag } from "../../../support/runtime.js";
import type { Doubt } from "../doubt.js";
import type { Match } from "../match.js";
import { discriminantsOf, termsIn, type Property } from "../properties/property.js";
import { candidatesFor, type Candidate } from "./candidate.js";
import type { Fault } from "./loader.js";
import { nameGroupsOf, type NameGroup, type NameGroups } from "./name-groups.js";
import { solve, type Ask, type Question, type Test } from "./solver.js";

/** A doubt is truthy, so what cannot be ruled out is taken to be possible. */
export type Search = (goal: (env: Candidate) => boolean) => boolean | Doubt;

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
  const guessed = [...olds, ...nexts]
    .flatMap(decidersOf)
    .filter(({ field }) => field.type.kind === "custom" || hasTag(field, "expand"));
  const avoided = new Set(guessed.flatMap(nameGroups).map(({ guess }) => guess));
  const context = { nameGroups, candidateOf, avoided };
  return {
    nameGroups,
    deciders: new Set(nexts.flatMap(decidersOf)),
    couldBefore: searchAmong(olds, added, context),
    canNow: searchAmong(nexts, [...dropped, ...renamed], context),
  };
}

export function mayFail(properties: readonly Property[], fault: Fault, search: Search): boolean {
  return properties.some((property) => search((env) => env.faultOf(property) === fault));
}

function decidersOf(property: Property): Property[] {
  return [...discriminantsOf(property), ...termsIn(property).flatMap(({ subjects }) => subjects)];
}

interface Context {
  readonly nameGroups: NameGroups;
  readonly candidateOf: (ask: Ask) => Candidate;
  /** The guesses that a rule may depend on. An environment that needs one may not exist. */
  readonly avoided: ReadonlySet<Question>;
}

/** Searches the environments in which these properties load, and none of the `unknown` is set. */
function searchAmong(
  properties: readonly Property[],
  unknown: readonly NameGroup[],
  { nameGroups, candidateOf, avoided }: Context,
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
    const local = solve([test], { guesses, pinned, testsOn });
    if (local === "impossible") return false;
    // Two services' configs may contradict each other, which must not rule out every goal.
    canLoad ??= solve(allLoad, { guesses, pinned }) !== "impossible";
    const whole = canLoad ? solve([test, ...allLoad], { guesses, pinned }) : local;
    if (whole !== "solved") return whole === "given up" && "search";
    return (
      !avoided.size || solve([test], { guesses, pinned, testsOn, avoided }) === "solved" || "guess"
    );
  };
}
