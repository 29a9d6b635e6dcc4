// Waits for a run's facts to go out of date. It polls: the facts name few files, and the system's
// events are lost with a folder that is replaced, behind a link, and on many mounted volumes.
import { setTimeout as sleep } from "node:timers/promises";
import { isInstalled } from "../../support/paths.js";
import { ask, digest, stillHolds, type Fact } from "./inputs.js";
import { Stamps } from "./stamps.js";

const POLL_MS = 150;
/** Installed packages give most of the facts and seldom change, so they wait for every tenth look. */
const INSTALLED_EVERY = 10;
/** Long enough for an editor to finish saving. */
const SETTLE_MS = 60;
/** A save in place empties the file first, and on a busy disk it stays so for longer. */
const EMPTY_SETTLE_MS = 200;
const MOST_SETTLES = 10;

/**
 * Gives true once one of the facts does not hold, even from the start, or false once it is stopped.
 * Unless `ref`, the wait does not keep the process alive.
 */
export async function untilChanged(
  facts: readonly Fact[],
  signal?: AbortSignal,
  ref = true,
): Promise<boolean> {
  const pause = (time: number): Promise<void> => sleep(time, undefined, { signal, ref });
  const own = facts.filter(([, file]) => !isInstalled(file));
  const stamps = new Stamps();
  const isBroken = (fact: Fact): boolean => stamps.mayHaveChanged(fact) && !stillHolds(fact);
  try {
    for (let look = 0; ; look++) {
      await pause(POLL_MS);
      const broken = (look % INSTALLED_EVERY ? own : facts).filter(isBroken);
      if (!broken.length) continue;
      await settle(broken, pause);
      // A file that is saved unchanged may be missing or empty for a moment.
      if (!broken.every(stillHolds)) return true;
    }
  } catch (error) {
    if (signal?.aborted) return false;
    throw error;
  }
}

/** Waits for the answers to stop changing and for an emptied file to fill, but not for ever. */
async function settle(
  facts: readonly Fact[],
  pause: (time: number) => Promise<void>,
): Promise<void> {
  for (let round = 0; round < MOST_SETTLES; round++) {
    const present = facts.map(([question, file]): Fact => [question, file, ask(question, file)]);
    const isEmptied = facts.some(([, , before], at) => before && present[at]?.[2] === digest(""));
    await pause(isEmptied ? EMPTY_SETTLE_MS : SETTLE_MS);
    if (!isEmptied && present.every(stillHolds)) return;
  }
}
