// Lets processes take turns. Failing to get the lock costs only repeated work, since every file is
// replaced in one step, so no fault here stops the action.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const RETRY_MS = 40;
/** A process id may have been given out again, so an old lock counts for nothing. */
const LONGEST_TURN_MS = 30_000;

export async function withLock<T>(file: string, action: () => Promise<T>): Promise<T> {
  const isHeld = await acquire(file).catch(() => false);
  try {
    return await action();
  } finally {
    if (isHeld) await fs.promises.rm(file, { force: true }).catch(() => undefined);
  }
}

async function acquire(file: string): Promise<true> {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  for (;;) {
    try {
      fs.writeFileSync(file, String(process.pid), { flag: "wx" });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    if (isAbandoned(file)) fs.rmSync(file, { force: true });
    else await sleep(RETRY_MS);
  }
}

function isAbandoned(file: string): boolean {
  try {
    if (Math.abs(Date.now() - fs.lstatSync(file).mtimeMs) > LONGEST_TURN_MS) return true;
    const holder = Number(fs.readFileSync(file, "utf8"));
    // Signal 0 only asks whether the process exists.
    if (holder > 0) process.kill(holder, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
