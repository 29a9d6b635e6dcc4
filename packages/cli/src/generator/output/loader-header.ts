// What the header of a loader on disk says about the call that wrote it.
import path from "node:path";
import { provenanceOf } from "../../support/provenance.js";
import { wordsOfCommand } from "../../support/shell.js";
import type { Inputs } from "../disk/inputs.js";
import { flagOf, OPTION_NAMES, OPTIONS, type OptionName } from "../settings/options.js";
import type { RuntimeMode } from "../settings/settings.js";
import { textOf } from "./compare.js";

export interface LoaderHeader {
  readonly file: string;
  /** The whole loader. */
  readonly text: string;
  readonly type: string;
  /** Absolute. */
  readonly source: string;
  /** The values of the call's options. Its paths are relative to the source's package. */
  readonly flags: Readonly<Partial<Record<OptionName, readonly string[]>>>;
  /** Undefined if it was the default for that package. */
  readonly runtime: RuntimeMode | undefined;
  readonly helpers: readonly string[];
}

/** Undefined if there is no such file, or it is not a loader. */
export function headerOf(file: string, inputs: Inputs): LoaderHeader | undefined {
  const text = inputs.isFile(file) ? textOf(inputs.read(file)) : "";
  const { type, sources: [source] = [] } = provenanceOf(text) ?? {};
  if (!type || !source) return undefined;
  const flags = flagsIn(/^\/\/ To regenerate: (.*)/m.exec(text)?.[1] ?? "");
  const runtime = flags.runtime?.find((mode) => OPTIONS.runtime.choices?.includes(mode));
  return {
    file,
    text,
    type,
    source: path.resolve(path.dirname(file), source),
    flags,
    runtime: runtime as RuntimeMode | undefined,
    helpers: flags.helper ?? [],
  };
}

function flagsIn(command: string): LoaderHeader["flags"] {
  const words = wordsOfCommand(command);
  const flags: Partial<Record<OptionName, string[]>> = {};
  for (let word; (word = words.shift()) !== undefined;) {
    const name = OPTION_NAMES.find((each) => OPTIONS[each].value && flagOf(each) === word);
    if (name) (flags[name] ??= []).push(...words.splice(0, 1));
  }
  return flags;
}

export function loadersIn(
  folder: string,
  except: ReadonlySet<string>,
  inputs: Inputs,
): LoaderHeader[] {
  return inputs
    .list(folder)
    .map((name) => path.join(folder, name))
    .filter((file) => file.endsWith(".gen.ts") && !except.has(file))
    .flatMap((file) => headerOf(file, inputs) ?? []);
}
