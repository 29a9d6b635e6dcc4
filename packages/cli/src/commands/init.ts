import fs from "node:fs";
import path from "node:path";
import { Inputs } from "../generator/disk/inputs.js";
import { Formatter } from "../generator/format/formatter.js";
import { applyChanges } from "../generator/output/write.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { errorAt, UsageError } from "../support/diagnostics.js";
import { shown } from "../support/paths.js";
import type { FirstConfig } from "../tools/init/first-config.js";
import { fromEnvFile } from "../tools/init/from-env-file.js";
import { nextSteps } from "../tools/init/next-steps.js";

export interface InitFlags {
  readonly out: string;
  readonly setup?: boolean;
  readonly from?: string;
}

export async function initCommand(given: string | undefined, flags: InitFlags): Promise<number> {
  const inputs = new Inputs();
  const target = path.resolve(flags.out);
  checkCall(given, flags);
  const first = await firstConfig(given, flags, target, inputs);
  if (fs.lstatSync(target, { throwIfNoEntry: false })) {
    const listing = `, or if it has your config type, put "envgen": { "files": [${JSON.stringify(shown(target))}] } in package.json`;
    const message = `this file exists, and init overwrites nothing; choose another with --out${flags.setup ? listing : ""}`;
    await printDiagnostics([errorAt(target, message)]);
    return 1;
  }

  const formatter = new Formatter(inputs);
  const code = await formatter.format(target, first.code, "typescript");
  await printDiagnostics([...(first.diagnostics ?? []), ...formatter.faults.warnings]);

  const paragraphs = [`wrote ${shown(target)} ${first.summary}`, ...(first.report ?? [])];
  const announcement = `${paragraphs.join("\n\n")}\n`;
  const change = { path: target, before: undefined, after: Buffer.from(code) };
  if (flags.setup) return (await import("./init-setup.js")).setUp(change, first, announcement);
  applyChanges([change]);
  process.stdout.write(`${announcement}\n${nextSteps(target, first, inputs)}`);
  return 0;
}

function checkCall(given: string | undefined, { out, from }: InitFlags): void {
  if (!/\.[cm]?ts$/.test(out))
    throw new UsageError(`--out must name a TypeScript file, such as src/config.ts`);
  if (given !== undefined && from !== undefined)
    throw new UsageError(
      `init reads either a .env file or code; give ${given} or --from, not both`,
    );
  if (given && /^(?!\.env).*\.[cm]?ts$/.test(path.basename(given)))
    throw new UsageError(
      `init reads a .env file; to read code, use --from ${given}, and to choose what it writes, use --out ${given}`,
    );
}

async function firstConfig(
  given: string | undefined,
  { from }: InitFlags,
  target: string,
  inputs: Inputs,
): Promise<FirstConfig> {
  if (from === undefined) return fromEnvFile(given, inputs);
  // Only this needs the compiler.
  const { fromCode } = await import("../tools/init/from-code.js");
  return { ...(await fromCode(path.resolve(from), target, inputs)), isFromCode: true };
}
