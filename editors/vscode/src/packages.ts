import path from "node:path";
import { workspace, type Disposable, type Uri } from "vscode";
import { namesEnvgen } from "./disk.js";

const MANIFESTS = "**/package.json";

/** The workspace's packages that use envgen, whether or not a file of theirs is open. */
export class Packages implements Disposable {
  #folders: string[] = [];
  #isStale = true;
  readonly #listeners: Disposable[];

  constructor() {
    const watcher = workspace.createFileSystemWatcher(MANIFESTS);
    const changed = ({ path: file }: Uri) => (this.#isStale ||= !file.includes("/node_modules/"));
    this.#listeners = [
      watcher,
      watcher.onDidCreate(changed),
      watcher.onDidChange(changed),
      workspace.onDidChangeWorkspaceFolders(() => (this.#isStale = true)),
    ];
  }

  async folders(): Promise<string[]> {
    if (this.#isStale) {
      this.#isStale = false;
      this.#folders = [];
      for (const manifest of await workspace.findFiles(MANIFESTS, "**/{node_modules,.*}/**")) {
        const folder = path.dirname(manifest.fsPath);
        if (await namesEnvgen(folder)) this.#folders.push(folder);
      }
    }
    return this.#folders;
  }

  dispose(): void {
    for (const listener of this.#listeners) listener.dispose();
  }
}
