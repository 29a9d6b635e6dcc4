// What a folder's tsconfig and package.json say about imports that are not relative.
import path from "node:path";
import type { Inputs } from "../../../generator/disk/inputs.js";
import { readTsconfig } from "../../../generator/read/program/tsconfig.js";
import { nearestPackage, type PackageJson } from "../../../generator/settings/package-json.js";
import { attempt } from "../../../support/runtime.js";

/** A pattern with at most one `*`, and the absolute paths that it stands for. */
type Alias = readonly [pattern: string, targets: readonly string[]];

export interface Aliases {
  readonly list: readonly Alias[];
  readonly packageJson: PackageJson | undefined;
}

/** Folders with the same files above them get the same object. A broken file gives no aliases. */
export function aliasFinder(
  given: string | undefined,
  inputs: Inputs,
): (folder: string) => Aliases {
  const known = new Map<string, Aliases>();
  const fileAt = (place: string): string =>
    inputs.isFolder(place) ? path.join(place, "tsconfig.json") : place;
  const find = (folder: string): Aliases => {
    const [tsconfig, jsconfig, manifest] = ["tsconfig.json", "jsconfig.json", "package.json"]
      .map((name) => path.join(folder, name))
      .map((file) => (inputs.isFile(file) ? file : undefined));
    const isTop = path.dirname(folder) === folder;
    const above = isTop ? { list: [], packageJson: undefined } : aliasesOf(path.dirname(folder));
    const own = tsconfig ?? jsconfig ?? (manifest && given && fileAt(given));
    if (!own && !manifest) return above;
    const packageJson = attempt(() => nearestPackage(folder, inputs));
    const tsconfigs = new Set(own ? [...(given ? [fileAt(given)] : []), own] : []);
    const list = manifest ? subpathImports(packageJson) : [];
    for (const file of tsconfigs) {
      const { options = {}, references = [] } = attempt(() => readTsconfig(file, inputs)) ?? {};
      for (const reference of references) tsconfigs.add(fileAt(reference));
      const { baseUrl, pathsBasePath, paths } = options as Record<string, unknown>;
      const base = [baseUrl, pathsBasePath].find((each) => typeof each === "string") ?? folder;
      list.push(...aliasesIn(paths, base), ...aliasesIn(baseUrl && { "*": "*" }, base));
    }
    return { list: [...list, ...above.list], packageJson };
  };
  const aliasesOf = (folder: string): Aliases => {
    const aliases = known.get(folder) ?? find(folder);
    known.set(folder, aliases);
    return aliases;
  };
  return aliasesOf;
}

/** The paths that a specifier may stand for, in the order in which to try them. */
export function expandAliases({ list }: Aliases, specifier: string): string[] {
  return list.flatMap(([pattern, targets]) => {
    const [head = "", tail] = pattern.split("*");
    if (tail === undefined) return specifier === head ? targets : [];
    if (!specifier.startsWith(head) || !specifier.endsWith(tail)) return [];
    const middle = specifier.slice(head.length, specifier.length - tail.length);
    return targets.map((target) => path.normalize(target.replace("*", () => middle)));
  });
}

/** Every string in a field such as `exports`, under whichever condition. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}

function subpathImports(packageJson: PackageJson | undefined): Alias[] {
  return packageJson ? aliasesIn(packageJson.data.imports, packageJson.folder) : [];
}

/** The longest start wins, as it does for the compiler and for Node. */
function aliasesIn(table: unknown, base: string): Alias[] {
  return Object.entries(Object(table) as object)
    .map(([key, value]): Alias => [key, stringsIn(value).map((each) => path.resolve(base, each))])
    .sort(([a], [b]) => `${b}*`.indexOf("*") - `${a}*`.indexOf("*"));
}
