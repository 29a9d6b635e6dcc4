// The TypeScript that a run writes: the loaders, and the copies of the runtime that they import.
import path from "node:path";
import { COPY_STYLE } from "../../support/build-info.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import { relativePath } from "../../support/paths.js";
import type { Inputs } from "../disk/inputs.js";
import type { Formatter } from "../format/formatter.js";
import { slimCopyFor, type CopyUser } from "../output/copy-users.js";
import type { GeneratedFile, SlimSaving } from "../output/files.js";
import { findOrphans } from "../output/orphans.js";
import type { Settings } from "../settings/settings.js";
import type { Analysis } from "./analyse.js";
import { copiesFor, type Copy } from "./copies.js";
import { draftLoader, folderFor, loaderPath } from "./loaders.js";
import { chooseRuntime } from "./runtime-choice.js";

export interface Code {
  readonly files: GeneratedFile[];
  readonly orphans: readonly string[];
  readonly slimSavings: readonly SlimSaving[];
}

export async function code(
  { modules, configs }: Pick<Analysis, "modules" | "configs">,
  settings: Settings,
  formatter: Formatter,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): Promise<Code> {
  const loaders = new Set(configs.map(({ config }) => loaderPath(config, settings)));
  const folders = modules.map(({ file }) => folderFor(file, settings));
  const orphans = findOrphans(folders, modules, loaders, inputs);
  const leaving = new Set([...loaders, ...orphans]);

  const files: GeneratedFile[] = [];
  const users: CopyUser[] = [];
  const undecided = new Set<string>();
  for (const evaluated of configs) {
    const { source } = evaluated.config;
    const file = loaderPath(evaluated.config, settings);
    const module = modules.find((each) => each.file === source);
    const runtime = chooseRuntime(file, source, settings, leaving, inputs);
    const { code, user } = draftLoader(evaluated, module, runtime, settings, inputs, diagnostics);
    if (user) users.push(user);
    if (runtime.isFallback) undecided.add(path.dirname(file));
    files.push({
      path: file,
      content: Buffer.from(await formatter.format(file, code, "typescript")),
      owner: { sources: [relativePath(path.dirname(file), source)] },
    });
  }

  const slimSavings: SlimSaving[] = [];
  for (const copy of copiesFor(users, leaving, inputs, diagnostics)) {
    const formatted = await formatter.formatFixed(copy.file, copy.text, COPY_STYLE);
    files.push({ path: copy.file, content: Buffer.from(formatted), owner: { sources: [] } });
    if (undecided.has(path.dirname(copy.file))) slimSavings.push(slimSavingOf(copy, formatted));
  }
  return { files, orphans, slimSavings };
}

/** The slim copy is not formatted for this: the project's style is taken to stretch both alike. */
function slimSavingOf({ file, text, users }: Copy, formatted: string): SlimSaving {
  const linesIn = (code: string): number => code.split("\n").length - 1;
  const lines = linesIn(formatted);
  return { file, lines, slimLines: (linesIn(slimCopyFor(users)) * lines) / linesIn(text) };
}
