import { coloursFor } from "../../generator/report/colours.js";
import type { Screen, Screens } from "../../generator/report/terminal/screen.js";
import { fitText } from "../../generator/report/terminal/wrap.js";
import { hideCredentials } from "../env-files/credentials.js";
import { fitIssues } from "./issue-table.js";
import { asJson } from "./json.js";
import { valueTables } from "./value-tables.js";
import { uncheckedNames, verdictOf, type Outcome } from "./verdict.js";

export interface Report extends Outcome {
  /** Under `--strict`, the warnings about the source. They have been printed already. */
  readonly sourceWarnings: readonly string[];
}

/** `failure` says why a strict run fails. */
export async function printReport(
  report: Report,
  { all, ...screens }: Screens & { readonly all: boolean },
  failure?: string,
): Promise<void> {
  const { container, results, remarks } = report;
  // A manifest leads to files that the command line does not name.
  const paths = new Set(
    results.flatMap(({ rows }) => rows.flatMap(([, , origin]) => /^.+?(?=:\d)/.exec(origin) ?? [])),
  );
  const [out, err] = [screens.out, screens.err].map(
    (screen) => screen && { ...screen, paths: [...screen.paths, ...paths] },
  );
  if (container)
    process.stdout.write(fitText(`Checking ${container.name} (${container.place})\n\n`, out));
  for (const result of results) {
    if (results.length > 1) process.stdout.write(fitText(`${result.name}\n`, out));
    process.stdout.write(valueTables(result, out, all));
    // Line by line, as what hides a key runs to the end of the text. And before any line is
    // wrapped, as half of a credential would not be recognised.
    const issues = result.error?.message.replace(/.+/g, (line) => hideCredentials(line));
    if (issues) process.stderr.write(`${fitIssues(issues, err)}\n${remarks.length ? "\n" : ""}`);
  }
  await printRemarks(remarks, err);
  if (failure) process.stderr.write(fitText(`${failure}\n`, err));
  const verdict = verdictOf(report);
  if (verdict) process.stdout.write(fitText(`${verdict}\n`, out));
}

export async function printRemarks(
  remarks: Report["remarks"],
  screen: Screen | undefined,
): Promise<void> {
  const { cyan, yellow } = await coloursFor(process.stderr);
  for (const { severity, message } of remarks) {
    const label = (severity === "note" ? cyan : yellow)(severity);
    process.stderr.write(fitText(`${label}: ${message}\n`, screen));
  }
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
