// `type`: what a variable's text may be, and what it means.
import { hasTag, type AnyField } from "../../../support/runtime.js";
import { mayFail, type Comparison } from "../environments/comparison.js";
import { areAlike, isFamily, type Match } from "../match.js";
import { joined, plainText, say } from "../message.js";
import type { Property } from "../properties/property.js";
import { compareTypes } from "../types/compare.js";
import {
  breaks,
  describeFinding,
  doubtIn,
  isBreaking,
  widens,
  type Finding,
} from "../types/finding.js";
import { keyOf } from "../types/grammar.js";
import { conditionOf, typeOf, type Change } from "./change.js";
import { compareHandling, ignoresInvalid, takesAnyText, takesBlank } from "./handling.js";
import { signatureOf } from "./signature.js";
import { undecided } from "./undecided.js";

/** What is reported already, so that nothing is said twice. */
export interface Reported {
  readonly isRequired: boolean;
  readonly isMemberBreaking: boolean;
}

export function changedType(match: Match, comparison: Comparison, reported: Reported): Change[] {
  const { olds, nexts } = match;
  const useOf = (property: Property): string => {
    const { grammar, field } = property;
    const handling = [hasTag(field, "expand"), hasTag(field, "file"), takesBlank(field)];
    return (
      keyOf([grammar, handling, ignoresInvalid(property)]) +
      signatureOf(property, comparison.nameGroups)
    );
  };
  if (isFamily(nexts) || areAlike(match, useOf)) return [];
  // A change to `x` in a list `S` is reported for `S_<n>_X`.
  const hasMembers = nexts.some(({ members }) => members.length);
  const isNews = ({ path, breaking }: Finding): boolean =>
    !hasMembers || !path || (breaking && !reported.isMemberBreaking);
  const isEmptyRefused = !reported.isRequired && mayFail(nexts, "empty", comparison.couldBefore);
  const harms = [
    ...nexts.flatMap((next) => harmsTo(next, match, comparison)),
    ...(isEmptyRefused ? [breaks(say`it may no longer be empty`)] : []),
  ].filter(isNews);
  const [[old], [next]] = [olds, nexts];
  if (harms.length || !old || !next) return changesFor(match, harms);
  const findings = compareTypes(old.grammar, next.grammar);
  const details = isBreaking(findings) ? [] : findings.filter(isNews);
  if (nexts.some(ignoresInvalid) && !olds.some(ignoresInvalid))
    details.push(widens(say`an invalid value now counts as unset, with a warning`));
  if (details.length) return changesFor(match, details);
  return !hasMembers && nexts.some((each) => takesMore(each, olds)) ? [widening(match)] : [];
}

function changesFor(match: Match, findings: readonly Finding[]): Change[] {
  const { name } = match;
  return (["type", "default"] as const).flatMap((kind) => {
    const own = findings.filter(({ isDefault }) => (isDefault ? "default" : "type") === kind);
    const texts = new Map(own.map(describeFinding).map((text) => [plainText(text), text]));
    const breaking = isBreaking(own);
    const message = say`${breaking ? "Check" : "Note"} ${{ name }} (${typeOf(match)}): ${joined([...texts.values()], "; ")}.`;
    const change = { name, kind, breaking, message };
    const doubt = doubtIn(own);
    return own.length ? (doubt ? undecided(change, doubt) : change) : [];
  });
}

/** What goes wrong for a property in some environment that loaded before. */
function harmsTo(next: Property, match: Match, { nameGroups, couldBefore }: Comparison): Finding[] {
  return nameGroups(next).flatMap((group) => {
    const compared = group.olds.map((old) => ({
      old,
      findings: compareHandling(old, next, group),
    }));
    const harmless = compared.filter(({ findings }) => !isBreaking(findings));
    // Where a harmless old property was read, the text has passed it, and so passes the new one.
    const occurs = (old?: Property): boolean =>
      !!couldBefore(
        (env) =>
          env.outcomeOf(next).source === group &&
          !harmless.some((each) => env.isRead(each.old)) &&
          env.isRead(next) &&
          (!old || env.isRead(old)),
      );
    const harmful = compared.filter((each) => !harmless.includes(each) && occurs(each.old));
    if (harmful.length)
      return harmful.flatMap(({ findings }) => findings.filter(({ breaking }) => breaking));
    if (!compared.length || takesAnyText(next, group) || !occurs()) return [];
    const condition = conditionOf(match);
    return [breaks(say`it is now read where it was ignored${condition && ` (${condition})`}`)];
  });
}

function takesMore(next: Property, olds: readonly Property[]): boolean {
  const { field, grammar } = next;
  const branchOf = ({ guards }: Property): string =>
    keyOf(guards.flatMap((guard) => ("values" in guard ? guard.values : [])));
  const peers = olds.filter((old) => branchOf(old) === branchOf(next));
  return (peers.length ? peers : olds).every(
    (old) =>
      (hasTag(field, "expand") && !hasTag(old.field, "expand")) ||
      (field.allowEmpty && !old.field.allowEmpty) ||
      (refusesEmpty(old.field) && !field.notEmpty && !!old.field.optional === !!field.optional) ||
      isBreaking(compareTypes({ ...grammar, filled: false }, { ...old.grammar, filled: false })),
  );
}

function refusesEmpty(field: AnyField): boolean {
  return !!field.notEmpty && field.default === undefined;
}

function widening({ name, olds, nexts }: Match): Change {
  const gains = (test: (field: AnyField) => unknown): boolean =>
    nexts.some(({ field }) => test(field)) && !olds.some(({ field }) => test(field));
  const kinds = new Set(
    nexts.map(({ field: { type } }) => type.expected + (type.nullable ? ", or null" : "")),
  );
  if (gains((field) => hasTag(field, "expand"))) kinds.add("references to other variables");
  if (gains((field) => field.allowEmpty) || gains((field) => !refusesEmpty(field)))
    kinds.add("an empty value");
  const message = say`Leave the value of ${{ name }} as it is: what it took still loads, and it now takes ${[...kinds].join(", or ")}.`;
  return { name, kind: "type", breaking: false, message };
}
