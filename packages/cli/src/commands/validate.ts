import { analyse } from "../analyse.js";
import { Inputs } from "../disk/inputs.js";
import { hideCredentials } from "../env-files/credentials.js";
import type { Evaluated } from "../model/config.js";
import { coloursFor } from "../report/colours.js";
import { printDiagnostics } from "../report/diagnostics.js";
import { resolveSettings, type Flags } from "../settings/settings.js";
import { hasErrors, UsageError } from "../support/diagnostics.js";
import { everyName, nameMatcher, runtime, table } from "../support/runtime.js";
import { closest } from "../support/suggest.js";
import { sortFiles } from "../validate/arguments.js";
import { readEnvironment, type Environment } from "../validate/environment.js";
import { inspect, type Inspection } from "../validate/inspect.js";
import { asJson } from "../validate/json.js";
import { withParsers } from "../validate/user-code.js";

type Result = Inspection & { readonly name: string };

export async function validateCommand(
  operands: readonly string[],
  flags: Flags & { envFile?: string[]; expand?: boolean; json?: boolean },
  args: readonly string[],
): Promise<number> {
  const inputs = new Inputs();
  const { sources, envFiles } = sortFiles(operands, flags.envFile ?? [], args);
  const settings = resolveSettings(sources, flags, inputs);
  if (!settings.files.patterns.length)
    throw new UsageError(
      'name the TypeScript file with the config type first, as in "envgen validate src/config.ts .env"',
    );
  if (flags.expand && !envFiles.length)
    throw new UsageError("--expand is for env files; name one, or - for standard input");
  const warnings: string[] = [];
  const environment = await readEnvironment(envFiles, !!flags.expand, (message) =>
    warnings.push(message),
  );
  const { modules, configs, diagnostics } = await analyse(settings, inputs);
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;

  let results: Result[];
  try {
    const evaluated = await withParsers(
      configs.map(({ config }) => config),
      environment,
      modules[0]?.tsconfig,
    );
    results = evaluated.map((each) => ({ name: each.config.name, ...inspect(each, environment) }));
  } catch (error) {
    // The module with the parsers loads the config itself, and has met the problems first.
    if (!(error instanceof runtime.EnvError)) throw error;
    results = [{ name: "", rows: [], error, warnings: [], config: undefined, asked: new Set() }];
  }
  warnings.push(...results.flatMap((result) => result.warnings));
  if (envFiles.length) warnings.push(...unknownVariables(environment, configs, results));

  const ok = results.every(({ error }) => !error);
  const shownWarnings = warnings.map((warning) => hideCredentials(warning));
  if (flags.json) printJson(ok, results, shownWarnings);
  else await printReport(ok, results, shownWarnings);
  return ok ? 0 : 1;
}

function unknownVariables(
  environment: Environment,
  configs: readonly Evaluated[],
  results: readonly Result[],
): string[] {
  const names = configs.flatMap(({ slots }) => slots.flatMap(everyName));
  const isKnown = nameMatcher(names);
  return [...environment]
    .filter(([name]) => !isKnown(name) && !results.some(({ asked }) => asked.has(name)))
    .map(([name, { origin }]) => {
      const guess = closest(name, names) ?? names.find((known) => known.endsWith(`_${name}`));
      return `${origin}: ${name} is not a variable of this config${guess ? `; did you mean ${guess}?` : ""}`;
    });
}

async function printReport(
  ok: boolean,
  results: readonly Result[],
  warnings: readonly string[],
): Promise<void> {
  const { yellow } = await coloursFor(process.stderr);
  for (const { name, rows, error } of results) {
    if (results.length > 1) process.stdout.write(`${name}\n`);
    if (rows.length) process.stdout.write(`${table([["NAME", "VALUE", "FROM"], ...rows])}\n\n`);
    // Line by line, as what hides a key runs to the end of the text.
    const report = error?.message.replace(/.+/g, (line) => hideCredentials(line));
    if (report) process.stderr.write(`${report}\n${warnings.length ? "\n" : ""}`);
  }
  for (const warning of warnings) process.stderr.write(`${yellow("warning")}: ${warning}\n`);
  if (ok) process.stdout.write("The environment is valid.\n");
}

function printJson(ok: boolean, results: readonly Result[], warnings: readonly string[]): void {
  const issues = results
    .flatMap(({ error }) => error?.issues ?? [])
    .map((issue) => ({ ...issue, message: hideCredentials(issue.message) }));
  const config =
    results.length === 1
      ? results[0]?.config
      : Object.fromEntries(results.map((result) => [result.name, result.config]));
  process.stdout.write(
    `${JSON.stringify({ ok, issues, warnings, config: ok ? asJson(config) : null }, undefined, 2)}\n`,
  );
}
