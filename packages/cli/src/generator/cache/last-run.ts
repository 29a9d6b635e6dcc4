// Skips a whole run when nothing that it read or wrote has changed. It is on the start-up path, so
// it imports next to nothing.
import { BUILD_ID } from "../../support/build-info.js";
import { stillHolds, type Fact } from "../disk/inputs.js";
import type { Store } from "./store.js";

export interface LastRun {
  readonly facts: readonly Fact[];
  /** What a run that finds nothing to do prints. */
  readonly stdout: string;
}

function nameFor(args: readonly string[]): string {
  return JSON.stringify([process.cwd(), args]);
}

/** The earlier run with these arguments, if it would be repeated exactly. */
export function recall(store: Store, args: readonly string[]): LastRun | undefined {
  const data = store.get(nameFor(args), BUILD_ID);
  const run = data && (JSON.parse(data.toString()) as LastRun);
  return run?.facts.every(stillHolds) ? run : undefined;
}

export function remember(store: Store, args: readonly string[], run: LastRun): void {
  store.set(nameFor(args), BUILD_ID, Buffer.from(JSON.stringify(run)));
}
