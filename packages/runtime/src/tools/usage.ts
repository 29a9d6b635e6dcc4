import { begin } from "../core/run.js";
import type { AnySchema } from "../core/schema.js";
import { slotsOf } from "../core/scope.js";
import { usageTable } from "../core/usage-table.js";

export interface NameOptions {
  /** The `prefix` that the config is loaded with. */
  prefix?: string | undefined;
}

/** An aligned table of a config's variables. */
export function usage(schema: AnySchema, options?: NameOptions): string {
  return usageTable(slotsOf(begin(schema, options)));
}
