import { EnvError } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import { load } from "../core/load.js";
import type { CompleteLoadOptions, DeepPartial, LoadOptions } from "../core/options.js";
import type { Schema } from "../core/schema.js";
import { host } from "../support/host.js";

/** Loads a config, or prints its problems and exits with status 1. */
export function loadOrExit<T>(schema: Schema<T>, options?: CompleteLoadOptions<Given<T>>): T;
export function loadOrExit<T>(schema: Schema<T>, options?: LoadOptions<Given<T>>): DeepPartial<T>;
export function loadOrExit<T>(schema: Schema<T>, options?: LoadOptions<Given<T>>): unknown {
  try {
    return load(schema, options);
  } catch (error) {
    if (error instanceof EnvError) {
      host.console.error(error.message);
      host.process?.exit?.(1);
    }
    // Reached also where there is no process to end.
    throw error;
  }
}
