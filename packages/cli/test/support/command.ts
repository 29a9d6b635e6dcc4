// Runs the built command in a thread that outlasts the call, so that the compiler and prettier are
// loaded and optimised once for many tests. The caller waits, as it would for a process.
import path from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

export const CLI = path.join(import.meta.dirname, "../../dist/envgen.cjs");

/** Vitest cannot time out a test that blocks. */
const PATIENCE_MS = 120_000;

let thread;

function start() {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(path.join(import.meta.dirname, "command-thread.js"), {
    workerData: { bin: CLI, port: port2, answered },
    transferList: [port2],
    env: {},
    execArgv: [],
    // A thread would get four times the stack of a process, and so hide an overflow.
    resourceLimits: { stackSizeMb: 1, maxYoungGenerationSizeMb: 192 },
  });
  worker.unref();
  return { worker, port, answered };
}

/** Runs a command line in a project's folder, or in `cwd` below it. It sees no variable but `env`. */
export function runCommand(folder, args, { env = {}, cwd = "", input = "" } = {}) {
  // What a command left running can end the thread later. A process would have been gone by then.
  if (thread && receiveMessageOnPort(thread.port)) thread = undefined;
  const { worker, port, answered } = (thread ??= start());
  // Only the main thread can change the folder, and it does so for all.
  inFolder({ folder: path.join(folder, cwd) }, () => {
    Atomics.store(answered, 0, 0);
    port.postMessage({ folder, args, env, input });
    Atomics.wait(answered, 0, 0, PATIENCE_MS);
  });
  const answer = receiveMessageOnPort(port)?.message;
  if (!answer || answer.isLast) {
    thread = undefined;
    void worker.terminate();
  }
  if (!answer) throw new Error(`envgen ${args.join(" ")} did not end`);
  return answer.result;
}

/** Runs an action in this process, with a project as the current folder. */
export function inFolder(project, action) {
  const before = process.cwd();
  process.chdir(project.folder);
  try {
    return action();
  } finally {
    process.chdir(before);
  }
}
