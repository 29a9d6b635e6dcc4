// What git ignores, from its files alone, so that a folder needs no repository.
import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { runGit } from "../../../support/git.js";
import { relativePath, upwards } from "../../../support/paths.js";
import { attempt, decodeText } from "../../../support/runtime.js";

/** The rules that hold in one folder. */
export interface IgnoreRules {
  /** The folder that the patterns are relative to. */
  readonly top: string;
  readonly patterns: Ignore;
  /** Git ignores no file that is committed. These are such files, and their folders. */
  readonly tracked: ReadonlySet<string>;
}

/** The rules from above a folder. One that is itself ignored was asked for, and starts afresh. */
export function rulesAbove(folder: string): IgnoreRules {
  const folders = upwards(folder);
  const holding = (name: string): string | undefined =>
    folders.find((each) => fs.existsSync(path.join(each, name)));
  const repository = holding(".git");
  const top = repository ?? holding("package.json") ?? folder;
  const patterns = noPatterns().add(repository ? textOf(excludeFile(repository)) : "");
  const rules = folders
    .slice(1, folders.indexOf(top) + 1)
    .reduceRight(withGitignore, { top, patterns, tracked: new Set<string>() });
  if (folder !== top && isIgnored(rules, folder, true))
    return { ...rules, top: folder, patterns: noPatterns() };
  return { ...rules, tracked: new Set(repository ? trackedThoughIgnored(folder) : []) };
}

/** Adds a folder's .gitignore. In one list, a deeper `!build` can undo a `build` from above. */
export function withGitignore(rules: IgnoreRules, folder: string): IgnoreRules {
  const base = relativePath(rules.top, folder).replace(/[\\*?[\]]/g, "\\$&");
  const lines = textOf(path.join(folder, ".gitignore"))
    .split(/\r\n|[\r\n]/)
    .filter((line) => line.trim() && !line.startsWith("#"))
    .map((line) => (base ? rebased(line, base) : line));
  return { ...rules, patterns: noPatterns().add(rules.patterns).add(lines) };
}

export function isIgnored(rules: IgnoreRules, file: string, isFolder: boolean): boolean {
  const name = file.slice(rules.top.length).split(path.sep).filter(Boolean).join("/");
  return rules.patterns.ignores(isFolder ? `${name}/` : name) && !rules.tracked.has(file);
}

/** `/out` in `src` is `/src/out`. A pattern with no slash, such as `*.log`, holds at any depth. */
function rebased(line: string, base: string): string {
  const [, not = "", pattern = ""] = /^(!?)(.*)/.exec(line) ?? [];
  const isAnchored = /\/./.test(pattern.trimEnd());
  return `${not}/${base}/${isAnchored ? pattern.replace(/^\//, "") : `**/${pattern}`}`;
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** In a worktree or a submodule, `.git` is a file that names the real folder. */
function excludeFile(repository: string): string {
  const link = /^gitdir: (.+)/.exec(textOf(path.join(repository, ".git")))?.[1];
  const own = path.resolve(repository, link ?? ".git");
  return path.resolve(own, textOf(path.join(own, "commondir")).trim(), "info/exclude");
}

function trackedThoughIgnored(folder: string): string[] {
  const args = ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"];
  const { status, stdout } = runGit(folder, args);
  const names = status === 0 ? stdout.toString().split("\0").filter(Boolean) : [];
  return names.flatMap((name) => upwards(path.join(folder, name)));
}

function textOf(file: string): string {
  return attempt(() => decodeText(fs.readFileSync(file), () => undefined)) ?? "";
}
