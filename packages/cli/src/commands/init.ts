import fs from "node:fs";
import path from "node:path";
import { Inputs } from "../generator/disk/inputs.js";
import { Formatter } from "../generator/format/formatter.js";
import { applyChanges } from "../generator/output/write.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { dependsOn, nearestPackage } from "../generator/settings/package-json.js";
import { errorAt, UsageError } from "../support/diagnostics.js";
import { shown } from "../support/paths.js";
import { RUNTIME_PACKAGE } from "../support/provenance.js";
import { commandLine } from "../support/shell.js";
import { readEnvFile } from "../tools/env-files/read.js";
import { readEntries } from "../tools/init/entries.js";
import { inferDrafts } from "../tools/init/infer.js";
import { emitInterface, STARTER } from "../tools/init/interface.js";
import { withoutStrayLines } from "../tools/init/stray-lines.js";

export async function initCommand(
  given: string | undefined,
  { out, setup }: { out: string; setup?: boolean },
): Promise<number> {
  const inputs = new Inputs();
  const target = path.resolve(out);
  if (!/\.[cm]?ts$/.test(target))
    throw new UsageError(`--out must name a TypeScript file, such as src/config.ts`);
  if (given && /^(?!\.env).*\.[cm]?ts$/.test(path.basename(given)))
    throw new UsageError(`init reads a .env file; to choose what it writes, use --out ${given}`);
  const envFile = given ?? [".env.example", ".env"].find((file) => inputs.isFile(file));
  const warn = (message: string): void => void process.stderr.write(`warning: ${message}\n`);
  const file =
    envFile === undefined ? undefined : withoutStrayLines(await readEnvFile(envFile, warn), warn);
  const source = file?.label;
  const drafts = file ? inferDrafts(readEntries(file.text, file.assignments), warn) : [];
  if (fs.lstatSync(target, { throwIfNoEntry: false })) {
    const listing = `, or if it has your config type, put "envgen": { "files": [${JSON.stringify(shown(target))}] } in package.json`;
    const message = `this file exists, and init overwrites nothing; choose another with --out${setup ? listing : ""}`;
    await printDiagnostics([errorAt(target, message)]);
    return 1;
  }

  const formatter = new Formatter(inputs);
  const code = await formatter.format(
    target,
    drafts.length ? emitInterface(drafts) : STARTER,
    "typescript",
  );
  await printDiagnostics(formatter.faults.warnings);

  const count = `${drafts.length} variable${drafts.length === 1 ? "" : "s"}`;
  const what = drafts.length
    ? `with the ${count} of ${source ?? ""}`
    : `as a starter, since ${source ? `${source} has no variables` : "there is no .env.example or .env"}`;
  const announcement = `wrote ${shown(target)} ${what}\n`;
  const change = { path: target, before: undefined, after: Buffer.from(code) };
  if (setup) return (await import("./init-setup.js")).setUp(change, announcement);
  applyChanges([change]);
  process.stdout.write(`${announcement}\n${stepsToGenerate(target, inputs)}`);
  return 0;
}

function stepsToGenerate(source: string, inputs: Inputs): string {
  const hasPackage = dependsOn(nearestPackage(path.dirname(source), inputs), RUNTIME_PACKAGE);
  const slim = hasPackage ? [] : ["--runtime", "slim"];
  return `Next:
  1. Check its types, then generate the loader: ${commandLine(["npx", "envgen", shown(source), ...slim])}
  2. Call loadConfig() from ${shown(path.join(path.dirname(source), "config.gen.ts"))} where your program starts.
`;
}
