// Generating blocks for most of a second and hooks Node's module loader, and the user's parsers may do
// anything. In a thread of their own, neither stalls the framework nor leaves a mark on its process.
import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { Job, Replies } from "./messages.js";

/** The bundle of work/index.ts, which the build leaves beside the plugins. */
export const WORK = path.join(__dirname, "plugin-work.cjs");

/** Valid as a script and as a module, since the thread inherits flags such as `--input-type`. */
const PROGRAM = `import("node:module").then(async ({ createRequire }) => {
  const { workerData } = await import("node:worker_threads");
  createRequire(workerData)(workerData).serve();
});`;

/** It starts with its first job, takes one at a time, and keeps the process alive only during one. */
export class Thread {
  #worker: Worker | undefined;

  async ask<J extends Job>(job: J): Promise<Replies[J["kind"]]> {
    const worker = (this.#worker ??= this.#start());
    const done = new AbortController();
    try {
      worker.ref();
      worker.postMessage(job);
      const [reply] = (await Promise.race([
        once(worker, "message", done),
        once(worker, "exit", done).then(() => Promise.reject(new Error("it ended the program"))),
      ])) as [Replies[J["kind"]]];
      return reply;
    } finally {
      done.abort();
      worker.unref();
    }
  }

  close(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }

  #start(): Worker {
    const worker = new Worker(PROGRAM, { eval: true, workerData: WORK });
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return worker.on("error", forget).on("exit", forget);
  }
}
