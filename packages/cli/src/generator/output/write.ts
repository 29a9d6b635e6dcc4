import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../support/diagnostics.js";
import { faultOf, shown, temporaryFor } from "../../support/paths.js";
import type { Change } from "./files.js";

/** Writes every file beside its place before it moves any, so that a failure changes nothing. */
export function applyChanges(changes: readonly Change[]): void {
  const staged: { temporary: string; target: string }[] = [];
  const newFolders: string[] = [];
  let current = "";
  try {
    for (const { path: file, before, after } of changes) {
      if (!after) continue;
      current = file;
      // A link is written through, and keeps being a link.
      const target = linkTarget(file);
      const created = fs.mkdirSync(path.dirname(target), { recursive: true });
      if (created) newFolders.push(created);
      const temporary = temporaryFor(target);
      staged.push({ temporary, target });
      fs.writeFileSync(temporary, after);
      if (before) fs.chmodSync(temporary, fs.statSync(target).mode);
    }
    newFolders.length = 0;
    for (const { temporary, target } of staged) fs.renameSync(temporary, (current = target));
    for (const { path: file, after } of changes)
      if (!after) fs.rmSync((current = file), { force: true });
  } catch (error) {
    for (const leftover of [...staged.map(({ temporary }) => temporary), ...newFolders]) {
      if (fs.existsSync(leftover)) fs.rmSync(leftover, { recursive: true });
    }
    throw new UsageError(`cannot write ${shown(current)}: ${faultOf(error)}`);
  }
}

function linkTarget(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync(file);
  const isDangling =
    fs.existsSync(path.dirname(file)) &&
    fs.statSync(path.dirname(file)).isDirectory() &&
    fs.lstatSync(file, { throwIfNoEntry: false });
  return isDangling ? path.resolve(path.dirname(file), fs.readlinkSync(file)) : file;
}
