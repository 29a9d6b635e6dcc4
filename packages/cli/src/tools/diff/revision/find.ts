// From what the user wrote to a commit, or to the reason why there is none.
import { UsageError } from "../../../support/diagnostics.js";
import { plainText, say, type Message } from "../message.js";
import { commitOf, isShallow, mergeBaseOf, rootOf, type Revision } from "./git.js";

const SHALLOW =
  'this is a shallow clone, which may lack it; run "git fetch --unshallow --tags", or check out with fetch-depth: 0';

/** `main...` is the merge base of `main` and HEAD. To git, `main...HEAD` is the same. */
export function findRevision(written: string, folder: string): Revision & { label: Message } {
  const root = rootOf(folder);
  const [, name = written, dots = ""] = /^(.+?)(\.\.\.(?:HEAD)?)$/.exec(written) ?? [];
  const tip = commitOf(name, root);
  if (!tip) throw new UsageError(`unknown revision ${name}; ${revisionHint(name, dots, root)}`);
  const commit = dots ? mergeBaseOf(tip, root) : tip;
  if (!commit) throw new UsageError(`${name} and HEAD have no merge base; ${baseHint(name, root)}`);
  const label = say`${dots && "the merge base with "}${{ name }}`;
  return { root, commit, name: plainText(label), label };
}

function revisionHint(name: string, dots: string, root: string): string {
  if (name.startsWith("-")) return 'a revision cannot start with "-"';
  if (/\.[cm]?tsx?$/.test(name))
    return `name one before the file, as in "envgen diff HEAD ${name}"`;
  if (name.includes("..")) {
    const start = name.split("..")[0] || "main";
    return `name one commit, not a range, as the other side is always the working tree: "${start}" is that commit, and "${start}..." is its merge base with HEAD`;
  }
  if (commitOf(`origin/${name}`, root)) return `did you mean origin/${name}${dots}?`;
  if (isShallow(root)) return SHALLOW;
  return commitOf("HEAD", root)
    ? "name a tag, branch or commit that this clone has fetched"
    : "nothing has been committed yet";
}

function baseHint(name: string, root: string): string {
  if (!commitOf("HEAD", root)) return "nothing has been committed on this branch yet";
  return isShallow(root)
    ? SHALLOW
    : `they share no history, so leave out the dots to compare with ${name} itself`;
}
