// The few things that are asked of git. None of them writes, or runs a hook or a filter.
import path from "node:path";
import { UsageError } from "../../../support/diagnostics.js";
import { runGit } from "../../../support/git.js";
import { shown } from "../../../support/paths.js";

export interface Revision {
  /** The top of the working tree. */
  readonly root: string;
  readonly commit: string;
  /** What to call it: `v1.2.0`, or "the merge base with main". */
  readonly name: string;
}

export interface TreeEntry {
  readonly kind: "file" | "folder" | "link" | "submodule";
  readonly id: string;
}

const KINDS: Readonly<Record<string, TreeEntry["kind"]>> = {
  "040000": "folder",
  "120000": "link",
  "160000": "submodule",
};

/** The top of the working tree that a folder is in. */
export function rootOf(folder: string): string {
  const top = attemptGit(folder, ["rev-parse", "--show-toplevel"]);
  if (top.problem?.includes("not a git repository")) {
    throw new UsageError(
      `${folder} is not in a git repository, so there is no revision to compare with`,
    );
  }
  if (top.problem) throw new UsageError(`git cannot read the repository: ${top.problem}`);
  return path.resolve(top.output.toString().replace(/\n$/, ""));
}

export function commitOf(name: string, root: string): string | undefined {
  const verify = (text: string): string | undefined =>
    /^[\da-f]+(?=\n$)/.exec(
      attemptGit(root, ["rev-parse", "--verify", "--quiet", text]).output.toString(),
    )?.[0];
  // git would take a name that starts with a dash for an option.
  const object = name.startsWith("-") ? undefined : verify(name);
  return object && verify(`${object}^{commit}`);
}

/** The last commit that HEAD shares with another, if this clone has one. */
export function mergeBaseOf(commit: string, root: string): string | undefined {
  return attemptGit(root, ["merge-base", commit, "HEAD"]).output.toString().trim() || undefined;
}

export function isShallow(root: string): boolean {
  return git(root, ["rev-parse", "--is-shallow-repository"]).toString().startsWith("true");
}

/** Every file and folder of a commit, by its absolute path. */
export function treeOf({ root, commit }: Revision): Map<string, TreeEntry> {
  const lines = git(root, ["ls-tree", "-r", "-t", "-z", "--full-tree", commit]).toString();
  return new Map(
    [...lines.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)].map(([, mode = "", id = "", name = ""]) => [
      path.join(root, name),
      { kind: KINDS[mode] ?? "file", id },
    ]),
  );
}

/** The contents of several objects, for the price of one process. */
export function readBlobs(root: string, ids: readonly string[]): Map<string, Buffer> {
  const output = git(root, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
  const blobs = new Map<string, Buffer>();
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", at) + 1;
    const size = /blob (\d+)\n$/.exec(output.toString("latin1", at, start))?.[1];
    if (size === undefined) throw new UsageError(`git lacks the object ${id}; fetch it`);
    blobs.set(id, output.subarray(start, start + +size));
    at = start + +size + 1;
  }
  return blobs;
}

/** What the working tree has and git ignores. A folder stands for all that is in it. */
export function ignoredPaths(root: string): string[] {
  return git(root, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"])
    .toString()
    .split("\0")
    .filter(Boolean)
    .map((name) => path.resolve(root, name));
}

function git(folder: string, args: readonly string[], input?: string): Buffer {
  const { output, problem } = attemptGit(folder, args, input);
  if (problem) throw new UsageError(`git ${args[0]} failed in ${shown(folder)}: ${problem}`);
  return output;
}

function attemptGit(
  folder: string,
  args: readonly string[],
  input = "",
): { output: Buffer; problem?: string } {
  const { error, status, stdout, stderr } = runGit(folder, args, input);
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
    throw new UsageError("diff needs git, which is not on the PATH");
  if (status === 0) return { output: stdout };
  const reason = String(stderr ?? "").replace(/^fatal: |\s+$/g, "");
  return { output: Buffer.alloc(0), problem: reason || (error?.message ?? `status ${status}`) };
}
