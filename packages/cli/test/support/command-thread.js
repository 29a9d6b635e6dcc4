// The thread behind command.ts. For each call it sets `process` up as a new one would be, and runs the bin.
import { createRequire } from "node:module";
import path from "node:path";
import { Readable } from "node:stream";
import { inspect } from "node:util";
import { workerData } from "node:worker_threads";
import "./libraries.js";

const { bin, port, answered } = workerData;
const require = createRequire(bin);
const endThread = process.exit;
let printed = [];

port.on("message", ({ folder, args, env, input }) => {
  printed = [process.stdout, process.stderr].map(capture);
  const stdin = Readable.from([Buffer.from(input)]);
  Object.defineProperty(process, "stdin", { value: stdin, configurable: true });
  process.argv = [process.execPath, bin, ...args];
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env))
    if (value !== undefined) process.env[name] = value;
  process.exit = (status) => (hasRunCodeOf(folder) ? endThread(status) : answer(status, false));
  // A command that waits for nothing must end, as a process would.
  port.unref();
  delete require.cache[bin];
  require(bin);
});

process.on("uncaughtException", (error) => {
  process.stderr.write(`${inspect(error)}\n`);
  endThread(1);
});
process.on("exit", (status) => answer(status, true));

/** A project's modules stay loaded and can change anything, so no later call may share their thread. */
function hasRunCodeOf(folder) {
  return Object.keys(require.cache).some(
    (file) => file.startsWith(folder + path.sep) || file.includes(`${path.sep}jiti${path.sep}`),
  );
}

function answer(status, isLast) {
  const [stdout, stderr] = printed.map((chunks) => Buffer.concat(chunks).toString());
  port.ref();
  port.postMessage({ result: { status, stdout, stderr }, isLast });
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

function capture(stream) {
  const chunks = [];
  stream.removeAllListeners("error");
  stream.write = (chunk, ...rest) => {
    chunks.push(Buffer.from(chunk));
    if (typeof rest.at(-1) === "function") process.nextTick(rest.at(-1));
    return true;
  };
  return chunks;
}
