// Under `vite build --watch`, each round generates first. An interface is in no bundle, so the bundler
// has to be told to watch it.
import path from "node:path";
import type { Rollup } from "vite";
import { isInstalled } from "../../support/paths.js";
import type { Run } from "./runs.js";

export async function prepareRound(context: Rollup.PluginContext, run: Run): Promise<void> {
  if (!run.outcome.watches) return;
  run.outcome = await run.session.renew(run.outcome);
  for (const file of new Set(pathsToWatch(run))) context.addWatchFile(file);
}

function pathsToWatch({ config, outcome }: Run): string[] {
  const own = outcome.facts.filter(([, file]) => !isInstalled(file));
  const read = own.filter(([question, , answer]) => question === "content" && answer);
  // Creating a file may mend a mistake. Rollup can watch for that by its name, and Rolldown by its folder.
  const missed = own.filter(([, file, answer]) => !answer && isIn(config.root, file));
  const outDir = path.resolve(config.root, config.build.outDir);
  const folders = missed
    .map(([, file]) => path.dirname(file))
    // A build that watched its own output would never end.
    .filter((folder) => isIn(config.root, folder) && !isIn(folder, path.join(outDir, "any")));
  return [...[...read, ...missed].map(([, file]) => file), ...(outcome.failure ? folders : [])];
}

function isIn(folder: string, file: string): boolean {
  return file.startsWith(path.resolve(folder) + path.sep);
}
