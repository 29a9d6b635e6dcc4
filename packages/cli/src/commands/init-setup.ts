// The rest of `init --setup`: package.json, the loader, and the lines that load it.
import path from "node:path";
import { Inputs } from "../generator/disk/inputs.js";
import type { Change } from "../generator/output/files.js";
import { applyChanges } from "../generator/output/write.js";
import { update } from "../generator/pipeline/update.js";
import { describeChange } from "../generator/report/changes.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { nearestPackage } from "../generator/settings/package-json.js";
import { resolveArgument } from "../generator/settings/settings.js";
import { hasErrors, UsageError } from "../support/diagnostics.js";
import { shown } from "../support/paths.js";
import type { FirstConfig } from "../tools/init/first-config.js";
import { howToLoad } from "../tools/init/how-to-load.js";
import { lastSteps } from "../tools/init/next-steps.js";
import { packageChange } from "../tools/init/package-edits.js";

/** `source` is not written yet, so that a package.json which cannot be used changes nothing. */
export async function setUp(
  source: Change,
  first: FirstConfig,
  announcement: string,
): Promise<number> {
  const before = new Inputs();
  const packageJson = nearestPackage(path.dirname(source.path), before);
  if (!packageJson)
    throw new UsageError(
      `--setup adds to package.json, and ${shown(source.path)} would be in no package; run "npm init -y" first`,
    );
  const edit = packageChange(
    packageJson,
    source.path,
    first.hasClient ? ["Config", "ClientConfig"] : ["Config"],
    before,
  );
  const isEdited = !edit.after?.equals(edit.before ?? Buffer.alloc(0));
  applyChanges(isEdited ? [source, edit] : [source]);
  process.stdout.write(first.report?.length ? `${announcement}\n` : announcement);
  if (isEdited) process.stdout.write(`added envgen to ${shown(edit.path)}\n`);

  const inputs = new Inputs();
  const settings = resolveArgument({}, packageJson.folder, inputs);
  const { generation, diagnostics, changes } = await update(settings, inputs);
  await printDiagnostics(diagnostics);
  process.stdout.write(changes.map((change) => `${describeChange(change)}\n`).join(""));
  if (hasErrors(diagnostics)) {
    process.stderr.write("Mend that, then run npx envgen.\n");
    return 1;
  }
  process.stdout.write(`\n${howToLoad(source.path, generation, settings, packageJson, inputs)}`);
  const steps = lastSteps(first, settings.outDir ?? path.dirname(source.path), []);
  process.stdout.write(steps.map((step) => `${step}\n`).join(""));
  return 0;
}
