import { analyse } from "../analyse.js";
import { Inputs } from "../disk/inputs.js";
import { hideCredentials } from "../env-files/credentials.js";
import type { Container } from "../manifests/container.js";
import type { Evaluated } from "../model/config.js";
import { printDiagnostics } from "../report/diagnostics.js";
import { resolveSettings, type Flags } from "../settings/settings.js";
import { hasErrors, UsageError } from "../support/diagnostics.js";
import { runtime } from "../support/runtime.js";
import { sortFiles } from "../validate/arguments.js";
import { Deployment } from "../validate/deployment/deployment.js";
import { processEnvironment, readEnvironment, type Environment } from "../validate/environment.js";
import { inspect, type Inspection } from "../validate/inspect.js";
import { printJson, printReport } from "../validate/report.js";
import { unknownVariables } from "../validate/unknown-variables.js";
import { withParsers } from "../validate/user-code.js";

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
  const warn = (message: string): void => void warnings.push(message);
  const fromFiles = await readEnvironment(envFiles, !!flags.expand, warn);
  const container = await containerIn(manifests, flags.target, warn);
  const { modules, configs, diagnostics } = await analyse(settings, inputs);
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;

  const deployment = container && new Deployment(container, fromFiles, configs);
  const environment =
    deployment?.environment ?? (envFiles.length ? fromFiles : processEnvironment());
  const results = await inspectAll(configs, environment, modules[0]?.tsconfig, deployment);
  const asked = new Set(results.flatMap((result) => [...result.asked]));
  const written =
    container?.own ?? [...fromFiles].map(([name, { origin }]) => [name, origin] as const);
  const report = {
    ok: results.every(({ error }) => !error),
    container,
    results,
    warnings: [
      ...warnings,
      ...results.flatMap((result) => result.warnings),
      ...(deployment?.warnings(asked) ?? []),
      ...unknownVariables(written, configs, asked),
    ].map((warning) => hideCredentials(warning)),
  };
  if (flags.json) printJson(report);
  else await printReport(report);
  return report.ok ? 0 : 1;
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

async function inspectAll(
  configs: readonly Evaluated[],
  environment: Environment,
  tsconfig: string | undefined,
  deployment: Deployment | undefined,
): Promise<Inspection[]> {
  try {
    const evaluated = await withParsers(
      configs.map(({ config }) => config),
      environment,
      tsconfig,
      (each) => deployment?.adapt(each),
    );
    return evaluated.map((each) => inspect(each, environment, deployment));
  } catch (error) {
    // The module with the parsers loads the config itself, and has met the problems first.
    if (!(error instanceof runtime.EnvError)) throw error;
    const nothing = { rows: [], warnings: [], unchecked: [], asked: new Set<string>() };
    return [{ ...nothing, name: "", error, config: undefined }];
  }
}
