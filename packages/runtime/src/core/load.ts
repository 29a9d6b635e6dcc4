import { host } from "../support/host.js";
import { table } from "../support/table.js";
import { EnvError } from "./errors.js";
import type { Given } from "./fields.js";
import type { CompleteLoadOptions, DeepPartial, LoadOptions } from "./options.js";
import { allSlots, begin } from "./run.js";
import type { Schema } from "./schema.js";
import { usageTable } from "./usage-table.js";
import { loadSlot } from "./variable.js";

/** Loads a config, or throws one `EnvError` that lists every problem. */
export function load<T>(schema: Schema<T>, options?: CompleteLoadOptions<Given<T>>): T;
export function load<T>(schema: Schema<T>, options?: LoadOptions<Given<T>>): DeepPartial<T>;
export function load<T>(schema: Schema<T>, options?: LoadOptions<Given<T>>): unknown {
  const root = begin(schema, options as LoadOptions<unknown>);
  const run = root.scope.run;
  const config = loadSlot(root);
  if (run.issues.length) {
    const { usageOnError } = run.options;
    const print = usageOnError === true ? host.console.error : usageOnError;
    if (print) print(usageTable(allSlots(run)));
    throw new EnvError(run.issues, `Invalid environment:\n${table(run.rows)}`);
  }
  run.after?.();
  return config;
}
