import path from "node:path";
import { ts } from "ts-morph";
import type { Inputs } from "../../disk/inputs.js";
import { nearestPackage } from "../../settings/package-json.js";
import type { Tsconfig } from "./tsconfig.js";

/** How a project ends a relative import of a `.ts` file. */
export type ImportExtension = "" | ".js" | ".ts";

export function importExtension(
  { file, options }: Tsconfig,
  source: string,
  inputs: Inputs,
): ImportExtension {
  const folder = path.dirname(source);
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return ".ts";
  if (!file)
    return (inputs.findUp(folder, "deno.json") ?? inputs.findUp(folder, "deno.jsonc"))
      ? ".ts"
      : ".js";
  // CommonJS and bundlers need no extension, and Jest and webpack cannot find `x.ts` from `x.js`.
  if (
    nearestPackage(folder, inputs)?.data.type !== "module" ||
    options.module === ts.ModuleKind.CommonJS
  )
    return "";
  const { module = ts.ModuleKind.None } = options;
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return isNode || !(options.noEmit || options.emitDeclarationOnly) ? ".js" : "";
}

/** Whether the compiler refuses an import of an ES module from CommonJS, even of its types. */
export function separatesFormats({ options: { module } }: Tsconfig): boolean {
  return module === ts.ModuleKind.Node16 || module === ts.ModuleKind.Node18;
}
