// A candidate environment, as the loaders of both revisions see it.
import { CONDITIONS } from "../../../generator/model/build/rules.js";
import { groupBy } from "../../../support/group-by.js";
import {
  groupsRound,
  ruledAmong,
  type Guard,
  type Property,
  type Rule,
  type Ruled,
  type RuleTerm,
} from "../properties/property.js";
import { Loader, type Fault, type Outcome } from "./loader.js";
import type { NameGroups } from "./name-groups.js";
import { remembered } from "./remembered.js";
import type { Ask, Question, Test } from "./solver.js";

export interface Candidate {
  isSet(property: Property): boolean;
  /** Not so in a branch that is not taken, or in a group that is absent. */
  isRead(owner: { readonly guards: readonly Guard[] }): boolean;
  /** What it would give if it were read, and if no rule refused it. */
  outcomeOf(property: Property): Outcome;
  faultOf(property: Property): Fault | undefined;
}

type Choice = Question<Rule | undefined>;

export function candidatesFor(
  properties: readonly Property[],
  nameGroups: NameGroups,
): (ask: Ask) => Candidate {
  const runOf = ({ slot }: Ruled): unknown => slot.scope.run;
  const loaders = new Map<unknown, Loader>();
  for (const [run, own] of groupBy(properties, (each) => [runOf(each)]))
    loaders.set(run, new Loader(own, nameGroups));
  const loaderOf = (ruled: Ruled): Loader => loaders.get(runOf(ruled)) as Loader;

  const choices = new Map<Ruled, [tag: string, choice: Choice][]>();
  const rulesThatApply = (ruled: Ruled, tags: readonly string[], ask: Ask): Rule[] =>
    (choices.get(ruled) ?? []).flatMap(
      ([tag, choice]) => (tags.includes(tag) && ask(choice)) || [],
    );
  for (const ruled of ruledAmong(properties)) {
    const holds = remembered((term: RuleTerm, ask) => {
      const defaultRuleOf = (one: Property): Rule[] => rulesThatApply(one, ["defaultWhen"], ask);
      return loaderOf(ruled).holds(term, ruled, defaultRuleOf, ask);
    });
    const byTag = [...groupBy(ruled.rules, ({ tag }) => [tag])];
    choices.set(
      ruled,
      byTag.map(([tag, rules]) => [tag, firstThatHolds(rules, holds)]),
    );
  }
  const loadWith = (tags: readonly string[]) =>
    remembered((property: Property, ask) =>
      loaderOf(property).load(property, rulesThatApply(property, tags, ask), ask),
    );
  const withEveryRule = loadWith(CONDITIONS);
  const withDefaults = loadWith(["defaultWhen"]);
  const isSet = remembered((property: Property, ask) => loaderOf(property).isSet(property, ask));

  return (ask) => {
    const applies = (tag: Rule["tag"], guard: Guard): boolean =>
      "anyOf" in guard && !!guard.group && rulesThatApply(guard.group, [tag], ask).length > 0;
    const isInForbiddenGroup = (property: Property): boolean =>
      !property.isFamily &&
      groupsRound(property).length > 0 &&
      isSet(property, ask) &&
      property.guards.some(
        (guard, at) => applies("forbiddenWhen", guard) && property.guards.slice(0, at).every(isMet),
      );
    const isMet = (guard: Guard): boolean => {
      if ("anyOf" in guard)
        return guard.anyOf.some((member) => isSet(member, ask)) || applies("requiredWhen", guard);
      const { fault, value } = withDefaults(guard.discriminant, ask);
      return !fault && guard.values.includes(String(value));
    };
    return {
      isSet: (property) => isSet(property, ask),
      isRead: ({ guards }) => guards.every(isMet),
      outcomeOf: (property) => withDefaults(property, ask),
      faultOf(property) {
        if (isInForbiddenGroup(property)) return "forbidden";
        const { fault } = withEveryRule(property, ask);
        return fault && property.guards.every(isMet) ? fault : undefined;
      },
    };
  };
}

/** The solver chooses which rule applies, and that choice is tested rule by rule. */
function firstThatHolds(
  rules: readonly Rule[],
  holds: (term: RuleTerm, ask: Ask) => boolean,
): Choice {
  const tests = rules.map((rule, index): Test => (ask) => {
    const isMet = rule.terms.every((term) => holds(term, ask));
    const first = ask(choice);
    return first === rule ? isMet : !isMet || (!!first && rules.indexOf(first) < index);
  });
  const choice: Choice = { answers: [undefined, ...rules], tests };
  return choice;
}
