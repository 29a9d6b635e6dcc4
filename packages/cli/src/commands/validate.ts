import { analyse } from "../analyse.js";
import { Inputs } from "../disk/inputs.js";
import { hideCredentials } from "../env-files/credentials.js";
import type { Container } from "../manifests/container.js";
import { printDiagnostics } from "../report/diagnostics.js";
import { resolveSettings, type Flags } from "../settings/settings.js";
import { hasErrors, UsageError } from "../support/diagnostics.js";
import { sortFiles } from "../validate/arguments.js";
import { check } from "../validate/check.js";
import { Deployment } from "../validate/deployment/deployment.js";
import { readEnvironment } from "../validate/environment.js";
import { printJson, printReport } from "../validate/report.js";

export interface ValidateFlags extends Flags {
  readonly envFile?: string[];
  readonly manifest?: string[];
  readonly target?: string;
  readonly expand?: boolean;
  readonly json?: boolean;
}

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
  if (flags.target !== undefined && !manifests.length)
    throw new UsageError("--target chooses among manifests; name one with --manifest");

  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(hideCredentials(message));
  const fromFiles = await readEnvironment(envFiles, !!flags.expand, warn);
  const container = await containerIn(manifests, flags.target, warn);
  const { modules, configs, diagnostics } = await analyse(settings, inputs);
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;

  const deployment = container && new Deployment(container, fromFiles, configs);
  const files = envFiles.length ? fromFiles : undefined;
  const results = await check(configs, modules[0]?.tsconfig, { files, deployment }, warn);
  const ok = results.every(({ error }) => !error);
  const report = { ok, container, results, warnings };
  if (flags.json) printJson(report);
  else await printReport(report);
  return ok ? 0 : 1;
}

/** Only here is the YAML parser loaded. */
async function containerIn(
  manifests: readonly string[],
  target: string | undefined,
  warn: (message: string) => void,
): Promise<Container | undefined> {
  if (!manifests.length) return undefined;
  return (await import("../manifests/index.js")).readContainer(manifests, target, warn);
}
