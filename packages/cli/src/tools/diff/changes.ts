// What operators must know to go from one revision's configs to another's.
import type { Inputs } from "../../generator/disk/inputs.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import { fingerprint } from "../../generator/read/fingerprint.js";
import { KEY } from "../../support/runtime.js";
import type { Change, Comparison } from "./kinds/change.js";
import { objectChecks } from "./kinds/checks.js";
import { changedDefault } from "./kinds/default.js";
import { added, removed, renamed } from "./kinds/presence.js";
import { required } from "./kinds/required.js";
import { type } from "./kinds/type.js";
import { match, type Match } from "./match.js";
import { plainText } from "./phrase.js";
import { searcher } from "./search/search.js";
import { nameGroupsOf, type NameGroup } from "./search/name-groups.js";
import { decidersOf, type Reader, type Side } from "./side.js";
import type { Code, Identify } from "./types/grammar.js";
import { sideOf } from "./walk.js";

export interface Version {
  readonly configs: readonly Evaluated[];
  readonly inputs: Inputs;
}

/** The breaking changes come first, and each part is in the order of the source. */
export function changesBetween(before: Version, after: Version): Change[] {
  const old = sideFor(before, []);
  const plain = sideFor(after, []);
  const read = new Set(plain.readers.flatMap(({ names }) => names));
  // A name that no property has any more may still be read, as part of a list or family.
  const orphans = old.readers
    .flatMap(({ names }) => names)
    .filter((name) => !read.has(name) && !name.includes(KEY));
  const next = plain.readers.some(({ members }) => members.length)
    ? sideFor(after, orphans)
    : plain;
  const { matches, removed: gone } = match(old.readers, next.readers);
  const nameGroups = nameGroupsOf(old, next, matches);
  const nameGroupsFor = (reader: Reader): readonly NameGroup[] => nameGroups.get(reader) ?? [];
  // To move to a variable's new name is not to leave the variable out.
  const lasting = (reader: Reader): readonly NameGroup[] => {
    const shared = nameGroupsFor(reader).filter(({ olds }) => olds.length);
    return shared.length ? shared : nameGroupsFor(reader);
  };
  const comparison: Comparison = {
    nameGroups,
    couldBefore: searcher(old, nameGroups, new Set(old.readers.flatMap(nameGroupsFor))),
    canNow: searcher(next, nameGroups, new Set(next.readers.flatMap(lasting))),
    deciders: new Set(next.readers.flatMap(decidersOf)),
  };
  const found = new Map<Reader, Change[]>();
  // Backwards, so that a list comes after the variables inside it.
  const changes = [...matches].reverse().map((each) => {
    const members = each.next.readers.flatMap((reader) => reader.members);
    const isMemberBreaking = members.some((member) =>
      found.get(member)?.some(({ breaking }) => breaking),
    );
    const own = changesOf(each, comparison, isMemberBreaking);
    for (const reader of each.next.readers) found.set(reader, own);
    return own;
  });
  const all = [
    ...changes.reverse().flat(),
    ...objectChecks(old, next, comparison),
    ...gone.flatMap(removed),
  ];
  const unique = [...new Map(all.map((change) => [plainText(change.message), change])).values()];
  return unique.sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

function changesOf(each: Match, comparison: Comparison, isMemberBreaking: boolean): Change[] {
  const need = each.olds.length ? required(each, comparison) : added(each, comparison);
  const isRequired = need.some(({ breaking }) => breaking);
  const text = type(each, comparison, { isRequired, isMemberBreaking });
  if (!each.olds.length) return [...need, ...text];
  return [...renamed(each), ...need, ...text, ...changedDefault(each, comparison)];
}

function sideFor({ configs, inputs }: Version, former: readonly string[]): Side {
  const identify = identifier(inputs);
  const sides = configs.map((config) => sideOf(config, identify, former));
  return {
    readers: sides.flatMap(({ readers }) => readers),
    checks: sides.flatMap(({ checks }) => checks),
  };
}

/** The user's code is known by its name and its text, so that a file may move. */
function identifier(inputs: Inputs): Identify {
  const known = new Map<string, Code>();
  return ({ from, local, members }) => {
    const name = [local, ...members].join(".");
    const key = JSON.stringify([from, name]);
    const identity = (): string =>
      from && "file" in from ? name + fingerprint(from.file, local, inputs) : key;
    const code = known.get(key) ?? { name, identity: identity() };
    known.set(key, code);
    return code;
  };
}
