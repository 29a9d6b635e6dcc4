// A service as one file writes it, and the files that `include` and `extends` name.
import os from "node:os";
import path from "node:path";
import type { Context } from "../context.js";
import { readText } from "../files.js";
import { errorIn, isNull, nodeAt, type Node } from "../yaml/nodes.js";
import { parseYaml } from "../yaml/parse.js";
import { settingOf, type LookUp } from "./interpolate.js";

const MAX_FOLLOWED = 500;

export interface Project extends Context {
  /** Where relative paths start. */
  readonly folder: string;
  readonly lookUp: LookUp;
  /** The files whose `include` led here. */
  readonly including: readonly string[];
  /** Shared by all the files, as references that branch multiply. */
  readonly followed: { count: number };
}

export interface Definition {
  readonly name: string;
  readonly node: Node;
  readonly project: Project;
  /** What `extends` can name without a file. */
  readonly siblings: ReadonlyMap<string, readonly Definition[]>;
}

/** Whether a node drops what earlier files have in its place. */
export function replaces(node: Node | undefined): boolean {
  return node?.tag === "!reset" || node?.tag === "!override";
}

/** Whether a node gives something of its own: it is neither null nor `!reset`. */
export function isGiven(node: Node | undefined): node is Node {
  return !isNull(node) && node?.tag !== "!reset";
}

/** A service's attribute. */
export function attributeOf({ node }: Definition, key: string): Node | undefined {
  const found = nodeAt(node, key);
  if (found?.repeats) throw errorIn(found, `${key} is already given at ${found.repeats}`);
  return found;
}

export function pathFrom(folder: string, written: string): string {
  return path.resolve(folder, written.replace(/^~(?=\/|$)/, os.homedir));
}

export function isRemote(written: string): boolean {
  return /^([a-z+]+:\/\/|git@|github\.com\/)/.test(written);
}

export function localPath(node: Node, what: string, { folder, lookUp }: Project): string {
  const written = settingOf(node, what, lookUp);
  if (isRemote(written))
    throw errorIn(
      node,
      `${what} names a remote file, and nothing is contacted; pipe "docker compose config" into --manifest -`,
    );
  return path.resolve(folder, written);
}

export function follow(from: Node, { followed }: Project): void {
  if (++followed.count > MAX_FOLLOWED)
    throw errorIn(from, `exceeds the limit of ${MAX_FOLLOWED} uses of include and extends`);
}

export async function documentsAt(
  file: string,
  from: Node,
  what: string,
  project: Project,
): Promise<Node[]> {
  follow(from, project);
  return parseYaml(await readText(file, project.warn, `${from.place}: ${what}`), project.warn);
}
