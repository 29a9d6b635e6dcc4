import { Inputs } from "../generator/disk/inputs.js";
import { analyse } from "../generator/pipeline/analyse.js";
import { printFittedDiagnostics } from "../generator/report/terminal/diagnostics.js";
import { screensFor } from "../generator/report/terminal/screen.js";
import { resolveSettings, type Flags } from "../generator/settings/settings.js";
import { hasErrors, strictFailure, UsageError } from "../support/diagnostics.js";
import { labelOf, readEnvFile, type EnvFile } from "../tools/env-files/read.js";
import { sortFiles } from "../tools/validate/arguments.js";
import { check } from "../tools/validate/check.js";
import { readDeployed, type ManifestFlags } from "../tools/validate/manifest-flags.js";
import { Remarks } from "../tools/validate/remarks.js";
import { printJson, printRemarks, printReport } from "../tools/validate/report.js";

export interface ValidateFlags extends Flags, ManifestFlags {
  readonly envFile?: string[];
  readonly manifest?: string[];
  readonly expand?: boolean;
  readonly all?: boolean;
  readonly json?: boolean;
}

const ALLOW_HINT = "--allow <name> says that a variable is as you mean it";

export async function validateCommand(
  operands: readonly string[],
  flags: ValidateFlags,
  args: readonly string[],
): Promise<number> {
  const inputs = new Inputs();
  const { sources, envFiles, manifests } = sortFiles(operands, flags, args);
  const settings = resolveSettings(sources, flags, inputs);
  if (!settings.files.patterns.length)
    throw new UsageError(
      'name the TypeScript file with the config type first, as in "envgen validate src/config.ts .env"',
    );
  if (flags.expand && !envFiles.length)
    throw new UsageError("--expand is for env files; name one, or - for standard input");

  // Before the user's code is imported, for which COLUMNS may be replaced.
  const screens = await screensFor(flags, [...envFiles, ...manifests].map(labelOf));
  const found = new Remarks();
  const files: EnvFile[] = [];
  for (const file of envFiles) files.push(await readEnvFile(file, found.warn));
  const deployed = await readDeployed(manifests, flags, !!settings.strict, found).catch(
    async (error: unknown) => {
      // A slip, such as a misspelt kind, may be why no container was found.
      await printRemarks(found.list(settings.allow, []), screens.err);
      throw error;
    },
  );
  const { modules, configs, diagnostics } = await analyse(settings, inputs);
  await printFittedDiagnostics(diagnostics, screens.err);
  if (hasErrors(diagnostics)) return 1;

  const subject = { files, expand: !!flags.expand, deployed };
  const results = await check(configs, modules[0]?.tsconfig, subject, found);
  const remarks = found.list(settings.allow, configs);
  const ofSource = settings.strict
    ? diagnostics.filter(({ severity }) => severity === "warning")
    : [];
  const failure = settings.strict && strictFailure([...ofSource, ...remarks], "--strict");
  const ok = !failure && results.every(({ error }) => !error);
  const sourceWarnings = ofSource.map(({ message }) => message);
  const report = { ok, container: deployed?.container, results, remarks, sourceWarnings };
  const hint = remarks.some(({ subject }) => subject) ? `; ${ALLOW_HINT}` : "";
  if (flags.json) printJson(report);
  else
    await printReport(
      report,
      { ...screens, all: !!flags.all },
      failure ? failure + hint : undefined,
    );
  return ok ? 0 : 1;
}
