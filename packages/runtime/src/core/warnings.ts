import { host } from "../support/host.js";
import { once } from "./once.js";
import type { Run } from "./run.js";

/** Warns once, though a variable that others refer to is read more than once. */
export function warn(run: Run, message: string): void {
  once(run, `warning ${message}`, () => emitWarning(run.options, message));
}

export function emitWarning(
  { onWarning }: { onWarning?: ((message: string) => void) | undefined },
  message: string,
): void {
  if (onWarning) onWarning(message);
  else host.console.warn(message);
}
