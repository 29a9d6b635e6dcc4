import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../../support/diagnostics.js";
import { shown, upwards } from "../../../support/paths.js";
import { attempt } from "../../../support/runtime.js";
import { commitOf, ignoredPaths, readBlobs, treeOf, type Revision, type TreeEntry } from "./git.js";

const CODE = /\.[cm]?tsx?$/;

/** The files of one commit, at the paths that they would have if it were checked out. */
export class Snapshot {
  readonly revision: Revision;
  readonly #entries = new Map<string, TreeEntry & { readonly repository: string }>();
  readonly #children = new Map<string, string[]>();
  readonly #blobs = new Map<string, Buffer>();
  readonly #ignored = new Set<string>();
  #packages?: Map<unknown, string>;

  constructor(revision: Revision) {
    this.revision = revision;
    this.#add(revision);
  }

  get files(): string[] {
    return [...this.#entries].flatMap(([file, { kind }]) => (kind === "file" ? file : []));
  }

  kindOf(file: string): "file" | "folder" | "link" | undefined {
    const entry = this.#entries.get(file);
    if (entry?.kind !== "submodule") return entry?.kind;
    this.#openSubmodule(file, entry.id);
    return "folder";
  }

  childrenOf(folder: string): readonly string[] {
    return this.#children.get(folder) ?? [];
  }

  /** A file's content, or a link's target. */
  read(file: string): Buffer {
    const id = this.#entries.get(file)?.id ?? "";
    if (!this.#blobs.has(id)) {
      // The compiler may go on to read every file of the project, and a process for each is slow.
      const neighbours = this.childrenOf(path.dirname(file)).filter(
        (each) => CODE.test(each) && this.#entries.get(each)?.kind === "file",
      );
      this.preload([file, ...neighbours]);
    }
    return this.#blobs.get(id) as Buffer;
  }

  preload(files: readonly string[]): void {
    const entries = files.flatMap((file) => this.#entries.get(file) ?? []);
    for (const root of new Set(entries.map(({ repository }) => repository))) {
      const ids = entries.flatMap(({ id, repository }) => (repository === root ? id : []));
      for (const [id, blob] of readBlobs(root, ids)) this.#blobs.set(id, blob);
    }
  }

  /** Whether git does not look after a path: it is outside the repository, installed or ignored. */
  isUnversioned(file: string): boolean {
    const steps = path.relative(this.revision.root, file).split(path.sep);
    if (steps[0] === ".." || path.isAbsolute(steps.join(path.sep))) return true;
    return (
      !this.#entries.has(file) &&
      (steps.includes("node_modules") || upwards(file).some((each) => this.#ignored.has(each)))
    );
  }

  /** The folder of the repository's own package of that name. */
  packageNamed(name: string): string | undefined {
    if (!this.#packages) {
      const manifests = this.files.filter((file) => path.basename(file) === "package.json");
      this.preload(manifests);
      const nameIn = (file: string): unknown =>
        attempt(() => (JSON.parse(this.read(file).toString().trim()) as { name?: unknown }).name);
      this.#packages = new Map(manifests.map((file) => [nameIn(file), path.dirname(file)]));
    }
    return this.#packages.get(name);
  }

  #add(revision: Revision): void {
    const { root: repository, commit } = revision;
    this.#entries.set(repository, { kind: "folder", id: commit, repository });
    for (const [file, entry] of treeOf(revision)) {
      this.#entries.set(file, { ...entry, repository });
      const siblings = this.#children.get(path.dirname(file));
      if (siblings) siblings.push(file);
      else this.#children.set(path.dirname(file), [file]);
    }
    for (const file of ignoredPaths(repository)) this.#ignored.add(file);
  }

  /** One that is not checked out is an empty folder, as it is in the working tree. */
  #openSubmodule(root: string, commit: string): void {
    if (!fs.existsSync(path.join(root, ".git"))) return;
    if (!commitOf(commit, root)) {
      throw new UsageError(
        `the submodule ${shown(root)} lacks ${commit}, its commit at ${this.revision.name}; run "git fetch" in it`,
      );
    }
    this.#add({ ...this.revision, root, commit });
  }
}
