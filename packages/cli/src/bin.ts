#!/usr/bin/env node
import { recall } from "./generator/cache/last-run.js";
import { Store } from "./generator/cache/store.js";
import { crashReport } from "./support/crash.js";

async function run(args: readonly string[]): Promise<number> {
  const last = recall(new Store(), args);
  if (!last) return (await import("./main.js")).main(args);
  process.stdout.write(last.stdout);
  return 0;
}

// A reader that stops early, as `head` does, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

function crashed(error: unknown): number {
  process.stderr.write(`error: ${crashReport(error)}\n`);
  return 1;
}

void run(process.argv.slice(2))
  .catch(crashed)
  .then((status) => {
    // The user's modules, which `validate` may import, can leave timers and sockets open.
    process.stdout.write("", () => process.stderr.write("", () => process.exit(status)));
  });
