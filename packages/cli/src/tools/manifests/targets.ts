import { UsageError } from "../../support/diagnostics.js";
import { closest } from "../../support/suggest.js";
import type { Container, Target } from "./container.js";

/** Reads the one container that `--target` chooses. `noun` is what the platform calls one. */
export async function readTarget(
  targets: readonly Target[],
  wanted: string | undefined,
  noun: string,
): Promise<Container> {
  const nameOf = namer(targets);
  const matches = targets.filter(({ names, init }) =>
    wanted === undefined
      ? !init
      : names.includes(wanted) && (!init || wanted.split("/").at(-1) === init),
  );
  const [only] = matches;
  if (only && matches.length === 1) return { name: nameOf(only), ...(await only.read()) };

  const list = (some: readonly Target[]): string =>
    some.map((target) => `\n  ${nameOf(target)}${target.init ? " (init)" : ""}`).join("");
  if (wanted === undefined) throw new UsageError(`choose a ${noun} with --target:${list(targets)}`);
  if (only)
    throw new UsageError(`--target ${wanted} fits several ${noun}s; choose one:${list(matches)}`);
  const guess = closest(
    wanted,
    targets.flatMap(({ names }) => names),
  );
  const hint = guess && guess !== wanted ? `did you mean ${guess}? They have` : "they have";
  throw new UsageError(`the manifests have no ${noun} ${wanted}; ${hint}:${list(targets)}`);
}

/** Gives each target the shortest label that chooses it alone. */
function namer(targets: readonly Target[]): (target: Target) => string {
  const counts = new Map<string, number>();
  for (const { names } of targets)
    for (const name of new Set(names)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return ({ labels }) => labels.find((label) => counts.get(label) === 1) ?? labels.at(-1) ?? "";
}
