// `type`: what a variable's text may be, and what it means.
import { hasTag, type AnyField } from "../../../support/runtime.js";
import { isFamily, type Match, type Variable } from "../match.js";
import { joined, plainText, say, type Phrase } from "../phrase.js";
import { isFileTo, isRead, sourceOf } from "../search/environment.js";
import type { NameGroup } from "../search/name-groups.js";
import { signatureOf } from "../search/signature.js";
import type { Reader } from "../side.js";
import { compareTypes } from "../types/compare.js";
import { breaks, describeFinding, isBreaking, type Finding } from "../types/finding.js";
import { keyOf } from "../types/grammar.js";
import { isNumeric, spellingsOf } from "../types/samples.js";
import {
  areAlike,
  conditionOf,
  hasFault,
  hasDefault,
  oldReaders,
  typeOf,
  type Change,
  type Comparison,
} from "./change.js";

/** What else has been said about a variable and those inside it, so that nothing is said twice. */
export interface Said {
  readonly isRequired: boolean;
  readonly isMemberBreaking: boolean;
}

export function type(match: Match, comparison: Comparison, said: Said): Change[] {
  const { next } = match;
  const olds = oldReaders(match);
  const useOf = (reader: Reader): string =>
    keyOf([
      reader.grammar,
      hasTag(reader.field, "expand"),
      hasTag(reader.field, "file"),
      takesBlank(reader.field),
    ]) + signatureOf(reader, comparison.nameGroups);
  if (isFamily(next) || areAlike(olds, next.readers, useOf)) return [];
  // The variables inside a list of objects speak for themselves.
  const hasMembers = next.readers.some(({ members }) => members.length);
  const isNews = ({ path, breaking }: Finding): boolean =>
    !hasMembers || !path || (breaking && !said.isMemberBreaking);
  const isEmptyRefused =
    !said.isRequired && hasFault(next.readers, "empty", comparison.couldBefore);
  const harms = [
    ...next.readers.flatMap((reader) => harmsTo(reader, match, comparison)),
    ...(isEmptyRefused ? [breaks(say`it may no longer be empty`)] : []),
  ].filter(isNews);
  if (harms.length || !olds.length) return changesFor(next, harms);
  const details = detailsOf(olds, next.readers).filter(isNews);
  if (details.length) return changesFor(next, details);
  const isWider = !hasMembers && next.readers.some((reader) => takesMore(reader, olds));
  return isWider ? [widening(match)] : [];
}

