import { Cache } from "../generator/cache/cache.js";
import { Store } from "../generator/cache/store.js";
import { Inputs } from "../generator/disk/inputs.js";
import { analyse } from "../generator/pipeline/analyse.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { resolveSettings, type Flags } from "../generator/settings/settings.js";
import { hasErrors, strictFailure } from "../support/diagnostics.js";
import { shown } from "../support/paths.js";
import { sortOperands } from "../tools/audit/arguments.js";
import { verdictOf } from "../tools/audit/verdict.js";

export async function auditCommand(
  operands: readonly string[],
  flags: Flags & { json?: boolean },
): Promise<number> {
  const inputs = new Inputs();
  const { settings, paths } = await sortOperands(operands, flags, inputs);
  const cache = new Cache(new Store());
  const { configs, diagnostics } = await analyse(settings, inputs, cache);
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;

  // Only now, so that the compiler comes from the cache.
  const { audit } = await import("../tools/audit/audit.js");
  // `--allow` allows more than package.json does, where other flags replace what that says.
  const allow = [...resolveSettings([], {}, inputs).allow, ...settings.allow];
  const result = audit(configs, paths, { ...settings, allow }, inputs);
  cache.save();
  const { findings, faults, blindSpots } = result;
  const found = findings.map(({ diagnostic }) => diagnostic);
  const failure =
    settings.strict && strictFailure([...diagnostics, ...faults, ...found], "--strict");
  const ok = !failure && !hasErrors(found);
  await printDiagnostics([...blindSpots, ...faults, ...(flags.json ? [] : found)]);
  if (flags.json) {
    const rows = findings.map(({ kind, name, file, line }) => ({
      kind,
      name,
      file: shown(file),
      line,
    }));
    process.stdout.write(`${JSON.stringify({ ok, findings: rows }, undefined, 2)}\n`);
  } else {
    if (failure) process.stderr.write(`${failure}\n`);
    process.stdout.write(`${verdictOf(result)}\n`);
  }
  return ok ? 0 : 1;
}
