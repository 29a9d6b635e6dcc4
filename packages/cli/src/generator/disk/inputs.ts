import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../support/diagnostics.js";
import { faultOf, shown, upwards } from "../../support/paths.js";
import { isGenerated } from "../../support/provenance.js";

export type Question = "content" | "author" | "kind" | "entries" | "target";

/** What a question about a path was answered with. Equal facts give equal output. */
export type Fact = readonly [question: Question, path: string, answer: string];

/** The part of `node:fs` that generation reads with, so that something else can stand in for it. */
export interface Disk {
  readFileSync(file: string): Buffer;
  statSync(
    file: string,
    options?: { throwIfNoEntry: false },
  ): { isDirectory(): boolean } | undefined;
  readdirSync(folder: string, options: { withFileTypes: true }): DiskEntry[];
  realpathSync(file: string): string;
}

export type DiskEntry = Pick<fs.Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

/** Other files, such as logs and an editor's backups, come and go without changing any output. */
const LISTED = /\.[cm]?[jt]sx?$|^tsconfig.*\.json$/;

/**
 * The disk, as generation sees it. It remembers every answer, so that the cache can tell when one
 * has changed and `--watch` knows what to watch.
 */
export class Inputs {
  /** False once the output depends on something that cannot be recorded. */
  isComplete = true;
  readonly disk: Disk;
  readonly #facts = new Map<string, Fact>();

  constructor(disk: Disk = fs) {
    this.disk = disk;
  }

  get facts(): Fact[] {
    return [...this.#facts.values()];
  }

  /** A file's bytes, or undefined if there is no such file. */
  read(file: string): Buffer | undefined {
    let data: Buffer | undefined;
    try {
      return (data = readIfThere(file, this.disk));
    } finally {
      // If the file was edited between two reads, no content stands for what the run saw.
      const answer = digest(data);
      const earlier = this.#facts.get(`content ${path.resolve(file)}`)?.[2] ?? answer;
      this.note("content", file, earlier === answer ? answer : "edited meanwhile");
    }
  }

  /** Notes the content of a file that something else reads. */
  track(file: string): void {
    this.#ask("content", file);
  }

  /** Whether envgen wrote it. Unlike its content, that stays the same while a person edits it. */
  isGenerated(file: string): boolean {
    return this.#ask("author", file) === "envgen";
  }

  isFile(file: string): boolean {
    return this.#ask("kind", file) === "file";
  }

  isFolder(folder: string): boolean {
    return this.#ask("kind", folder) === "folder";
  }

  /** The names of a folder's folders, links, code and tsconfigs, sorted. */
  list(folder: string): string[] {
    return this.#ask("entries", folder).split("/").filter(Boolean);
  }

  realPath(file: string): string {
    return this.#ask("target", file);
  }

  /** The nearest file of that name, in the folder or above it. */
  findUp(folder: string, name: string): string | undefined {
    return upwards(folder)
      .map((each) => path.join(each, name))
      .find((file) => this.isFile(file));
  }

  note(question: Question, file: string, answer: string): void {
    const absolute = path.resolve(file);
    this.#facts.set(`${question} ${absolute}`, [question, absolute, answer]);
  }

  #ask(question: Question, file: string): string {
    const answer =
      this.#facts.get(`${question} ${path.resolve(file)}`)?.[2] ?? ask(question, file, this.disk);
    this.note(question, file, answer);
    return answer;
  }
}

export function stillHolds([question, file, answer]: Fact): boolean {
  return ask(question, file) === answer;
}

export function ask(question: Question, file: string, disk: Disk = fs): string {
  try {
    switch (question) {
      case "content":
        return digest(readIfThere(file, disk));
      case "author":
        return isGenerated(readIfThere(file, disk)?.toString() ?? "") ? "envgen" : "";
      case "kind": {
        const stats = disk.statSync(file, { throwIfNoEntry: false });
        return stats ? (stats.isDirectory() ? "folder" : "file") : "";
      }
      case "entries":
        return disk
          .readdirSync(file, { withFileTypes: true })
          .filter((entry) => !entry.isFile() || LISTED.test(entry.name))
          .map(({ name }) => name)
          .sort()
          .join("/");
      case "target":
        return disk.realpathSync(file);
    }
  } catch {
    return question === "target" ? file : "";
  }
}

export function digest(data: Uint8Array | string | undefined): string {
  return data === undefined ? "" : createHash("sha256").update(data).digest("base64url");
}

function readIfThere(file: string, disk: Disk): Buffer | undefined {
  try {
    return disk.readFileSync(file);
  } catch (error) {
    if (/ENOENT|ENOTDIR/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw new UsageError(`cannot read ${shown(file)}: ${faultOf(error)}`);
  }
}
