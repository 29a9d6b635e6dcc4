import { analyse } from "../analyse.js";
import { hasErrors } from "../diagnostics.js";
import { Inputs } from "../inputs.js";
import type { Evaluated } from "../model/config.js";
import { coloursFor, printDiagnostics } from "../output/report.js";
import { everyName, nameMatcher, runtime, table } from "../runtime.js";
import { resolveSettings, type Flags } from "../settings/settings.js";
import { closest } from "../suggest.js";
import { plainValues, readEnvironment, type Environment } from "../validate/environment.js";
import { inspect, type Inspection } from "../validate/inspect.js";
import { asJson } from "../validate/json.js";
import { withParsers } from "../validate/user-code.js";

type Result = Inspection & { readonly name: string };

export async function validateCommand(
  files: readonly string[],
  flags: Flags & { envFile?: string[]; json?: boolean },
): Promise<number> {
  const inputs = new Inputs();
  const warnings: string[] = [];
  const environment = readEnvironment(flags.envFile ?? [], inputs, (message) =>
    warnings.push(message),
  );
  const { modules, configs, diagnostics } = await analyse(
    resolveSettings(files, flags, inputs),
    inputs,
  );
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;

  let results: Result[];
  try {
    const evaluated = await withParsers(
      configs.map(({ config }) => config),
      plainValues(environment),
      modules[0]?.tsconfig,
    );
    results = evaluated.map((each) => ({ name: each.config.name, ...inspect(each, environment) }));
  } catch (error) {
    // The module with the parsers loads the config itself, and has met the problems first.
    if (!(error instanceof runtime.EnvError)) throw error;
    results = [{ name: "", rows: [], error, warnings: [], config: undefined, asked: new Set() }];
  }
  warnings.push(...results.flatMap((result) => result.warnings));
  if (flags.envFile) warnings.push(...unknownVariables(environment, configs, results));

  const ok = results.every(({ error }) => !error);
  if (flags.json) printJson(ok, results, warnings);
  else await printReport(ok, results, warnings);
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
    if (error) process.stderr.write(`${error.message}\n${warnings.length ? "\n" : ""}`);
  }
  for (const warning of warnings) process.stderr.write(`${yellow("warning")}: ${warning}\n`);
  if (ok) process.stdout.write("The environment is valid.\n");
}

function printJson(ok: boolean, results: readonly Result[], warnings: readonly string[]): void {
  const issues = results.flatMap(({ error }) => error?.issues ?? []);
  const config =
    results.length === 1
      ? results[0]?.config
      : Object.fromEntries(results.map((result) => [result.name, result.config]));
  process.stdout.write(
    `${JSON.stringify({ ok, issues, warnings, config: ok ? asJson(config) : null }, undefined, 2)}\n`,
  );
}
