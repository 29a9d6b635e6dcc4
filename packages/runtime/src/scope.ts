import type { Issue } from "./errors.js";
import { host } from "./host.js";
import { pick, type Dictionary } from "./objects.js";
import type { LoadOptions, Source } from "./options.js";
import type { AnyField, AnySchema, AnyType, Literal, Shape } from "./schema.js";
import { isMap } from "./sources.js";

/** The newest schema format that this runtime reads. */
export const FORMAT = 1;

/** The state of one load. */
export interface Run {
  options: LoadOptions<unknown>;
  readonly sources: readonly Source[];
  readonly layers: Layers | undefined;
  /** The one source, if it is a plain object and nobody listens to `onSet`. */
  readonly plain: Dictionary | false;
  readonly issues: Issue[];
  /** The lines of the error's message. */
  readonly rows: string[][];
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
  /** Runs once a variable's name is settled. It may mark the reading, or throw a `Problem`. */
  trace(reading: Reading): void;
  /** Whether the value of a name holds a secret that no tag shows. */
  isSecret(name: string, run: Run): boolean;
  /** Where the value of a name is written, as `file:line`. */
  placeOf(name: string): string | undefined;
}

export type LayeredSources = readonly Source[] & { readonly layers: Layers };

/** One object of the config, being loaded or listed. */
export interface Scope {
  readonly run: Run;
  readonly parent?: Scope;
  readonly shape?: Shape;
  readonly path: string;
  /** Goes before the fields' names: the `prefix` option, then any index or key. */
  readonly prefix: string;
  /** The part of the `defaults` option for this object. */
  readonly defaults: unknown;
  /** What must hold for this object to exist, if it is not what holds for its parent. */
  readonly conditions?: readonly Condition[];
  /** The same in words, for one variable: " when …", or "". */
  readonly when: ((slot: Slot) => string) | undefined;
  /** Hides the secrets of the finished object from logs. */
  mask?: ((target: Dictionary) => void) & { readonly keys: Set<string> };
}

export interface Condition {
  /** Ends the sentence "required when …". */
  readonly text: string;
  /** A discriminant and the values that meet the condition, or else a group that must be set. */
  readonly slot: Slot;
  readonly values?: readonly (Literal | undefined)[];
  /** Whether a variable is required whichever value the discriminant has. */
  readonly spares?: (slot: Slot) => boolean;
}

/** A field in its place. */
export interface Slot {
  readonly field: AnyField;
  readonly key: string;
  readonly scope: Scope;
}

/** A variable on its way from a source to a value. */
export interface Reading extends Slot {
  /** The name that was found. */
  name: string;
  /** Goes before messages, where that is not its first name. */
  via?: string;
  text: string | undefined;
  /** A value from the `defaults` option, which needs no parsing. */
  value?: unknown;
  isDefault?: boolean;
  /** The text is a `@default`, just as it was written. */
  isWritten?: boolean;
  /** The text is from a file, so `@expand` leaves it alone. */
  isFinal?: boolean;
  secret?: boolean;
}

/** Starts a run, and gives the slot of the config type itself. */
export function begin(schema: AnySchema, options: LoadOptions<unknown> = {}): Slot {
  if (schema.format > FORMAT)
    throw new Error("This loader has a newer format; upgrade the envgen runtime");
  const source = options.source ?? schema.source ?? host.process?.env ?? {};
  // An array of sources is iterable, as a map is.
  const plain =
    !(options.onSet || typeof source === "function" || isMap(source)) && (source as Dictionary);
  const sources = Array.isArray(source) ? (source as Source[]) : [source];
  const run: Run = {
    options,
    sources,
    layers: (sources as Partial<LayeredSources>).layers,
    plain,
    issues: [],
    rows: [],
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

/** The scope of the object in a slot. */
export function enter(slot: Slot, shape: Shape): Scope {
  const parent = slot.scope;
  // Spelt out, because a spread that adds keys would take a third of a small load's time.
  return {
    run: parent.run,
    parent,
    shape,
    path: pathOf(slot),
    prefix: parent.prefix,
    defaults: codeDefault(slot),
    when: parent.when,
  };
}

export function whenOf(slot: Slot): string {
  return slot.scope.when?.(slot) ?? "";
}

export function codeDefault({ scope, key }: Slot): unknown {
  return pick(scope.defaults, key);
}

export function pathOf({ scope, key }: Slot): string {
  return scope.path ? `${scope.path}.${key}` : key;
}

/** A variable's first name, or another of its names, in full. */
export function nameOf({ field, scope }: Slot, name: string = field.env ?? ""): string {
  return field.absolute ? name : scope.prefix + name;
}

/** The variables in a slot: itself, or those of the group that it holds. */
export function slotsOf(slot: Slot): Slot[] {
  return slot.field.type.slots?.(slot) ?? [slot];
}

export function allSlots(run: Run): Slot[] {
  return (run.slots ??= slotsOf(run.root as Slot));
}

export function isBlank(text: string | undefined, type: AnyType): boolean {
  return !(type.verbatim ? text : text?.trim());
}

export function hasTag(field: AnyField, name: string): boolean {
  return !!field.tags?.some((tag) => tag.name === name);
}
