// Whether a new variable is likely to be an old one under another name.
import { groupBy } from "../../support/group-by.js";
import { INDEX, isNearMiss, KEY } from "../../support/runtime.js";
import type { Property } from "./properties/property.js";
import { compareTypes } from "./types/compare.js";
import { isBreaking } from "./types/finding.js";
import { isNumeric } from "./types/samples.js";

/** The share of words that two names must have in common: SMTP_HOST and MAIL_HOST just do. */
const ALIKE = 0.5;

/**
 * 0 if it is not, and more the likelier it is. The same description outweighs any name. `movedTogether`
 * says that another member of the old one's group has gone to the new one's.
 */
export function likeness(old: Property, next: Property, movedTogether: boolean): number {
  const [before, after] = [old, next].map(({ field }) =>
    field.description?.toLowerCase().replace(/\.$/, ""),
  );
  const isDescribedAlike = !!before && before === after;
  // A list goes with its variables: SERVERS is like BACKENDS if SERVERS_<n>_HOST is like BACKENDS_<n>_HOST.
  const [inOld = old, inNext = next] = [old.members[0], next.members[0]];
  const byName = likenessOfNames(old.name, next.name) || likenessOfNames(inOld.name, inNext.name);
  const score = (isDescribedAlike ? 2 : 0) + (movedTogether ? ALIKE : 0) + byName;
  return score && isSameType(old, next) ? score : 0;
}

/** Tests for two members of one key, whose groups share a second: `smtp.host` and `mailServer.host`, if each has a `port`. */
export function groupMoves(
  gone: readonly Property[],
  come: readonly Property[],
): (old: Property, next: Property) => boolean {
  const groupOf = ({ path, slot }: Property): string => path.slice(0, -slot.key.length);
  const [before, after] = [gone, come].map((all) => groupBy(all, (each) => [groupOf(each)]));
  const keysBeside = (member: Property, groups: typeof before): string[] =>
    groups?.get(groupOf(member))?.map(({ slot }) => slot.key) ?? [];
  return (old, next) => {
    if (old.slot.key !== next.slot.key || !groupOf(old) || !groupOf(next)) return false;
    const keys = new Set(keysBeside(next, after));
    return keysBeside(old, before).some((key) => key !== old.slot.key && keys.has(key));
  };
}

/** A bound, a format or a choice may come with the new name. */
function isSameType(old: Property, next: Property): boolean {
  const [a, b] = [old.grammar, next.grammar];
  // One variable is not an entry of a list.
  if ([INDEX, KEY].some((mark) => old.name.includes(mark) !== next.name.includes(mark)))
    return false;
  if (isNumeric(a) && isNumeric(b)) return true;
  if (a.type.kind !== b.type.kind) return false;
  if (a.type.kind === "string" || a.type.label === b.type.label) return true;
  return (
    a.kind === "scalar" && (!isBreaking(compareTypes(a, b)) || !isBreaking(compareTypes(b, a)))
  );
}

function likenessOfNames(old: string, next: string): number {
  const [a, b] = [wordsOf(old), wordsOf(next)];
  if (a.join("") === b.join("")) return 1;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const shared = short.filter((word) => long.some((other) => isSameWord(word, other))).length;
  // The last word says what a variable is, so DB_HOST is like MAIL_HOST, and not like DB_USER.
  if (shared < short.length && !isSameWord(a.at(-1), b.at(-1))) return 0;
  // A prefix that both have, such as the application's, makes them no more alike.
  const firstOwn = short.findIndex((word, index) => word !== long[index]);
  const prefix = firstOwn < 0 ? short.length - 1 : firstOwn;
  const share = (2 * (shared - prefix)) / (a.length + b.length - 2 * prefix);
  return share >= ALIKE ? share : 0;
}

/** Any switch may end in ENABLED, so that word says nothing. */
function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
    .replace(/<\w+>|(?<=.)_ENABLED$/gi, "")
    .toUpperCase()
    .replace(/IES(?!\p{L})/gu, "Y")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** PASS is PASSWORD and URL is URI, but A is not B. */
function isSameWord(a = "", b = ""): boolean {
  const length = Math.min(a.length, b.length);
  return (
    a === b ||
    (length > 2 && isNearMiss(a, b)) ||
    (length > 3 && (a.startsWith(b) || b.startsWith(a)))
  );
}
