// An environment, reduced to what two revisions can tell apart.
import { lostNames, type Match } from "../match.js";
import { decidersOf, type Reader, type Side } from "../side.js";
import { spellingsOf } from "../types/samples.js";

/** Names that the same readers read in the same way, so that it does not matter which is set. */
export interface NameGroup {
  readonly id: number;
  /** The first of them. */
  readonly name: string;
  readonly olds: readonly Use[];
  readonly nexts: readonly Use[];
  /** The values that some rule or union tells apart. */
  readonly texts: readonly string[];
}

export interface Use {
  readonly reader: Reader;
  /** The name is a `NAME_FILE` to it. */
  readonly isFile: boolean;
}

/** The name groups of each reader of both revisions, in the order in which it tries them. */
export type NameGroups = ReadonlyMap<Reader, readonly NameGroup[]>;

export function nameGroupsOf(old: Side, next: Side, matches: readonly Match[]): NameGroups {
  const uses = new Map<Reader, readonly (readonly [name: string, isFile: boolean])[]>(
    [...old.readers, ...next.readers].map((reader) => [
      reader,
      reader.isFamily ? [] : reader.names.map((name) => [name, reader.fileNames.includes(name)]),
    ]),
  );
  // A name that is lost is reported as such. All else is judged as if the operator had renamed it.
  for (const match of matches) {
    const fileNames = match.olds.flatMap(({ readers }) =>
      readers.flatMap((each) => each.fileNames),
    );
    const lost = lostNames(match).map((name) => [name, fileNames.includes(name)] as const);
    for (const reader of match.next.readers.filter(({ isFamily }) => !isFamily))
      uses.set(reader, [...(uses.get(reader) ?? []), ...lost]);
  }

  const byName = new Map<string, (Use & { index: number })[]>();
  [...uses].forEach(([reader, names], index) => {
    for (const [name, isFile] of names)
      byName.set(name, [...(byName.get(name) ?? []), { reader, isFile, index }]);
  });
  const texts = tellingTexts([...uses.keys()]);
  const byUses = new Map<string, NameGroup>();
  const nameGroupFor = (name: string): NameGroup => {
    const all = byName.get(name) ?? [];
    const key = all.map(({ index, isFile }) => `${index} ${isFile}`).join();
    const telling = all.flatMap(({ reader }) => texts.get(reader) ?? []);
    const spellings = all.flatMap(({ reader }) => spellingsOf(reader.grammar) ?? []);
    const isDecider = all.some(({ reader }) => texts.has(reader));
    const nameGroup = byUses.get(key) ?? {
      id: byUses.size,
      name,
      olds: all.filter(({ index }) => index < old.readers.length),
      nexts: all.filter(({ index }) => index >= old.readers.length),
      texts: isDecider ? [...new Set([...spellings, ...telling])].filter(Boolean) : [],
    };
    byUses.set(key, nameGroup);
    return nameGroup;
  };
  return new Map(
    [...uses].map(([reader, names]) => [
      reader,
      [...new Set(names.map(([name]) => nameGroupFor(name)))],
    ]),
  );
}

/** For each variable that others depend on, the values that their conditions name. */
function tellingTexts(readers: readonly Reader[]): Map<Reader, string[]> {
  const texts = new Map(readers.flatMap(decidersOf).map((decider) => [decider, [] as string[]]));
  for (const { subjects, values = [] } of readers.flatMap(({ rules }) =>
    rules.flatMap(({ terms }) => terms),
  ))
    for (const subject of subjects) texts.get(subject)?.push(...values);
  return texts;
}
