// Under `vite build --watch`, each round generates first. An interface is in no bundle, so the bundler
// has to be told to watch it.
import type { Rollup } from "vite";
import { isInstalled } from "../../support/paths.js";
import { Bell } from "./bell.js";
import type { Run } from "./runs.js";

export async function prepareRound(context: Rollup.PluginContext, run: Run): Promise<void> {
  if (!run.outcome.watches) return;
  const bell = (run.bell ??= Bell.create());
  bell?.silence();
  run.outcome = await run.session.renew(run.outcome);
  const { facts, failure } = run.outcome;
  for (const [question, file, answer] of facts)
    if (question === "content" && answer && !isInstalled(file)) context.addWatchFile(file);
  if (!bell) return;
  context.addWatchFile(bell.file);
  // A pattern may list the folders that a round writes to, and a build that woke itself would never end.
  bell.ringOnChange(failure ? facts : facts.filter(([question]) => question !== "entries"));
}
