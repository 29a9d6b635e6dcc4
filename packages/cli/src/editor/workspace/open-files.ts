// The editor's documents, whose text stands in for the disk.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Disk, DiskEntry } from "../../generator/disk/inputs.js";
import { groupBy } from "../../support/group-by.js";
import { attempt } from "../../support/runtime.js";

export interface OpenFile {
  /** As the editor has it, which decides its package. */
  readonly path: string;
  /** The compiler may come to it by another way: through a workspace's link, or in another case. */
  readonly real: string;
  readonly document: TextDocument;
}

/** Undefined for what is no file, such as an untitled document or a side of a diff. */
export function pathOfUri(uri: string): string | undefined {
  return attempt(() => fileURLToPath(uri));
}

/** One spelling for all the paths of a file, which need not exist. */
export function realPath(file: string): string {
  const folder = path.dirname(file);
  const found = attempt(() => fs.realpathSync.native(file));
  return found ?? (folder === file ? file : path.join(realPath(folder), path.basename(file)));
}

export class OpenFiles {
  readonly #byUri = new Map<string, OpenFile>();
  /** Most paths are told from the open ones by their last part, without a look at the disk. */
  #byName = new Map<string, OpenFile[]>();

  get all(): OpenFile[] {
    return [...this.#byUri.values()];
  }

  open(document: TextDocument): void {
    const file = pathOfUri(document.uri);
    if (file) this.#byUri.set(document.uri, { path: file, real: realPath(file), document });
    this.#index();
  }

  close(uri: string): void {
    this.#byUri.delete(uri);
    this.#index();
  }

  withUri(uri: string): OpenFile | undefined {
    return this.#byUri.get(uri);
  }

  at(file: string): OpenFile | undefined {
    const candidates = this.#byName.get(path.basename(file));
    if (!candidates) return undefined;
    const real = realPath(file);
    return candidates.find((each) => each.real === real);
  }

  uriOf(file: string): string {
    return this.at(file)?.document.uri ?? pathToFileURL(file).href;
  }

  /** `textOf` may give an open file another text than the editor's. */
  disk(textOf = ({ document }: OpenFile): string => document.getText()): Disk {
    return {
      readFileSync: (file) => {
        const open = this.at(file);
        // Decoding would drop a byte-order mark, and every offset would be out by one.
        return open ? Buffer.from(textOf(open).replace(/^\ufeff/, " ")) : fs.readFileSync(file);
      },
      statSync: (file, options) => (this.at(file) ? FILE : fs.statSync(file, options)),
      readdirSync: (folder, options) => {
        const entries: DiskEntry[] = fs.readdirSync(folder, options);
        const unsaved = this.all
          .filter((open) => path.dirname(open.path) === path.resolve(folder))
          .map((open) => path.basename(open.path))
          .filter((name) => !entries.some((entry) => entry.name === name));
        return [...entries, ...unsaved.map((name) => ({ ...FILE, name }))];
      },
      realpathSync: (file) => fs.realpathSync(file),
    };
  }

  #index(): void {
    this.#byName = groupBy(this.all, (open) =>
      [open.path, open.real].map((file) => path.basename(file)),
    );
  }
}

const FILE = { isFile: () => true, isDirectory: () => false, isSymbolicLink: () => false };
