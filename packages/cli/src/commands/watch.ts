import fs from "node:fs";
import path from "node:path";
import { watch as watchPaths, type FSWatcher } from "chokidar";
import { UsageError } from "../diagnostics.js";
import { Inputs, stillHolds, type Fact } from "../inputs.js";
import { upwards } from "../paths.js";
import type { Settings } from "../settings/settings.js";

/** Long enough for an editor to finish saving by renaming. */
const SETTLE_MS = 60;

/** Runs once, and again whenever something that the last run read has changed. It ends on a signal. */
export async function watch(
  run: (inputs: Inputs) => Promise<void>,
  { quiet }: Settings,
): Promise<never> {
  for (let isFirst = true; ; isFirst = false) {
    const inputs = new Inputs();
    try {
      await run(inputs);
    } catch (error) {
      if (!(error instanceof UsageError) || isFirst) throw error;
      process.stderr.write(`error: ${error.message}\n`);
    }
    await untilChanged(
      inputs.facts,
      () =>
        isFirst && !quiet && process.stdout.write("Watching for changes. Press Ctrl+C to stop.\n"),
    );
  }
}

function untilChanged(facts: readonly Fact[], onReady: () => unknown): Promise<void> {
  const watcher = watcherFor(facts);
  let timer: NodeJS.Timeout | undefined;
  return new Promise((resolve) => {
    // An event only prompts a look. A file that envgen wrote, or that was saved unchanged, is no change.
    const look = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => facts.every(stillHolds) || resolve(watcher.close()), SETTLE_MS);
    };
    watcher.on("all", look).on("raw", look).on("error", look);
    watcher.on("ready", () => {
      onReady();
      // Something may have changed while the run was going on.
      look();
    });
  });
}

/** Watches folders, not files, so that a file which is replaced or does not exist yet is seen too. */
function watcherFor(facts: readonly Fact[]): FSWatcher {
  const isInstalled = (file: string): boolean =>
    /[\\/]node_modules[\\/](\.pnpm|[^\\/]+[\\/].+[\\/])/.test(file);
  const wanted = facts.filter(([, file]) => !isInstalled(file));
  const known = new Set(wanted.flatMap(([, file]) => upwards(file)));
  const nearestFolder = (start: string): string =>
    upwards(start).find((folder) => fs.existsSync(folder)) ?? start;
  const folders = new Set(
    wanted.map(([question, file]) =>
      nearestFolder(question === "entries" ? file : path.dirname(file)),
    ),
  );
  const listed = new Set(
    wanted.filter(([question]) => question === "entries").map(([, folder]) => folder),
  );
  const ignored = (file: string): boolean =>
    !known.has(path.resolve(file)) && !listed.has(path.dirname(path.resolve(file)));
  return watchPaths([...folders], {
    depth: 0,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored,
  });
}
