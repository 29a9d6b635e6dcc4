// The files that say which sources there are: each package.json, and each loader.
import fs from "node:fs";
import path from "node:path";
import { upwards } from "../../support/paths.js";
import { attempt } from "../../support/runtime.js";

/** An end to the search where an editor has opened a home folder. */
const MAX_FOLDERS = 20_000;

/** In a hidden folder, enough for `--out-dir .generated/env`, and not for a framework's whole cache. */
const HIDDEN_DEPTH = 1;

/** In some folders and below them, the nearest first. It enters no link and no node_modules. */
export function landmarksUnder(roots: readonly string[]): string[] {
  const depths = new Map(roots.map((root) => [root, Infinity]));
  const found: string[] = [];
  for (const [folder, depth] of depths) {
    const entries = entriesOf(folder);
    found.push(...landmarksAmong(entries, folder));
    for (const entry of depth ? entries : []) {
      const inner = path.join(folder, entry.name);
      const isEntered = entry.isDirectory() && !/^(\.git|node_modules)$/.test(entry.name);
      if (!isEntered || depths.has(inner) || depths.size >= MAX_FOLDERS) continue;
      depths.set(inner, Math.min(depth - 1, entry.name.startsWith(".") ? HIDDEN_DEPTH : Infinity));
    }
  }
  return found;
}

/** Beside a file, and the packages round it. These are cheap to find, and need no workspace. */
export function landmarksNear(file: string): string[] {
  const folder = path.dirname(file);
  return [...landmarksAmong(entriesOf(folder), folder), ...packagesRound(file)];
}

/** The package.json files above a file, the nearest first. */
export function packagesRound(file: string): string[] {
  return upwards(path.dirname(file))
    .map((folder) => path.join(folder, "package.json"))
    .filter((each) => fs.existsSync(each));
}

function entriesOf(folder: string): fs.Dirent[] {
  return attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
}

function landmarksAmong(entries: readonly fs.Dirent[], folder: string): string[] {
  return entries
    .filter((entry) => entry.isFile() && /^package\.json$|\.gen\.ts$/.test(entry.name))
    .map(({ name }) => path.join(folder, name));
}
