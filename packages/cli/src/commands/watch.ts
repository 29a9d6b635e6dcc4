import { Inputs } from "../generator/disk/inputs.js";
import { untilChanged } from "../generator/disk/until-changed.js";
import type { Settings } from "../generator/settings/settings.js";
import { UsageError } from "../support/diagnostics.js";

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
    if (isFirst && !quiet) process.stdout.write("Watching for changes. Press Ctrl+C to stop.\n");
    await untilChanged(inputs.facts);
  }
}
