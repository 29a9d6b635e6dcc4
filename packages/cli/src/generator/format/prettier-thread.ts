// Prettier's configuration and plugins are modules, and Node never forgets a module that it has
// imported. So they run in a thread that lasts for one generation, and the next sees their edits.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import type { Options } from "prettier";
import type { Installation } from "./prettier-config.js";

/** The thread is given up after so long without work. */
const IDLE_MS = 1000;

/** A plugin that is an object cannot leave the thread. Among the options it shows as a `PluginOutline`. */
const PROGRAM = `
import("node:worker_threads").then(({ parentPort }) =>
  parentPort.on("message", async ({ url, file, job, ignorePath }) => {
    try {
      const prettier = await import(url);
      if (ignorePath) {
        const { ignored } = await prettier.getFileInfo(file, { ignorePath, resolveConfig: false });
        return parentPort.postMessage({ text: String(ignored) });
      }
      const own = await prettier.resolveConfig(file, { editorconfig: true });
      const isName = (plugin) => typeof plugin === "string";
      if (!job) {
        const outline = (plugin) => ({
          href: plugin?.href,
          optionNames: Object.keys((plugin?.default ?? plugin)?.options ?? {}),
        });
        const plugins = own?.plugins?.map((plugin) => (isName(plugin) ? plugin : outline(plugin)));
        return parentPort.postMessage({ text: JSON.stringify({ ...own, plugins }) });
      }
      const objects = own?.plugins?.filter((plugin) => !isName(plugin)) ?? [];
      const plugins = [...objects, ...job.overrides.plugins];
      const options = { ...job.defaults, ...own, ...job.overrides, plugins };
      parentPort.postMessage({ text: await prettier.format(job.text, options) });
    } catch (error) {
      parentPort.postMessage({ error: String(error?.message ?? error) });
    }
  }),
);`;

export interface PluginOutline {
  /** If it is given as a URL. */
  readonly href?: string;
  /** The options that it adds. */
  readonly optionNames: readonly string[];
}

interface Job {
  readonly text: string;
  /** The file's own options go between these two. */
  readonly defaults: Options;
  readonly overrides: Options & { plugins: string[] };
}

/** It takes one request at a time. */
export class PrettierThread {
  #worker: Worker | undefined;
  #idle: NodeJS.Timeout | undefined;

  /** The options for a file, as JSON. */
  options(prettier: Installation, file: string): Promise<string> {
    return this.#ask(prettier, { file });
  }

  format(prettier: Installation, file: string, job: Job): Promise<string> {
    return this.#ask(prettier, { file, job });
  }

  /** Whether one of these ignore files lists the file. */
  async ignores(prettier: Installation, file: string, ignorePath: string[]): Promise<boolean> {
    return (await this.#ask(prettier, { file, ignorePath })) === "true";
  }

  async #ask({ folder }: Installation, request: object): Promise<string> {
    clearTimeout(this.#idle);
    const worker = (this.#worker ??= this.#start());
    worker.ref();
    let fail: (error: Error) => void = () => undefined;
    const stopped = (): void => fail(new Error("it ended the program"));
    try {
      return await new Promise<string>((resolve, reject) => {
        fail = reject;
        worker.once("error", fail).once("exit", stopped);
        worker.once("message", (reply: { text: string } | { error: string }) =>
          "text" in reply ? resolve(reply.text) : reject(new Error(reply.error)),
        );
        worker.postMessage({ url: pathToFileURL(path.join(folder, "index.mjs")).href, ...request });
      });
    } finally {
      worker.off("error", fail).off("exit", stopped).unref();
      this.#idle = setTimeout(() => {
        this.#worker = undefined;
        void worker.terminate();
      }, IDLE_MS).unref();
    }
  }

  #start(): Worker {
    const worker = new Worker(PROGRAM, { eval: true });
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return worker.on("error", forget).on("exit", forget);
  }
}
