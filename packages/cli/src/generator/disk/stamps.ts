import fs from "node:fs";
import type { Fact } from "./inputs.js";

/** On the coarsest file systems, two writes this close together can have the same time. */
const CLOCK_STEP_MS = 2000;

/** Spares whoever checks the same facts again and again from reading files that nothing has touched. */
export class Stamps {
  readonly #last = new Map<Fact, string | undefined>();

  /** Whether its path may have changed since the last call. */
  mayHaveChanged(fact: Fact): boolean {
    const stamp = stampOf(fact[1]);
    if (stamp !== undefined && stamp === this.#last.get(fact)) return false;
    this.#last.set(fact, stamp);
    return true;
  }
}

/** Changes whenever the path does, and costs less than reading it. Undefined if it cannot be trusted. */
function stampOf(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats) return "";
    if (Math.abs(Date.now() - stats.ctimeMs) < CLOCK_STEP_MS) return undefined;
    return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  } catch {
    return undefined;
  }
}
