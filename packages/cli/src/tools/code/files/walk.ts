// Lists the files that can hold code.
import fs from "node:fs";
import path from "node:path";
import { compareText, UsageError } from "../../../support/diagnostics.js";
import { faultOf, shown } from "../../../support/paths.js";
import { attempt } from "../../../support/runtime.js";
import { isIgnored, rulesAbove, withGitignore, type IgnoreRules } from "./gitignore.js";

export const CODE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

/** These can import a module, though they are not parsed. */
const IMPORTERS = /\.(?:mdx|svx|html|marko|g[jt]s|coffee|civet)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

/** What package managers and git keep, which some projects commit. */
const NOT_OWN = new Set([
  "node_modules",
  ".git",
  ".yarn",
  ".pnp.cjs",
  ".pnp.js",
  ".pnp.loader.mjs",
]);

export interface Listing {
  readonly files: string[];
  /** The folders of other packages, which were left out. */
  readonly packages: string[];
  readonly unreadable: Unreadable[];
}

/** A file or folder, and why. */
export interface Unreadable {
  readonly file: string;
  readonly cause: string;
}

/** A file stands for itself, also if git ignores it. */
export function listCode(start: string): Listing {
  if (!reading(start, () => fs.statSync(start)).isDirectory()) {
    if (CODE.test(start)) return { files: [start], packages: [], unreadable: [] };
    throw new UsageError(
      `${shown(start)} is not code; name a folder, or a JavaScript, TypeScript, .vue, .svelte or .astro file`,
    );
  }
  const listing: Listing = { files: [], packages: [], unreadable: [] };
  const entered = [fs.realpathSync(start)];

  /** A link to what is listed anyway, or to a folder above, would repeat files. */
  const targetOf = (link: string): fs.Stats | undefined => {
    const real = attempt(() => fs.realpathSync(link));
    if (!real || real.split(path.sep).includes("node_modules")) return undefined;
    if (entered.some((each) => isWithin(each, real) || isWithin(real, each))) return undefined;
    entered.push(real);
    return fs.statSync(real);
  };

  const entriesOf = (folder: string): fs.Dirent[] => {
    try {
      return fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      listing.unreadable.push({ file: folder, cause: faultOf(error) });
      return [];
    }
  };

  const visit = (folder: string, above: IgnoreRules): void => {
    const entries = entriesOf(folder);
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    if (folder !== start && has("package.json") && isPackage(folder))
      return void listing.packages.push(folder);
    const rules = has(".gitignore") ? withGitignore(above, folder) : above;
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      const { name } = entry;
      const isCode = (CODE.test(name) && !DECLARATIONS.test(name)) || IMPORTERS.test(name);
      if (NOT_OWN.has(name) || (entry.isFile() && !isCode)) continue;
      const file = path.join(folder, name);
      if (isIgnored(rules, file, !entry.isFile())) continue;
      const kind = entry.isSymbolicLink() ? targetOf(file) : entry;
      if (kind?.isDirectory()) visit(file, rules);
      else if (kind?.isFile() && isCode) listing.files.push(file);
    }
  };
  visit(start, rulesAbove(start));
  return listing;
}

/** The files of a folder and of the packages in it, but for the package in `except`. */
export function listWithNested(start: string, except?: string): Listing {
  if (start === except) return { files: [], packages: [], unreadable: [] };
  const own = listCode(start);
  const all = [own, ...own.packages.map((folder) => listWithNested(folder, except))];
  return {
    files: all.flatMap(({ files }) => files),
    packages: [],
    unreadable: all.flatMap(({ unreadable }) => unreadable),
  };
}

export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** `{ "type": "module" }` alone only says how Node reads the folder's files. */
export function isPackage(folder: string): boolean {
  const text = attempt(() => fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  return text !== undefined && !/^\s*\{\s*"type"\s*:\s*"\w+"\s*\}\s*$/.test(text);
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw cannotRead({ file, cause: faultOf(error) });
  }
}

export function cannotRead({ file, cause }: Unreadable): UsageError {
  return new UsageError(`cannot read ${shown(file)}: ${cause}`);
}
