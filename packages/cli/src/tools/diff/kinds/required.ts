// `required`: the cases in which a variable must be set, or must not be.
import { banInWords } from "../../../support/runtime.js";
import { mayFail, type Comparison, type Search } from "../environments/comparison.js";
import type { Fault } from "../environments/loader.js";
import { areAlike, type Match } from "../match.js";
import { joined, say, type Message } from "../message.js";
import { groupsRound, hasDefault, type Property, type Ruled } from "../properties/property.js";
import { conditionOf, rulesInWords, shownValue, typeOf, type Change } from "./change.js";
import { request } from "./presence.js";
import { ownNeedOf, signatureOf } from "./signature.js";

export function changedNeed(
  match: Match,
  { nameGroups, couldBefore, canNow }: Comparison,
): Change[] {
  const { name, olds, nexts } = match;
  if (areAlike(match, (property) => signatureOf(property, nameGroups))) return [];
  const change = (breaking: boolean, message: Message): Change[] => [
    { name, kind: "required", breaking, message },
  ];
  const isNew = (fault: Fault): boolean => mayFail(nexts, fault, couldBefore);
  const former = olds.find(({ field }) => field.default !== undefined)?.field.default;
  const value = shownValue(former, match);
  const lost = say`its default${value && say` of ${value}`}`;
  const reason =
    former !== undefined && !nexts.some(({ rules }) => rules.length)
      ? say`${lost} is gone`
      : say`it is required${conditionOf(match) && " in more cases"}`;
  const demands = [
    isNew("missing") && request(match, true, typeOf(match), say`, now that ${reason}`),
    isNew("forbidden") &&
      say`Unset ${{ name }} where it is no longer allowed (${bansInWords(match)}).`,
    isNew("twice") && say`Set only one of ${{ name }} and ${{ name: `${name}_FILE` }}.`,
  ].filter((demand) => !!demand);
  if (demands.length) return change(true, joined(demands, " "));

  const isLooser = mayFail(olds, "missing", canNow) || mayFail(olds, "forbidden", canNow);
  if (!isLooser && areAlike(match, (property) => ownNeedOf(property, nameGroups)))
    return movesDefault(match, couldBefore)
      ? change(
          false,
          say`Note when ${{ name }} has its default now: ${conditionOf(match) || "always"}.`,
        )
      : [];
  const needWithoutBans = (property: Property): string => {
    const rules = property.rules.filter(({ tag }) => tag !== "forbiddenWhen");
    return ownNeedOf({ ...property, rules }, nameGroups);
  };
  const isBanned = (each: Property): boolean => [each, ...groupsRound(each)].some(forbids);
  if (olds.some(isBanned) && !nexts.some(isBanned) && areAlike(match, needWithoutBans))
    return change(false, say`You may now set ${{ name }} in every case.`);
  return change(false, describeNeed(match, lost, isLooser));
}

function forbids({ rules }: Ruled): boolean {
  return rules.some(({ tag }) => tag === "forbiddenWhen");
}

function bansInWords(match: Match): string {
  const ofGroups = match.nexts.flatMap(groupsRound).map(({ slot }) => banInWords(slot));
  // Its own words have those of its groups.
  return match.nexts.some(forbids)
    ? rulesInWords(match)
    : [...new Set(ofGroups)].filter(Boolean).join("; ");
}

/** Whether a group's `@requiredWhen` gives a variable its default in other cases than before. */
function movesDefault({ olds, nexts }: Match, couldBefore: Search): boolean {
  const all = [...olds, ...nexts];
  if (!all.every(hasDefault) || !all.some((each) => groupsRound(each).length)) return false;
  return !!couldBefore(
    (env) => olds.some((old) => env.isRead(old)) !== nexts.some((next) => env.isRead(next)),
  );
}

function describeNeed(match: Match, lost: Message, isLooser: boolean): Message {
  const { name, olds, nexts } = match;
  const condition = conditionOf(match);
  const { field, computedBy, isFamily } = nexts[0] as Property;
  const isDefaulted = field.default !== undefined || !!computedBy;
  const hasRules = nexts.some((next) => next.rules.length || groupsRound(next).length);
  if (condition && (!isDefaulted || hasRules))
    return say`Note when ${{ name }} is needed now: ${condition}.`;
  const value = shownValue(field.default, match);
  if (isDefaulted)
    return say`You may leave ${{ name }} out: it now has ${value ? say`the default ${value}` : "a default"}.`;
  if (!isLooser && olds.some((old) => old.field.default !== undefined || old.computedBy))
    return say`Set ${{ name }} if you rely on ${lost}, which is gone; it is optional.`;
  return field.optional || isFamily
    ? say`You may leave ${{ name }} out: it is now optional.`
    : say`Keep ${{ name }} set: it is now always required.`;
}
