import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { languages, workspace, type LogOutputChannel } from "vscode";
import { DOCUMENTS } from "./client.js";
import { installationsFor, layoutOf, rootOf, type Layout } from "./layout.js";
import type { Packages } from "./packages.js";
import { Server } from "./server.js";

/** A server for each installation that an open file has needed. */
export class Servers {
  readonly #packages: Packages;
  readonly #log: LogOutputChannel;
  readonly #byId = new Map<string, Server>();
  #layout: Layout = new Map();

  constructor(packages: Packages, log: LogOutputChannel) {
    this.#packages = packages;
    this.#log = log;
  }

  /** Brings the servers in line with the open files and the disk. */
  async update(): Promise<void> {
    const files = workspace.textDocuments
      .filter((document) => languages.match(DOCUMENTS, document))
      .map(({ uri }) => uri.fsPath)
      .filter(rootOf);
    if (!files.length && !this.#byId.size) return;

    const layout = await layoutOf([
      ...(await this.#packages.folders()),
      // So that closing the file through which an installation was found changes nothing.
      ...this.#layout.keys(),
      ...files.map((file) => path.dirname(file)),
    ]);
    // Any open file may now belong to another server. Installs are rare enough to start afresh.
    if (!isDeepStrictEqual(layout, this.#layout)) await this.stop();
    this.#layout = layout;

    for (const { id, command } of files.flatMap((file) => installationsFor(file, layout)))
      if (command && !this.#byId.has(id)) this.#byId.set(id, this.#serverOf(id, command, layout));
    for (const server of this.#byId.values()) server.keepRunning();
  }

  async stop(): Promise<void> {
    const servers = [...this.#byId.values()];
    this.#byId.clear();
    await Promise.all(servers.map((server) => server.stop()));
  }

  #serverOf(id: string, command: string[], layout: Layout): Server {
    const folders = [...layout.keys()].filter((folder) => layout.get(folder)?.id === id);
    return new Server({
      command,
      folders: folders as [string, ...string[]],
      serves: (file) => installationsFor(file, layout).some((each) => each.id === id),
      log: this.#log,
    });
  }
}
