import { UsageError } from "../../support/diagnostics.js";
import { closest } from "../../support/suggest.js";
import type { Container, Target } from "./container.js";

/** Makes each anew, as all those of a large file would not fit in memory at once. */
export type Targets = () => Iterable<Target>;

const MAX_LISTED = 200;

/** Reads the one container that `--target` chooses, if there is any. `noun` is what the platform calls one. */
export async function readTarget(
  targets: Targets,
  wanted: string | undefined,
  noun: string,
): Promise<Container | undefined> {
  const matches = firstOf(targets, ({ names, init }) =>
    wanted === undefined
      ? !init
      : names.includes(wanted) && (!init || wanted.split("/").at(-1) === init),
  );
  const [only] = matches.first;
  if (only && matches.count === 1)
    return { name: namer(targets, [only])(only), ...(await only.read()) };

  const all = firstOf(targets, () => true);
  if (!all.count) return undefined;
  const list = ({ first, count }: Some): string => {
    const nameOf = namer(targets, first);
    const lines = first.map((target) => `\n  ${nameOf(target)}${target.init ? " (init)" : ""}`);
    return lines.join("") + (count > first.length ? `\n  and ${count - first.length} more` : "");
  };
  if (wanted === undefined) throw new UsageError(`choose a ${noun} with --target:${list(all)}`);
  if (only)
    throw new UsageError(`--target ${wanted} fits several ${noun}s; choose one:${list(matches)}`);
  const alike = firstOf(targets, ({ names }) => !!closest(wanted, names));
  const guess = closest(
    wanted,
    alike.first.flatMap(({ names }) => names),
  );
  const hint = guess && guess !== wanted ? `did you mean ${guess}? They have` : "they have";
  throw new UsageError(`the manifests have no ${noun} ${wanted}; ${hint}:${list(all)}`);
}

interface Some {
  readonly first: readonly Target[];
  readonly count: number;
}

function firstOf(targets: Targets, fits: (target: Target) => boolean): Some {
  const first: Target[] = [];
  let count = 0;
  for (const target of targets()) if (fits(target) && count++ < MAX_LISTED) first.push(target);
  return { first, count };
}

/** Gives each of `some` the shortest label that chooses it alone. */
function namer(targets: Targets, some: readonly Target[]): (target: Target) => string {
  const counts = new Map(some.flatMap(({ labels }) => labels.map((label) => [label, 0])));
  for (const { names } of targets()) {
    for (const name of new Set(names)) {
      const count = counts.get(name);
      if (count !== undefined) counts.set(name, count + 1);
    }
  }
  return ({ labels }) => labels.find((label) => counts.get(label) === 1) ?? labels.at(-1) ?? "";
}
