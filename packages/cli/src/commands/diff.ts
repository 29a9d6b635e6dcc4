import { Inputs } from "../generator/disk/inputs.js";
import { analyse } from "../generator/pipeline/analyse.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { resolveSettings, type Flags } from "../generator/settings/settings.js";
import { hasErrors, UsageError } from "../support/diagnostics.js";
import { blocking, howToAccept, unmatchedNotes } from "../tools/diff/accept.js";
import { changesBetween } from "../tools/diff/changes.js";
import { jsonReport, markdownReport } from "../tools/diff/report.js";
import { findRevision, readPast } from "../tools/diff/revision/index.js";

export async function diffCommand(
  name: string,
  files: readonly string[],
  flags: Flags & { json?: boolean; accept?: string[] },
): Promise<number> {
  const here = process.cwd();
  const revision = findRevision(name, here);
  const inputs = new Inputs();
  const analysis = await analyse(resolveSettings(files, flags, inputs), inputs);
  await printDiagnostics(analysis.diagnostics);
  if (hasErrors(analysis.diagnostics)) return 1;

  const past = await readPast(revision, { files, flags, here, inputs, analysis });
  await printDiagnostics(past.diagnostics);
  if (hasErrors(past.diagnostics)) {
    throw new UsageError(
      `those errors are in the sources as they were at ${revision.name}, so there is nothing to compare with; name a revision that generates, or install the packages that it needs`,
    );
  }
  const changes = changesBetween(past, { configs: analysis.configs, inputs });
  const { accept = [] } = flags;
  await printDiagnostics(unmatchedNotes(changes, accept));
  process.stdout.write(
    flags.json ? jsonReport(changes) : markdownReport(changes, revision.label, past.unseen),
  );
  const left = blocking(changes, accept);
  if (left.length && !flags.json) await printDiagnostics(howToAccept(left));
  return left.length ? 1 : 0;
}
