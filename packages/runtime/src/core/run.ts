import { host } from "../support/host.js";
import type { Dictionary } from "../support/objects.js";
import type { Issue } from "./errors.js";
import type { LoadOptions, Source } from "./options.js";
import type { Reading } from "./reading.js";
import type { AnySchema } from "./schema.js";
import { slotsOf, type Slot } from "./scope.js";
import { isMap } from "./sources.js";

/** The newest schema format that this runtime reads. */
export const FORMAT = 1;

/** The state of one load. */
export interface Run {
  options: LoadOptions<unknown>;
  sources: readonly Source[];
  layers: Layers | undefined;
  /** The one source, if it is a plain object and nobody listens to `onSet`. */
  plain: Dictionary | undefined;
  readonly issues: Issue[];
  /** The lines of the error's message. */
  readonly rows: string[][];
  /** The variables with no value and no issue: left out by `partial`, or waiting on another. */
  readonly gaps: Slot[];
  /** The config type as a whole. */
  root?: Slot;
  /** Every variable of the schema, once an error or a feature has needed them. */
  slots?: Slot[];
  /** What to do once the load has succeeded. */
  after?: () => void;
  cache?: Map<string, unknown>;
}

/**
 * What a list of sources knows of its values besides their text. In such a list an earlier source
 * wins under any of a variable's names.
 */
export interface Layers {
  /** Runs once a variable's name is settled. It may mark the reading and give its place, or throw a `Problem`. */
  trace(reading: Reading): void;
  /** Whether the value of a name holds a secret that no tag shows. */
  isSecret(name: string): boolean;
  /** Where the value of a name is written, as `file:line`. */
  placeOf(name: string): string | undefined;
}

export type LayeredSources = readonly Source[] & { readonly layers: Layers };

/** Starts a run, and gives the slot of the config type itself. */
export function begin(schema: AnySchema, options: LoadOptions<unknown> = {}): Slot {
  if (schema.format > FORMAT)
    throw new Error("This loader has a newer format; upgrade the envgen runtime");
  const source = options.source ?? schema.source ?? host.process?.env ?? {};
  // An array of sources is iterable, as a map is.
  const isPlain = typeof source === "object" && !isMap(source) && !options.onSet;
  const sources = Array.isArray(source) ? (source as Source[]) : [source];
  const run: Run = {
    options,
    sources,
    layers: (sources as Partial<LayeredSources>).layers,
    plain: isPlain ? (source as Dictionary) : undefined,
    issues: [],
    rows: [],
    gaps: [],
  };
  const scope = {
    run,
    path: "",
    prefix: asPrefix(options.prefix ?? ""),
    defaults: { "": options.defaults },
    when: undefined,
  };
  return (run.root = { field: { type: schema.root }, key: "", scope });
}

export function asPrefix(text: string): string {
  // Compiling a pattern is a good part of a first load, and one with `\p{L}` slows even the import.
  return text && /[\dA-Za-z\x80-\uffff]$/.test(text) ? `${text}_` : text;
}

export function allSlots(run: Run): Slot[] {
  return (run.slots ??= slotsOf(run.root as Slot));
}
