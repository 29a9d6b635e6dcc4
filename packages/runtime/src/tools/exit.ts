import { EnvError } from "../errors.js";
import type { Given } from "../fields.js";
import { host } from "../host.js";
import { load } from "../load.js";
import type { CompleteLoadOptions, DeepPartial, LoadOptions } from "../options.js";
import type { Schema } from "../schema.js";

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
