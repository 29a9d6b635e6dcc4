import type { Reader } from "../side.js";
import { keyOf } from "../types/grammar.js";
import type { NameGroups } from "./name-groups.js";

/**
 * All that decides when a reader is read and required. While it stays the same, the variable has not
 * changed, even if one that it depends on has: that is reported there.
 */
export function signatureOf(reader: Reader, nameGroups: NameGroups): string {
  const { field, guards, members } = reader;
  const shared = (readers: readonly Reader[]): number[] => sharedIds(readers, nameGroups);
  return keyOf([
    shared([reader]),
    // A member that has gone may have been all that made an entry exist.
    members
      .flatMap((member) => nameGroups.get(member) ?? [])
      .flatMap(({ id, olds }) => (olds.length ? id : []))
      .sort(),
    guards.map((guard) =>
      "anyOf" in guard ? shared(guard.anyOf) : [shared([guard.discriminant]), guard.values],
    ),
    needOf(reader, nameGroups),
    [field.notEmpty, field.allowEmpty, field.type.emptiable, reader.fileNames.length > 0].map(
      Boolean,
    ),
    reader.rules.flatMap(({ terms }) =>
      terms.flatMap(({ subjects }) =>
        subjects.map((each) => [each.field.type.kind, each.field.allowEmpty]),
      ),
    ),
  ]);
}

/** What a reader itself says about being required: its `?`, whether it has a default, and its rules. */
export function needOf(reader: Reader, nameGroups: NameGroups): string {
  const { field, rules, computedBy } = reader;
  return keyOf([
    reader.isFamily
      ? !field.notEmpty || !!field.optional
      : field.default !== undefined || !!computedBy
        ? "default"
        : !!field.optional,
    rules.map(({ tag, terms, text }) => [
      tag,
      text === undefined,
      terms.map(({ subjects, values, isNegated }) => [
        sharedIds(subjects, nameGroups),
        values,
        isNegated,
      ]),
    ]),
  ]);
}

/** The name groups that both revisions know. */
function sharedIds(readers: readonly Reader[], nameGroups: NameGroups): number[] {
  const ids = readers
    .flatMap((reader) => nameGroups.get(reader) ?? [])
    .flatMap(({ id, olds, nexts }) => (olds.length && nexts.length ? id : []));
  return [...new Set(ids)].sort((a, b) => a - b);
}
