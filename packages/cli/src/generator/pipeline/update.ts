// Brings the disk up to date, for the command line and the plugins alike. It prints nothing.
import { hasErrors, type Diagnostic } from "../../support/diagnostics.js";
import type { Cache } from "../cache/cache.js";
import type { Inputs } from "../disk/inputs.js";
import { changesFor, obstacles, sparingTemplate } from "../output/compare.js";
import type { Change } from "../output/files.js";
import { noteOwnChanges } from "../output/own-changes.js";
import { applyChanges } from "../output/write.js";
import type { Settings } from "../settings/settings.js";
import { generate, type Generated } from "./generate.js";

export interface Update {
  readonly generation: Generated;
  /** The generation's, and the files that are in its way. */
  readonly diagnostics: readonly Diagnostic[];
  /** What was written, which is nothing if there are errors, unless only the template is blocked. */
  readonly changes: readonly Change[];
}

export async function update(settings: Settings, inputs: Inputs, cache?: Cache): Promise<Update> {
  const generation = await generate(settings, inputs, cache);
  const { wanted, spared } = sparingTemplate(generation, settings.force, inputs);
  const diagnostics = [
    ...generation.diagnostics,
    ...(settings.force ? [] : obstacles(wanted, inputs)),
  ];
  const changes = hasErrors(diagnostics) ? [] : changesFor(wanted, inputs);
  applyChanges(changes);
  noteOwnChanges(changes, inputs);
  return { generation, diagnostics: [...diagnostics, ...spared], changes };
}
