import { hideCredentials } from "../env-files/credentials.js";
import type { Container } from "../manifests/container.js";
import { coloursFor } from "../report/colours.js";
import { table } from "../support/runtime.js";
import type { Inspection } from "./inspect.js";
import { asJson } from "./json.js";

export interface Report {
  readonly ok: boolean;
  readonly container: Container | undefined;
  /** One for each config type. */
  readonly results: readonly Inspection[];
  readonly warnings: readonly string[];
}

export async function printReport({ ok, container, results, warnings }: Report): Promise<void> {
  const { yellow } = await coloursFor(process.stderr);
  if (container) process.stdout.write(`Checking ${container.name} (${container.place})\n\n`);
  for (const { name, rows, error, unchecked } of results) {
    if (results.length > 1) process.stdout.write(`${name}\n`);
    if (rows.length) process.stdout.write(`${table([["NAME", "VALUE", "FROM"], ...rows])}\n\n`);
    const reasons = new Map(unchecked.map(({ name, reason }) => [name, ["", name, reason]]));
    if (reasons.size) process.stdout.write(`Unchecked:\n${table([...reasons.values()])}\n\n`);
    // Line by line, as what hides a key runs to the end of the text.
    const report = error?.message.replace(/.+/g, (line) => hideCredentials(line));
    if (report) process.stderr.write(`${report}\n${warnings.length ? "\n" : ""}`);
  }
  for (const warning of warnings) process.stderr.write(`${yellow("warning")}: ${warning}\n`);
  const { length } = uncheckedNames(results);
  const rest = length ? `, apart from ${length} unchecked variable${length > 1 ? "s" : ""}` : "";
  if (ok) process.stdout.write(`The environment is valid${rest}.\n`);
}

export function printJson({ ok, container, results, warnings }: Report): void {
  const issues = results
    .flatMap(({ error }) => error?.issues ?? [])
    .map((issue) => ({ ...issue, message: hideCredentials(issue.message) }));
  const loaded =
    results.length === 1
      ? results[0]?.config
      : Object.fromEntries(results.map((result) => [result.name, result.config]));
  const config = ok ? asJson(loaded) : null;
  const unchecked = container && uncheckedNames(results);
  process.stdout.write(
    `${JSON.stringify({ ok, issues, warnings, config, unchecked }, undefined, 2)}\n`,
  );
}

function uncheckedNames(results: readonly Inspection[]): string[] {
  return [...new Set(results.flatMap(({ unchecked }) => unchecked.map(({ name }) => name)))];
}
