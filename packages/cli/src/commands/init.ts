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
import { fromEnvFile } from "../tools/init/from-env-file.js";

export interface InitFlags {
  readonly out: string;
  readonly setup?: boolean;
  readonly from?: string;
}

export async function initCommand(
  given: string | undefined,
  { out, setup, from }: InitFlags,
): Promise<number> {
  const inputs = new Inputs();
  const target = path.resolve(out);
  if (!/\.[cm]?ts$/.test(target))
    throw new UsageError(`--out must name a TypeScript file, such as src/config.ts`);
  if (given && /^(?!\.env).*\.[cm]?ts$/.test(path.basename(given)))
    throw new UsageError(`init reads a .env file; to choose what it writes, use --out ${given}`);
  const first =
    from === undefined
      ? await fromEnvFile(given, inputs)
      : await (
          await import("../tools/init/from-code.js")
        ).fromCode(path.resolve(from), target, inputs);
  if (fs.lstatSync(target, { throwIfNoEntry: false })) {
    const listing = `, or if it has your config type, put "envgen": { "files": [${JSON.stringify(shown(target))}] } in package.json`;
    const message = `this file exists, and init overwrites nothing; choose another with --out${setup ? listing : ""}`;
    await printDiagnostics([errorAt(target, message)]);
    return 1;
  }

  const formatter = new Formatter(inputs);
  const code = await formatter.format(target, first.code, "typescript");
  await printDiagnostics([...(first.diagnostics ?? []), ...formatter.faults.warnings]);

  const paragraphs = [`wrote ${shown(target)} ${first.summary}`, ...(first.report ?? [])];
  const announcement = `${paragraphs.join("\n\n")}\n`;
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
