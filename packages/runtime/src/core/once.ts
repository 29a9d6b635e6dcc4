import type { Run } from "./run.js";

/** Computes a value once for each run. */
export function once<T>(run: Run, key: string, compute: () => T): T {
  const cache = (run.cache ??= new Map<string, unknown>());
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as T;
}
