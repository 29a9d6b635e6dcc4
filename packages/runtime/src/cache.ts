import { host } from "./host.js";
import type { Run } from "./scope.js";

/** Computes a value once for each run. */
export function once<T>(run: Run, key: string, compute: () => T): T {
  const cache = (run.cache ??= new Map<string, unknown>());
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as T;
}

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
