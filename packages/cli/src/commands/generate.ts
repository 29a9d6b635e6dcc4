import path from "node:path";
import { Cache } from "../cache/cache.js";
import { remember } from "../cache/last-run.js";
import { Store } from "../cache/store.js";
import { ask, digest, Inputs } from "../disk/inputs.js";
import { generate } from "../generate.js";
import { changesFor, obstacles, textOf } from "../output/compare.js";
import type { Change, Generation } from "../output/files.js";
import { applyChanges } from "../output/write.js";
import { printDiagnostics } from "../report/diagnostics.js";
import { printStale } from "../report/stale.js";
import { resolveSettings, type Flags, type Settings } from "../settings/settings.js";
import { hasErrors } from "../support/diagnostics.js";
import { shown, upwards } from "../support/paths.js";

export async function generateCommand(
  files: readonly string[],
  flags: Flags,
  args: readonly string[],
): Promise<number> {
  const inputs = new Inputs();
  const settings = resolveSettings(files, flags, inputs);
  if (settings.check) return check(settings, inputs);
  if (settings.watch) {
    const { watch } = await import("./watch.js");
    return watch(
      async (fresh) => void (await write(resolveSettings(files, flags, fresh), fresh)),
      settings,
    );
  }
  const store = new Store();
  const cache = new Cache(store);
  const generation = await write(settings, inputs, cache);
  if (!generation) return 1;
  cache.save();
  // A run with warnings is repeated, so that they are not forgotten.
  if (inputs.isComplete && !generation.diagnostics.length)
    remember(store, args, { facts: inputs.facts, stdout: upToDate(generation, settings) });
  return 0;
}

/** Never uses the cache: it is what CI trusts. */
async function check(settings: Settings, inputs: Inputs): Promise<number> {
  const generation = await generate(settings, inputs);
  await printDiagnostics(generation.diagnostics);
  if (hasErrors(generation.diagnostics)) return 1;
  const stale = changesFor(generation, inputs).filter(
    ({ before, after }) => !before || !after || textOf(before) !== textOf(after),
  );
  if (!stale.length) {
    process.stdout.write(upToDate(generation, settings));
    return 0;
  }
  await printStale(stale);
  process.stderr.write("Run envgen without --check, and commit the result.\n");
  return 1;
}

/** Returns undefined if anything failed, and then nothing was written. */
async function write(
  settings: Settings,
  inputs: Inputs,
  cache?: Cache,
): Promise<Generation | undefined> {
  const generation = await generate(settings, inputs, cache);
  const diagnostics = [
    ...generation.diagnostics,
    ...(settings.force ? [] : obstacles(generation, inputs)),
  ];
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return undefined;
  const changes = changesFor(generation, inputs);
  applyChanges(changes);
  noteOwnChanges(changes, inputs);
  const lines = changes.map(
    (change) =>
      `${change.after ? "wrote" : "removed"} ${shown(change.path)}${change.after ? "" : ": its type is gone, or is no longer a config type"}\n`,
  );
  if (!settings.quiet) process.stdout.write(lines.join("") || upToDate(generation, settings));
  return generation;
}

/** Brings the facts up to date with what envgen itself did, so that it does not count as an edit. */
function noteOwnChanges(changes: readonly Change[], inputs: Inputs): void {
  const touched = new Set(changes.flatMap((change) => upwards(change.path)));
  for (const [question, file, answer] of inputs.facts) {
    if (question === "content" || !touched.has(file)) continue;
    const present = ask(question, file);
    if (question !== "entries") {
      inputs.note(question, file, present);
      continue;
    }
    // A file that someone else added during the run is still an edit.
    const isOurs = (name: string): boolean => touched.has(path.join(file, name));
    const names = [
      ...answer.split("/").filter((name) => !isOurs(name)),
      ...present.split("/").filter(isOurs),
    ];
    inputs.note(question, file, names.filter(Boolean).sort().join("/"));
  }
  for (const { path: file, after } of changes) inputs.note("content", file, digest(after));
}

function upToDate({ files }: Generation, { quiet }: Settings): string {
  if (quiet) return "";
  return files.length === 1
    ? `${shown(files[0]?.path ?? "")} is up to date\n`
    : `${files.length} files are up to date\n`;
}
