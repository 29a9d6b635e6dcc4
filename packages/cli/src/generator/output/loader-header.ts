// What the header of a loader on disk says about the call that wrote it.
import path from "node:path";
import { provenanceOf } from "../../support/provenance.js";
import type { Inputs } from "../disk/inputs.js";
import type { RuntimeMode } from "../settings/settings.js";
import { textOf } from "./compare.js";

export interface LoaderHeader {
  readonly file: string;
  /** The whole loader. */
  readonly text: string;
  readonly type: string;
  /** Absolute. */
  readonly source: string;
  /** The call named the type with `--type`. */
  readonly isTypeNamed: boolean;
  /** Undefined if it was the default for that package. */
  readonly runtime: RuntimeMode | undefined;
  readonly helpers: readonly string[];
}

/** Undefined if there is no such file, or it is not a loader. */
export function headerOf(file: string, inputs: Inputs): LoaderHeader | undefined {
  const text = inputs.isFile(file) ? textOf(inputs.read(file)) : "";
  const { type, sources: [source] = [] } = provenanceOf(text) ?? {};
  if (!type || !source) return undefined;
  // What is quoted is a path or a value, and may look like a flag.
  const command = /^\/\/ To regenerate: .*/m.exec(text)?.[0].replace(/\\.|'[^']*'/g, "") ?? "";
  return {
    file,
    text,
    type,
    source: path.resolve(path.dirname(file), source),
    isTypeNamed: command.includes(" --type "),
    runtime: / --runtime (package|copy|slim)\b/.exec(command)?.[1] as RuntimeMode | undefined,
    helpers: command.match(/(?<= --helper )\w+/g) ?? [],
  };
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
