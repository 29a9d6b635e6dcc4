import { Cache } from "../generator/cache/cache.js";
import { remember } from "../generator/cache/last-run.js";
import { Store } from "../generator/cache/store.js";
import { Inputs } from "../generator/disk/inputs.js";
import { sparingTemplate, staleFiles } from "../generator/output/compare.js";
import type { Generation } from "../generator/output/files.js";
import { generate } from "../generator/pipeline/generate.js";
import { update } from "../generator/pipeline/update.js";
import { describeChange } from "../generator/report/changes.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { describeSavings } from "../generator/report/slim-saving.js";
import { printStale } from "../generator/report/stale.js";
import { resolveSettings, type Flags, type Settings } from "../generator/settings/settings.js";
import { hasErrors, strictFailure } from "../support/diagnostics.js";
import { shown } from "../support/paths.js";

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
  return statusOf(generation, settings);
}

/** Never uses the cache: it is what CI trusts. */
async function check(settings: Settings, inputs: Inputs): Promise<number> {
  const generation = await generate(settings, inputs);
  await printDiagnostics(generation.diagnostics);
  if (hasErrors(generation.diagnostics)) return 1;
  const { wanted, spared } = sparingTemplate(generation, settings.force, inputs);
  await printDiagnostics(spared);
  const stale = staleFiles(wanted, inputs);
  if (!stale.length) {
    if (spared.length) return 1;
    process.stdout.write(upToDate(generation, settings));
    return statusOf(generation, settings);
  }
  await printStale(stale);
  process.stderr.write("Run envgen without --check, and commit the result.\n");
  return 1;
}

/** Returns undefined if anything failed. */
async function write(
  settings: Settings,
  inputs: Inputs,
  cache?: Cache,
): Promise<Generation | undefined> {
  const { generation, diagnostics, changes } = await update(settings, inputs, cache);
  await printDiagnostics(diagnostics);
  const savings = changes.length ? describeSavings(generation.slimSavings) : [];
  const lines = [...changes.map(describeChange), ...savings].map((line) => `${line}\n`);
  if (!settings.quiet) process.stdout.write(lines.join(""));
  if (hasErrors(diagnostics)) return undefined;
  if (!lines.length) process.stdout.write(upToDate(generation, settings));
  return generation;
}

/** For a run that had no errors. Warnings fail it under `--strict`, which is then said. */
function statusOf({ diagnostics }: Generation, { strict }: Settings): number {
  const failure = strict && strictFailure(diagnostics, "--strict");
  if (failure) process.stderr.write(`${failure}\n`);
  return failure ? 1 : 0;
}

function upToDate({ files }: Generation, { quiet }: Settings): string {
  if (quiet) return "";
  return files.length === 1
    ? `${shown(files[0]?.path ?? "")} is up to date\n`
    : `${files.length} files are up to date\n`;
}
