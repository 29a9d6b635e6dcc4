import { EnvError } from "./errors.js";
import { host } from "./host.js";
import type { CompleteLoadOptions, DeepPartial, LoadOptions } from "./options.js";
import type { Schema } from "./schema.js";
import { allSlots, begin } from "./scope.js";
import { usageTable } from "./usage.js";
import { loadSlot } from "./variable.js";

/** Loads a config, or throws one `EnvError` that lists every problem. */
export function load<T>(schema: Schema<T>, options?: CompleteLoadOptions<T>): T;
export function load<T>(schema: Schema<T>, options?: LoadOptions<T>): DeepPartial<T>;
export function load<T>(schema: Schema<T>, options?: LoadOptions<T>): unknown {
  const root = begin(schema, options as LoadOptions<unknown>);
  const { run } = root.scope;
  const config = loadSlot(root);
  if (run.issues.length) {
    const print = options?.usageOnError;
    if (print === true) host.console.error(usageTable(allSlots(run)));
    else if (print) print(usageTable(allSlots(run)));
    throw new EnvError(run.issues, run.descriptions);
  }
  for (const action of run.after) action();
  return config;
}
