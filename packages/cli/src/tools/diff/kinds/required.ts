// `required`: the cases in which a variable must be set, or must not be.
import type { Match } from "../match.js";
import { joined, say, type Phrase } from "../phrase.js";
import type { Fault } from "../search/environment.js";
import { needOf, signatureOf } from "../search/signature.js";
import type { Reader } from "../side.js";
import {
  areAlike,
  conditionOf,
  hasFault,
  isSecretIn,
  oldReaders,
  typeOf,
  type Change,
  type Comparison,
} from "./change.js";
import { request } from "./presence.js";

export function required(match: Match, { nameGroups, couldBefore, canNow }: Comparison): Change[] {
  const { next } = match;
  const olds = oldReaders(match);
  if (areAlike(olds, next.readers, (reader) => signatureOf(reader, nameGroups))) return [];
  const change = (breaking: boolean, message: Phrase): Change[] => [
    { name: next.name, kind: "required", breaking, message },
  ];
  const name = { name: next.name };
  const isNew = (fault: Fault): boolean => hasFault(next.readers, fault, couldBefore);
  const former = olds.find(({ field }) => field.default !== undefined)?.field.default;
  const isShown = former !== undefined && !isSecretIn(match);
  const lost = say`its default${isShown && say` of ${{ value: former }}`}`;
  const hasRules = next.readers.some(({ rules }) => rules.length);
  const reason =
    former !== undefined && !hasRules
      ? say`${lost} is gone`
      : say`it is required${conditionOf(match) && " in more cases"}`;
  const demands = [
    isNew("missing") && request(match, true, typeOf(next), say`, now that ${reason}`),
    isNew("forbidden") && say`Unset ${name} where it is no longer allowed (${conditionOf(match)}).`,
    isNew("twice") && say`Set only one of ${name} and ${{ name: `${next.name}_FILE` }}.`,
  ].filter((demand) => !!demand);
  if (demands.length) return change(true, joined(demands, " "));

  const isLooser = (["missing", "forbidden"] as const).some((fault) =>
    hasFault(olds, fault, canNow),
  );
  if (!isLooser && areAlike(olds, next.readers, (reader) => needOf(reader, nameGroups))) return [];
  const forbids = ({ rules }: Reader): boolean => rules.some(({ tag }) => tag === "forbiddenWhen");
  const isOnlyFreed =
    olds.some(forbids) &&
    !next.readers.some(forbids) &&
    areAlike(olds, next.readers, (reader) => {
      const rules = reader.rules.filter(({ tag }) => tag !== "forbiddenWhen");
      return needOf({ ...reader, rules }, nameGroups);
    });
  if (isOnlyFreed) return change(false, say`You may now set ${name} in every case.`);
  return change(false, describeNeed(match, lost, isLooser));
}

function describeNeed(match: Match, lost: Phrase, isLooser: boolean): Phrase {
  const { next } = match;
  const name = { name: next.name };
  const condition = conditionOf(match);
  const { field, computedBy } = next.readers[0] ?? {};
  const hasDefault = field?.default !== undefined || !!computedBy;
  if (condition && (!hasDefault || next.readers.some(({ rules }) => rules.length)))
    return say`Note when ${name} is needed now: ${condition}.`;
  if (hasDefault) {
    const value = field?.default !== undefined && !isSecretIn(match) && { value: field.default };
    return say`You may leave ${name} out: it now has ${value ? say`the default ${value}` : "a default"}.`;
  }
  if (
    isLooser ||
    oldReaders(match).every((old) => old.field.default === undefined && !old.computedBy)
  )
    return field?.optional || next.readers[0]?.isFamily
      ? say`You may leave ${name} out: it is now optional.`
      : say`Keep ${name} set: it is now always required.`;
  return say`Set ${name} if you rely on ${lost}, which is gone; it is optional.`;
}
