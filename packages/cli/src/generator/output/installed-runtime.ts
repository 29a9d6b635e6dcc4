// What the installed `@envgen/runtime` offers, which may be older than this generator.
import path from "node:path";
import { upwards } from "../../support/paths.js";
import { RUNTIME_PACKAGE } from "../../support/provenance.js";
import { attempt } from "../../support/runtime.js";
import { Inputs } from "../disk/inputs.js";
import { located } from "../disk/pnp.js";
import { textOf } from "./compare.js";

export interface InstalledRuntime {
  readonly version: string;
  readonly hasEntryPoint: (name: string) => boolean;
  /** Undefined if its code cannot be read. */
  readonly names: ReadonlySet<string> | undefined;
}

/** Undefined if none is installed. */
export function installedRuntime(folder: string, inputs: Inputs): InstalledRuntime | undefined {
  const file = upwards(folder)
    .map((each) =>
      located(path.join(each, "node_modules", RUNTIME_PACKAGE, "package.json"), inputs),
    )
    .find((each) => inputs.isFile(each));
  const data =
    file && attempt(() => JSON.parse(textOf(inputs.read(file))) as Record<string, unknown>);
  if (!data) return undefined;
  const exports = Object(data.exports) as Record<string, unknown>;
  const main = moduleOf(exports["."] ?? data.exports) ?? moduleOf(data.main) ?? "index.js";
  const names = exportedBy(path.join(path.dirname(file), main), inputs);
  return {
    version: typeof data.version === "string" ? data.version : "",
    hasEntryPoint: (name) => `./${name}` in exports,
    names: names.length ? new Set(names) : undefined,
  };
}

function moduleOf(target: unknown): string | undefined {
  if (typeof target !== "object" || !target) return typeof target === "string" ? target : undefined;
  const conditions = target as Record<string, unknown>;
  return moduleOf(conditions.import ?? conditions.default);
}

/** Reads the text, since generating runs no code of the project's. */
function exportedBy(module: string, inputs: Inputs): string[] {
  const code = inputs.isFile(module) ? textOf(inputs.read(module)) : "";
  if (/^export \*/m.test(code)) return [];
  const statements = code.matchAll(/^export\s*(?:\{([^}]*)\}|(?:function|const|class) (\w+))/gm);
  return [...statements].flatMap(([, list, name]) => name ?? list?.match(/\w+(?=\s*(,|$))/g) ?? []);
}
