import type { Carrier } from "../../code/schemas/carry.js";
import type { ModeVariable } from "./defaults.js";
import type { Property } from "./trial.js";

/** One way to write a variable. */
export interface Way {
  /** "default" keeps the schema for an unset variable only, and "computed" for a value that code gives it. */
  readonly status: "translated" | "default" | "kept" | "computed" | "lost";
  readonly names: readonly string[];
  readonly differences: readonly string[];
  /** It throws `Uncarriable` if the code that it needs cannot be moved. */
  readonly write: (carrier: Carrier) => Property;
}

export interface Setting {
  readonly mode: ModeVariable;
  /** A zod schema is called from a function, as `@parser` does not take it: one before 3.24 is no Standard Schema. */
  readonly byCall: boolean;
}
