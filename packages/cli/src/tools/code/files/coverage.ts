// Which files are looked at, and which are reported on.
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../../support/diagnostics.js";
import { shown, upwards } from "../../../support/paths.js";
import {
  cannotRead,
  isPackage,
  isWithin,
  listCode,
  listWithNested,
  type Unreadable,
} from "./walk.js";

export interface Coverage {
  /** The chosen files and the rest of their package, where a function that they call may be. */
  readonly files: readonly string[];
  readonly chosen: ReadonlySet<string>;
  /** No file of the packages is left out. */
  readonly isWhole: boolean;
  /** The packages inside those, which are not chosen. */
  readonly nested: readonly string[];
  /** The folders that cannot be listed. A chosen one is in `chosen` too. */
  readonly unreadable: readonly Unreadable[];
}

/** With no paths, all of the packages' own files are chosen. */
export function coverageOf(packages: readonly string[], paths: readonly string[]): Coverage {
  const named = paths.map(listCode);
  for (const [index, { files, packages: nested, unreadable }] of named.entries()) {
    if (!files.length && unreadable[0]) throw cannotRead(unreadable[0]);
    const hint = nested[0]
      ? ` of its own; name a package in it, such as ${shown(nested[0])}`
      : " that git does not ignore";
    if (!files.length) throw new UsageError(`${shown(paths[index] ?? "")} holds no code${hint}`);
  }
  const own = packages.map((folder) => named[paths.indexOf(folder)] ?? listCode(folder));
  const listings = paths.length ? named : own;
  const chosen = new Set(listings.flatMap(({ files }) => files));
  const unreadable = [...own, ...named].flatMap((listing) => listing.unreadable);
  const closed = listings.flatMap((listing) => listing.unreadable).map(({ file }) => file);
  const all = own.flatMap(({ files }) => files);
  const starts = [...packages, ...paths];
  return {
    files: [...new Set([...all, ...chosen])],
    chosen: closed.length ? new Set([...chosen, ...closed]) : chosen,
    unreadable,
    isWhole: all.every((file) => chosen.has(file)),
    nested: [...new Set(listings.flatMap((listing) => listing.packages))].filter(
      (folder) => !starts.includes(folder),
    ),
  };
}

/** Adds the nested packages' files, which may import from the package round them. */
export function withNested(coverage: Coverage): Coverage {
  const listings = coverage.nested.map((folder) => listWithNested(folder));
  return {
    ...coverage,
    files: [...new Set([...coverage.files, ...listings.flatMap(({ files }) => files)])],
    unreadable: [coverage, ...listings].flatMap(({ unreadable }) => unreadable),
  };
}

/** The folder of the package that a path is in, within its repository. */
export function packageOf(start: string): string | undefined {
  const folders = upwards(start);
  const repository = folders.find((folder) => fs.existsSync(path.join(folder, ".git")));
  const own = folders.filter((folder) => !repository || isWithin(repository, folder));
  return (
    own.find(isPackage) ?? own.find((folder) => fs.existsSync(path.join(folder, "package.json")))
  );
}
