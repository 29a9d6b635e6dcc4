// The exports that code which was not read may import: a library's users, or a framework.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import {
  dependsOn,
  nearestPackage,
  type PackageJson,
} from "../../generator/settings/package-json.js";
import { relativePath } from "../../support/paths.js";
import { attempt } from "../../support/runtime.js";
import { wildcardMatcher } from "../../support/wildcards.js";
import { stringsIn } from "../code/files/aliases.js";
import type { Found } from "../code/find-reads.js";
import { deepImportsOf } from "./deep-imports.js";

const ENTRY_FIELDS = ["exports", "main", "module", "browser", "svelte", "source", "types"];

/** With these, a file can use an export without importing it. */
const AUTO_IMPORTERS = ["nuxt", "nitro", "nitropack", "wxt", "unimport", "unplugin-auto-import"];

/** `loaders` may well have an export that nothing imports. `isRead` says that the package reads a config. */
export function loseOutsideExports(
  exports: Found["exports"],
  { loaders, isRead }: { loaders: ReadonlySet<string>; isRead: boolean },
  inputs: Inputs,
): void {
  for (const [file, list] of exports) {
    const held = list.filter(({ value }) => value.isLostInObjects);
    if (!held.length) continue;
    const packageJson = attempt(() => nearestPackage(path.dirname(file), inputs));
    const isLoader = loaders.has(file);
    const importsItself = !isLoader && AUTO_IMPORTERS.some((name) => dependsOn(packageJson, name));
    const isOpen =
      importsItself || (!!packageJson && isAmong(entriesOf(packageJson), file, packageJson));
    for (const { key, value, isTaken } of held) {
      // A framework may import a default or a function. A plain `export const config` is the package's own.
      const isPlain = isRead && !!key && key !== "default" && !value.depth && !!value.peek;
      if (isOpen || (!isLoader && !isTaken && !isPlain)) value.lost();
    }
  }
}

/** Another package may import any file, whether or not package.json names it. */
export function loseDeepImports(
  exports: Found["exports"],
  { folder, nested }: { folder: string; nested: readonly string[] },
  inputs: Inputs,
): void {
  const packageJson = attempt(() => nearestPackage(folder, inputs));
  if (!packageJson) return;
  const imported = deepImportsOf(packageJson, nested, inputs);
  for (const [file, list] of exports)
    if (isAmong(imported, file, packageJson))
      for (const { value } of list) if (value.isLostInObjects) value.lost();
}

function entriesOf({ data }: PackageJson): string[] {
  return ENTRY_FIELDS.flatMap((field) => stringsIn(data[field]));
}

/** An entry names what is built, so `dist/esm/index.js` is taken for any `index.ts` near the top. */
function isAmong(named: readonly string[], file: string, { folder }: PackageJson): boolean {
  const stemOf = (name: string): string => name.replace(/(?:\.(?:d|esm?|cjs|umd|min))?\.\w+$/, "");
  const own = stemOf(relativePath(folder, file));
  const sources = [own, own.replace(/^[^/]+\//, "")];
  const entries = named.filter((entry) => !/\.(?:json|css)$/.test(entry));
  const endings = entries.flatMap((entry) =>
    stemOf(entry)
      .split("/")
      .map((_, index, parts) => parts.slice(index).join("/")),
  );
  // A bundle may have any name, and is mostly made from the index.
  const isIndex = entries.length > 0 && sources.includes("index");
  return (
    isIndex || sources.some(wildcardMatcher(endings.flatMap((each) => [each, `${each}/index`])))
  );
}
