// Which variable of one revision is which of the other.
import type { Reader } from "./side.js";

/** The readers that have one first name: in several branches of a union, or in several configs. */
export interface Variable {
  readonly name: string;
  readonly names: readonly string[];
  readonly readers: readonly Reader[];
}

/** A variable of the working tree, and those that it takes over from. */
export interface Match {
  readonly next: Variable;
  readonly olds: readonly Variable[];
}

export function match(
  oldReaders: readonly Reader[],
  readers: readonly Reader[],
): { matches: Match[]; removed: Variable[] } {
  const matches = variablesOf(readers).map((next) => ({ next, olds: [] as Variable[] }));
  let left = variablesOf(oldReaders);
  const pair = (keysOf: (variable: Variable) => readonly string[], merges = false): void => {
    const index = new Map<string, (typeof matches)[number][]>();
    for (const each of matches)
      for (const key of keysOf(each.next)) index.set(key, [...(index.get(key) ?? []), each]);
    left = left.filter((old) => {
      const heir = keysOf(old)
        .flatMap((key) => index.get(key) ?? [])
        .find(({ next, olds }) => (merges || !olds.length) && isFamily(next) === isFamily(old));
      heir?.olds.push(old);
      return !heir;
    });
  };
  pair(({ name }) => [name]);
  pair(({ names }) => names);
  pair(({ names }) => names, true);
  pair(({ readers }) => readers.map(({ config, path }) => `${config} ${path}`));
  // A config type may have been renamed too.
  const shared = new Set(
    oldReaders
      .map(({ config }) => config)
      .filter((name) => readers.some(({ config }) => config === name)),
  );
  pair(({ readers }) => readers.flatMap(({ config, path }) => (shared.has(config) ? [] : path)));
  return { matches, removed: left };
}

export function isFamily({ readers }: Variable): boolean {
  return readers.every((reader) => reader.isFamily);
}

/** The names that an old variable had and its heir has not. */
export function lostNames({ next, olds }: Match): string[] {
  return [...new Set(olds.flatMap(({ names }) => names))].filter(
    (name) => !next.names.includes(name),
  );
}

function variablesOf(readers: readonly Reader[]): Variable[] {
  const byName = new Map<string, Reader[]>();
  for (const reader of readers)
    byName.set(reader.name, [...(byName.get(reader.name) ?? []), reader]);
  return [...byName].map(([name, own]) => ({
    name,
    names: [...new Set(own.flatMap(({ names }) => names))],
    readers: own,
  }));
}
