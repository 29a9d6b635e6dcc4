import { pick, type Dictionary } from "../support/objects.js";
import type { Run } from "./run.js";
import type { AnyField, Shape } from "./schema.js";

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
  /** What must hold for this object to exist, in words for one variable: " when …", or "". */
  readonly when: ((slot: Slot) => string) | undefined;
  /** Hides the secrets of the finished object from logs. */
  mask?: ((target: Dictionary) => void) & { readonly keys: Set<string> };
}

/** A field in its place. */
export interface Slot {
  readonly field: AnyField;
  readonly key: string;
  readonly scope: Scope;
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
