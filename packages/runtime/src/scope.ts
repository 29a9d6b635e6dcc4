import type { Issue } from "./errors.js";
import { host } from "./host.js";
import { pick, type Dictionary } from "./objects.js";
import type { LoadOptions, Source } from "./options.js";
import type { AnyField, AnySchema, AnyType, Literal, Shape } from "./schema.js";

/** The newest schema format that this runtime reads. */
export const FORMAT = 1;

/** The state of one load. */
export interface Run {
  readonly options: LoadOptions<unknown>;
  readonly sources: readonly Source[];
  readonly issues: Issue[];
  readonly descriptions: (string | undefined)[];
  /** What to do once the load has succeeded. */
  readonly after: (() => void)[];
  /** The config type as a whole. */
  root?: Slot;
  /** Every variable of the schema, once an error or a feature has needed them. */
  slots?: Slot[];
  /** Hints for missing variables draw on these. */
  strangers?: string[];
  cache?: Map<string, unknown>;
}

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
  readonly target: Dictionary;
  /** What must hold for this object to exist. */
  readonly conditions: readonly Condition[];
}

export interface Condition {
  /** Ends the sentence "required when …". */
  readonly text: string;
  /** A discriminant and the values that meet the condition, or else a group that must be set. */
  readonly slot: Slot;
  readonly values?: readonly (Literal | undefined)[];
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
  text: string | undefined;
  /** A value from the `defaults` option, which needs no parsing. */
  value: unknown;
  isDefault: boolean;
  /** The text is a file's content: no default replaces it, and it is not expanded. */
  isFinal?: boolean;
  secret: boolean;
}

/** Starts a run, and gives the slot of the config type itself. */
export function begin(schema: AnySchema, options: LoadOptions<unknown> = {}): Slot {
  if (schema.format > FORMAT) {
    throw new Error(`This loader has format ${schema.format}. Upgrade the envgen runtime.`);
  }
  const source = options.source ?? schema.source ?? host.process?.env ?? {};
  const sources = Array.isArray(source) ? (source as Source[]) : [source];
  const run: Run = { options, sources, issues: [], descriptions: [], after: [] };
  const prefix = asPrefix(options.prefix ?? "");
  const scope = {
    run,
    path: "",
    prefix: schema.upperCase ? prefix.toUpperCase() : prefix,
    defaults: { "": options.defaults },
    target: {},
    conditions: [],
  };
  return (run.root = { field: { type: schema.root }, key: "", scope });
}

export function asPrefix(text: string): string {
  return /[\p{L}\d]$/u.test(text) ? `${text}_` : text;
}

/** The scope of the object in a slot. */
export function enter(slot: Slot, shape: Shape): Scope {
  const { scope } = slot;
  const { run, prefix, conditions } = scope;
  const defaults = codeDefault(slot);
  return {
    run,
    parent: scope,
    shape,
    path: pathOf(slot),
    prefix,
    defaults,
    target: {},
    conditions,
  };
}

export function codeDefault({ scope, key }: Slot): unknown {
  return scope.defaults ? pick(scope.defaults, key) : undefined;
}

export function pathOf({ scope, key }: Slot): string {
  return scope.path ? `${scope.path}.${key}` : key;
}

/** A variable's first name, or another of its names, in full. */
export function nameOf({ field, scope }: Slot, name: string = field.env ?? ""): string {
  return field.absolute ? name : scope.prefix + name;
}

export function namesOf(slot: Slot): string[] {
  return [slot.field.env, ...(slot.field.aliases ?? [])].map((name) => nameOf(slot, name));
}

/** The variables in a slot: itself, or those of the group that it holds. */
export function slotsOf(slot: Slot): Slot[] {
  return slot.field.type.slots?.(slot) ?? (slot.field.ignore ? [] : [slot]);
}

export function allSlots(run: Run): Slot[] {
  return (run.slots ??= slotsOf(run.root as Slot));
}

export function isBlank(text: string | undefined, type: AnyType): boolean {
  return !text || (!type.verbatim && !text.trim());
}

export function hasTag(field: AnyField, name: string): boolean {
  return !!field.tags?.some((tag) => tag.name === name);
}
