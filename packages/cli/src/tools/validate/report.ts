import { coloursFor } from "../../generator/report/colours.js";
import { table } from "../../support/runtime.js";
import { hideCredentials } from "../env-files/credentials.js";
import { asJson } from "./json.js";
import { uncheckedNames, verdictOf, type Outcome } from "./verdict.js";

export interface Report extends Outcome {
  /** Under `--strict`, the warnings about the source. They have been printed already. */
  readonly sourceWarnings: readonly string[];
}

/** `failure` says why a strict run fails. */
export async function printReport(report: Report, failure?: string): Promise<void> {
  const { container, results, remarks } = report;
  if (container) process.stdout.write(`Checking ${container.name} (${container.place})\n\n`);
  for (const { name, rows, error, unchecked } of results) {
    if (results.length > 1) process.stdout.write(`${name}\n`);
    if (rows.length) process.stdout.write(`${table([["NAME", "VALUE", "FROM"], ...rows])}\n\n`);
    const reasons = new Map(unchecked.map(({ name, reason }) => [name, ["", name, reason]]));
    if (reasons.size) process.stdout.write(`Unchecked:\n${table([...reasons.values()])}\n\n`);
    // Line by line, as what hides a key runs to the end of the text.
    const issues = error?.message.replace(/.+/g, (line) => hideCredentials(line));
    if (issues) process.stderr.write(`${issues}\n${remarks.length ? "\n" : ""}`);
  }
  await printRemarks(remarks);
  if (failure) process.stderr.write(`${failure}\n`);
  const verdict = verdictOf(report);
  if (verdict) process.stdout.write(`${verdict}\n`);
}

export async function printRemarks(remarks: Report["remarks"]): Promise<void> {
  const { cyan, yellow } = await coloursFor(process.stderr);
  for (const { severity, message } of remarks)
    process.stderr.write(`${(severity === "note" ? cyan : yellow)(severity)}: ${message}\n`);
}

export function printJson({ ok, container, results, remarks, sourceWarnings }: Report): void {
  const issues = results
    .flatMap(({ error }) => error?.issues ?? [])
    .map((issue) => ({ ...issue, message: hideCredentials(issue.message) }));
  const loaded =
    results.length === 1
      ? results[0]?.config
      : Object.fromEntries(results.map((result) => [result.name, result.config]));
  const config = issues.length
    ? null
    : asJson(
        loaded,
        results.flatMap(({ secrets }) => secrets),
      );
  const warnings = [...sourceWarnings, ...remarks.map(({ message }) => message)];
  const unchecked = container && uncheckedNames(results);
  process.stdout.write(
    `${JSON.stringify({ ok, issues, warnings, config, unchecked }, undefined, 2)}\n`,
  );
}
