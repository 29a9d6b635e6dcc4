import type { Reader } from "../side.js";
import { keyOf } from "../types/grammar.js";
import type { Settings } from "./settings.js";

/**
 * All that decides when a reader is read and required. While it stays the same, the variable has not
 * changed, even if one that it depends on has: that is reported there.
 */
export function signatureOf(reader: Reader, settings: Settings): string {
  const { field, guards, members } = reader;
  const shared = (readers: readonly Reader[]): number[] => sharedIds(readers, settings);
  return keyOf([
    shared([reader]),
    // A member that has gone may have been all that made an entry exist.
    members
      .flatMap((member) => settings.get(member) ?? [])
      .flatMap(({ id, olds }) => (olds.length ? id : []))
      .sort(),
    guards.map((guard) =>
      "anyOf" in guard ? shared(guard.anyOf) : [shared([guard.discriminant]), guard.values],
    ),
    needOf(reader, settings),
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
export function needOf(reader: Reader, settings: Settings): string {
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
        sharedIds(subjects, settings),
        values,
        isNegated,
      ]),
    ]),
  ]);
}

/** The settings that both revisions know. */
function sharedIds(readers: readonly Reader[], settings: Settings): number[] {
  const ids = readers
    .flatMap((reader) => settings.get(reader) ?? [])
    .flatMap(({ id, olds, nexts }) => (olds.length && nexts.length ? id : []));
  return [...new Set(ids)].sort((a, b) => a - b);
}
