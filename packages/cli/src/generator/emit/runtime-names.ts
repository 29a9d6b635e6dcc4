// What a loader takes from the runtime, and from which entry point.
import { compareText } from "../../support/diagnostics.js";
import { dotenvEntry, extraEntry, rulesEntry } from "../../support/runtime.js";
import type { Config } from "../model/build/config.js";
import { walk } from "../model/build/expression.js";

export const RUNTIME_TYPES = ["CompleteLoadOptions", "DeepPartial", "LoadOptions", "Schema"];

const ENTRIES = { dotenv: dotenvEntry, extra: extraEntry, rules: rulesEntry };

/** The values that a loader imports, sorted. */
export function runtimeValuesOf({ root, client }: Config): string[] {
  const source = client === "runtime" ? "deployed" : "inlined";
  const named = [...walk(root)].flatMap((part) => (part.kind === "runtime" ? part.name : []));
  return [...new Set(["load", ...(client ? [source] : []), ...named])].sort(compareText);
}

/** Every name that a loader needs the runtime to export. */
export function runtimeNamesOf(config: Config): string[] {
  return [...runtimeValuesOf(config), "EnvError", ...RUNTIME_TYPES];
}

/** The light entry point of the package that has a name. */
export function entryPointOf(name: string): string {
  return Object.entries(ENTRIES).find(([, entry]) => name in entry)?.[0] ?? "core";
}