function takesMore(reader: Reader, olds: readonly Reader[]): boolean {
  const { field, grammar } = reader;
  const branchOf = ({ guards }: Reader): string =>
    keyOf(guards.flatMap((guard) => ("values" in guard ? guard.values : [])));
  const peers = olds.filter((old) => branchOf(old) === branchOf(reader));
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

/** Whether a text that turns out empty, when it is too late for a default, is accepted. */
function takesBlank({ allowEmpty, notEmpty, optional, type }: AnyField): boolean {
  return !!allowEmpty || (!notEmpty && !!(optional || type.emptiable));
}

function changesFor(variable: Variable, findings: readonly Finding[]): Change[] {
  const { name } = variable;
  return (["type", "default"] as const).flatMap((kind) => {
    const own = findings.filter(({ isDefault }) => (isDefault ? "default" : "type") === kind);
    const breaking = isBreaking(own);
    const message = say`${breaking ? "Check" : "Note"} ${{ name }} (${typeOf(variable)}): ${listed(own)}.`;
    return own.length ? { name, kind, breaking, message } : [];
  });
}

function widening(match: Match): Change {
  const { name, readers } = match.next;
  const gains = (test: (field: AnyField) => unknown): boolean =>
    readers.some(({ field }) => test(field)) && !oldReaders(match).some(({ field }) => test(field));
  const kinds = [
    ...new Set(
      readers.map(({ field }) => field.type.expected + (field.type.nullable ? ", or null" : "")),
    ),
    ...(gains((field) => hasTag(field, "expand")) ? ["references to other variables"] : []),
    ...(gains((field) => field.allowEmpty) || gains((field) => !refusesEmpty(field))
      ? ["an empty value"]
      : []),
  ];
  const message = say`Leave ${{ name }} as it is: what it took still loads, and it now takes ${kinds.join(", or ")}.`;
  return { name, kind: "type", breaking: false, message };
}

/** What goes wrong for a reader in some environment that loaded before. */
function harmsTo(reader: Reader, match: Match, { nameGroups, couldBefore }: Comparison): Finding[] {
  return (nameGroups.get(reader) ?? []).flatMap((nameGroup) => {
    const compared = nameGroup.olds.map(({ reader: old }) => ({
      old,
      findings: compareReaders(old, reader, nameGroup),
    }));
    const harmless = compared.filter(({ findings }) => !isBreaking(findings));
    // A reader that was harmless vouches for the text, but only where it was read.
    const occurs = (old?: Reader): boolean =>
      couldBefore(
        (env) =>
          sourceOf(reader, env) === nameGroup &&
          !harmless.some((each) => isRead(each.old, env)) &&
          isRead(reader, env) &&
          (!old || isRead(old, env)),
      );
    const harmful = compared.filter((each) => !harmless.includes(each) && occurs(each.old));
    if (harmful.length)
      return harmful.flatMap(({ findings }) => findings.filter(({ breaking }) => breaking));
    if (!compared.length || takesAnyText(reader, nameGroup) || !occurs()) return [];
    const condition = conditionOf(match);
    return [breaks(say`it is now read where it was ignored${condition && ` (${condition})`}`)];
  });
}

function takesAnyText(reader: Reader, nameGroup: NameGroup): boolean {
  const { grammar, field } = reader;
  const { min, max, pattern, checks } = grammar;
  const isPlain =
    grammar.kind === "scalar" && grammar.name === "string" && !(min ?? max ?? pattern ?? checks);
  return isPlain && !isPath(reader, nameGroup) && !hasTag(field, "expand");
}

function isPath(reader: Reader, nameGroup: NameGroup): boolean {
  return hasTag(reader.field, "file") || isFileTo(reader, nameGroup);
}

function compareReaders(old: Reader, next: Reader, nameGroup: NameGroup): Finding[] {
  const [before, after] = [old.field, next.field];
  const name = { name: nameGroup.name };
  if (isPath(old, nameGroup) !== isPath(next, nameGroup)) {
    return isPath(next, nameGroup)
      ? [breaks(say`${name} must now be the path of a file that holds the value`)]
      : [breaks(say`${name} must now be the value itself, not the path of a file`)];
  }
  const couldHoldDollar = !isNumeric(old.grammar) && !spellingsOf(old.grammar);
  // An empty variable is a value, or stands for an unset one, or is refused.
  const wasUnset =
    before.default !== undefined || (!!before.optional && !before.notEmpty) || old.rules.length > 0;
  const isUnset =
    after.default !== undefined ||
    !!after.optional ||
    !after.type.emptiable ||
    next.rules.length > 0;
  return [
    ...compareTypes(old.grammar, next.grammar),
    (isPath(old, nameGroup) || hasTag(before, "expand")) &&
      hasDefault(next) &&
      takesBlank(before) &&
      !takesBlank(after) &&
      breaks(
        say`${isPath(old, nameGroup) ? "its file" : "what it expands to"} may no longer be empty`,
      ),
    hasTag(before, "expand") &&
      !hasTag(after, "expand") &&
      breaks(say`references such as ${{ value: "${HOME}" }} are no longer substituted`),
    !hasTag(before, "expand") &&
      hasTag(after, "expand") &&
      couldHoldDollar &&
      breaks(
        say`${{ value: "$" }} now starts a reference, so write ${{ value: "$$" }} for the sign itself`,
      ),
    !before.allowEmpty &&
      after.allowEmpty &&
      (wasUnset || !!old.computedBy) &&
      breaks(say`an empty value no longer counts as unset`),
    before.allowEmpty &&
      !after.allowEmpty &&
      isUnset &&
      breaks(say`an empty value now counts as unset`),
  ].filter((finding) => !!finding);
}

/** The harmless changes to a variable that has one type on each side. */
function detailsOf(olds: readonly Reader[], nexts: readonly Reader[]): Finding[] {
  const [[old], [next]] = [olds, nexts];
  const findings = old && next ? compareTypes(old.grammar, next.grammar) : [];
  return isBreaking(findings) ? [] : findings;
}

function listed(findings: readonly Finding[]): Phrase {
  const phrases = new Map(
    findings.map(describeFinding).map((phrase) => [plainText(phrase), phrase]),
  );
  return joined([...phrases.values()], "; ");
}
