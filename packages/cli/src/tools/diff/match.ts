// Which variable of one revision is which of the other.
import { groupBy } from "../../support/group-by.js";
import { groupMoves, likeness } from "./likeness.js";
import { namesIn, type Property } from "./properties/property.js";

/** A variable of the working tree, with its properties then and now. */
export interface Match {
  readonly name: string;
  readonly olds: Property[];
  readonly nexts: readonly Property[];
  /** They share neither a name nor a path, and only look alike. */
  isGuess?: boolean;
}

export function match(
  olds: readonly Property[],
  nexts: readonly Property[],
): { matches: Match[]; removed: Property[] } {
  const matches = [...byName(nexts)].map(([name, own]): Match => ({ name, olds: [], nexts: own }));
  let left = [...byName(olds).values()];
  const pair = (
    keysOf: (property: Property) => string | readonly string[],
    merges = false,
  ): void => {
    const index = groupBy(matches, (each) => each.nexts.flatMap(keysOf));
    left = left.filter((old) => {
      const heir = old
        .flatMap(keysOf)
        .flatMap((key) => index.get(key) ?? [])
        .find((each) => (merges || !each.olds.length) && isFamily(each.nexts) === isFamily(old));
      heir?.olds.push(...old);
      return !heir;
    });
  };
  pair(({ name }) => name);
  pair(({ names }) => names);
  pair(({ names }) => names, true);
  pair(({ config, path }) => `${config} ${path}`);
  // A config type may have been renamed too.
  const [before, after] = [olds, nexts].map((all) => new Set(all.map(({ config }) => config)));
  pair(({ config, path }) => (before?.has(config) && after?.has(config) ? [] : path));
  return { matches, removed: pairByLikeness(left, matches).flat() };
}

/** Pairs one to one, the likeliest first. Gives the old variables that are still left. */
function pairByLikeness(left: readonly Property[][], matches: readonly Match[]): Property[][] {
  const added = matches.filter(({ olds }) => !olds.length);
  const haveMoved = groupMoves(
    left.flat(),
    added.flatMap(({ nexts }) => nexts),
  );
  const pairs = left.flatMap((old) =>
    added.flatMap((heir) => {
      const score = Math.max(
        ...old.flatMap((one) =>
          heir.nexts.map((next) => likeness(one, next, haveMoved(one, next))),
        ),
      );
      return score ? { old, heir, score } : [];
    }),
  );
  const unpaired = new Set(left);
  for (const { old, heir } of pairs.sort((a, b) => b.score - a.score)) {
    if (heir.olds.length || !unpaired.delete(old)) continue;
    heir.olds.push(...old);
    heir.isGuess = true;
  }
  return [...unpaired];
}

export function isFamily(properties: readonly Property[]): boolean {
  return properties.every((property) => property.isFamily);
}

export function lostNames({ olds, nexts }: Match): string[] {
  const kept = namesIn(nexts);
  return namesIn(olds).filter((name) => !kept.includes(name));
}

/** Whether the old and new properties say the same, however often each says it. */
export function areAlike({ olds, nexts }: Match, keyOf: (property: Property) => string): boolean {
  const [before, after] = [olds, nexts].map((all) =>
    [...new Set(all.map(keyOf))].sort().join("\n"),
  );
  return before === after;
}

function byName(properties: readonly Property[]): Map<string, Property[]> {
  return groupBy(properties, ({ name }) => [name]);
}
