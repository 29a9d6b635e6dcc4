// Runs git, for questions only.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { upwards } from "./paths.js";

export function runGit(
  folder: string,
  args: readonly string[],
  input = "",
): SpawnSyncReturns<Buffer> {
  return spawnSync("git", ["--no-optional-locks", "-c", "core.fsmonitor=false", ...args], {
    cwd: folder,
    input,
    maxBuffer: Infinity,
    // Inside a hook, git sets these for the top folder, and they would mislead it in any other.
    env: { ...process.env, LC_ALL: "C", GIT_DIR: undefined, GIT_INDEX_FILE: undefined },
  });
}

/** The file need not exist. Without git or a repository, nothing is ignored. */
export function isIgnoredByGit(file: string): boolean {
  const folder = upwards(path.dirname(file)).find(fs.existsSync) ?? ".";
  const args = ["check-ignore", "--quiet", "--", `./${path.relative(folder, file)}`];
  return runGit(folder, args).status === 0;
}
