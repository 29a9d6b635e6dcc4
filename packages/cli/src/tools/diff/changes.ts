// What operators must know to go from one revision's configs to another's.
import type { Inputs } from "../../generator/disk/inputs.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import { fingerprint } from "../../generator/read/fingerprint.js";
import { topLevels } from "../../generator/read/program/top-level.js";
import { KEY } from "../../support/runtime.js";
import { comparisonOf, type Comparison } from "./environments/comparison.js";
import type { Change } from "./kinds/change.js";
import { changedCheck } from "./kinds/checks.js";
import { changedDefault } from "./kinds/default.js";
import { changedDotenv } from "./kinds/dotenv.js";
import { added, removed, renamed } from "./kinds/presence.js";
import { changedNeed } from "./kinds/required.js";
import { changedType } from "./kinds/type.js";
import { judged } from "./kinds/undecided.js";
import { doubtingDefault } from "./kinds/unproven-default.js";
import { match, type Match } from "./match.js";
import { plainText } from "./message.js";
import { inventoryOf } from "./properties/find.js";
import { namesIn, type Inventory, type Property } from "./properties/property.js";
import type { Code, Identify } from "./types/grammar.js";

export interface Version {
  readonly configs: readonly Evaluated[];
  readonly inputs: Inputs;
}

/** The breaking changes come first, and each part is in the order of the source. */
export function changesBetween(before: Version, after: Version): Change[] {
  const old = inventoryFor(before, []);
  const plain = inventoryFor(after, []);
  const read = new Set(namesIn(plain.properties));
  // A name that no property has any more may still be read, as part of a list or family.
  const orphans = namesIn(old.properties).filter((name) => !read.has(name) && !name.includes(KEY));
  const hasEntries = plain.properties.some(({ members }) => members.length);
  const next = hasEntries && orphans.length ? inventoryFor(after, orphans) : plain;
  const { matches, removed: gone } = match(old.properties, next.properties);
  const comparison = comparisonOf(old.properties, next.properties, matches);
  const broken = new Set<Property>();
  // Backwards, so that a list comes after the variables inside it.
  const changes = matches.toReversed().map((each) => {
    const isMemberBreaking = each.nexts.some(({ members }) =>
      members.some((one) => broken.has(one)),
    );
    const own = judged(comparison, (assumed) => changesOf(each, assumed, isMemberBreaking));
    if (own.some(({ breaking }) => breaking)) for (const one of each.nexts) broken.add(one);
    const otherNames = own.length ? otherNamesOf(each, matches) : [];
    return own.map((change) => ({ ...change, otherNames }));
  });
  const all = [
    ...matches.flatMap((each) => changedDotenv(old.properties, each)),
    ...changes.reverse().flat(),
    ...next.checks.flatMap((check) =>
      judged(comparison, (assumed) => changedCheck(check, old.checks, assumed)),
    ),
    ...gone.flatMap(removed),
  ];
  const unique = [...new Map(all.map((change) => [plainText(change.message), change])).values()];
  return unique.sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

function changesOf(each: Match, comparison: Comparison, isMemberBreaking: boolean): Change[] {
  const need = each.olds.length ? changedNeed(each, comparison) : added(each, comparison);
  const isRequired = need.some(({ breaking }) => breaking);
  const text = changedType(each, comparison, { isRequired, isMemberBreaking });
  const all = each.olds.length
    ? [...renamed(each), ...need, ...text, ...changedDefault(each, comparison)]
    : [...need, ...text];
  return all.map((change) => doubtingDefault(change, each, comparison));
}

function otherNamesOf(own: Match, matches: readonly Match[]): string[] {
  const holders = matches.filter(({ nexts }) =>
    nexts.some(({ members }) => own.nexts.some((one) => members.includes(one))),
  );
  return [own, ...holders].flatMap(({ name, olds }) => [name, ...olds.map((old) => old.name)]);
}

function inventoryFor({ configs, inputs }: Version, formerNames: readonly string[]): Inventory {
  const identify = identifier(inputs);
  const inventories = configs.map(({ config }) => inventoryOf(config, identify, formerNames));
  return {
    properties: inventories.flatMap(({ properties }) => properties),
    checks: inventories.flatMap(({ checks }) => checks),
  };
}

/** The user's code is known by its name and its text, so that a file may move. */
function identifier(inputs: Inputs): Identify {
  const known = new Map<string, Code>();
  const topLevelOf = topLevels(inputs);
  return ({ from, name: exported, local, members }) => {
    const name = [local, ...members].join(".");
    const key = JSON.stringify([from, name]);
    const identity = (): string =>
      from && "file" in from ? name + fingerprint(from.file, exported, topLevelOf) : key;
    const code = known.get(key) ?? { name, identity: identity() };
    known.set(key, code);
    return code;
  };
}
