// The files of a package that the other packages of its workspace or repository import.
import fs from "node:fs";
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import { nearestPackage, type PackageJson } from "../../generator/settings/package-json.js";
import { relativePath, upwards } from "../../support/paths.js";
import { attempt } from "../../support/runtime.js";
import { aliasFinder, expandAliases } from "../code/files/aliases.js";
import { RELATIVE } from "../code/files/resolve-import.js";
import { codeIn, detached, possibleImports } from "../code/files/text.js";
import { isWithin, listWithNested } from "../code/files/walk.js";

const WORKSPACE_FILES = ["pnpm-workspace.yaml", "lerna.json", "nx.json", "rush.json"];

/** As paths from the package's folder, such as `dist/env.js`. */
export function deepImportsOf(
  { folder, data }: PackageJson,
  nested: readonly string[],
  inputs: Inputs,
): string[] {
  const aliasesOf = aliasFinder(undefined, inputs);
  const placesOf = (specifier: string, file: string): string[] => {
    const name = String(data.name);
    if (`${specifier}/`.startsWith(`${name}/`))
      return [path.join(folder, specifier.slice(name.length))];
    // A nested package's other imports have been followed already.
    if (isWithin(folder, file)) return [];
    if (RELATIVE.test(specifier)) return [path.resolve(path.dirname(file), specifier)];
    return expandAliases(aliasesOf(path.dirname(file)), specifier);
  };
  const found = new Set<string>();
  for (const start of [rootOf(folder, inputs), ...nested])
    for (const file of listWithNested(start, folder).files)
      for (const specifier of possibleImports(codeIn(file)))
        for (const place of placesOf(specifier, file))
          if (isWithin(folder, place)) found.add(detached(relativePath(folder, place)) || "index");
  return [...found];
}

/** The workspace or repository that a package is in, or else the package. */
function rootOf(folder: string, inputs: Inputs): string {
  const isRoot = (each: string): boolean => {
    const has = (name: string): boolean => fs.existsSync(path.join(each, name));
    const workspaces = () => nearestPackage(each, inputs)?.data.workspaces;
    return [".git", ...WORKSPACE_FILES].some(has) || (has("package.json") && !!attempt(workspaces));
  };
  return upwards(folder).find(isRoot) ?? folder;
}
