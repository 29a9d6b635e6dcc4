// What a load left undecided, and the config without it.
import {
  choicesOf,
  everyName,
  isPattern,
  nameOf,
  pathOf,
  skippedChecksIn,
  skippedIn,
  type Run,
  type Shape,
  type Slot,
} from "../../../support/runtime.js";
import type { Value } from "../../manifests/container.js";
import type { Doubt } from "./doubts.js";

export interface Unchecked extends Doubt {
  /** A variable's first name, or the path of a property that is no variable. */
  readonly name: string;
  readonly path: string;
}

/** `noted` is by path. */
export function uncheckedIn(
  run: Run,
  variables: ReadonlyMap<string, Value>,
  noted: ReadonlyMap<string, Doubt>,
): Unchecked[] {
  const failed = new Set(run.issues.map(({ path }) => path));
  const gaps = new Set(run.gaps.map(pathOf));
  const cause = run.issues.length ? "is unchecked or has a problem" : "is unchecked";
  const doubtOf = (slot: Slot): Doubt | undefined => {
    const value = everyName(slot)
      .map((name) => variables.get(name))
      .find((each) => each?.unknown);
    return (
      noted.get(pathOf(slot)) ?? (value?.unknown ? { ...value, reason: value.unknown } : undefined)
    );
  };
  const entryOf = (slot: Slot, { reason, place }: Doubt): Unchecked => {
    const path = pathOf(slot);
    return { name: slot.field.type.ignored ? path : nameOf(slot), path, reason, place };
  };
  const skipped = skippedIn(run).filter((slot) => !failed.has(pathOf(slot)));
  return skipped.flatMap((slot) => [
    entryOf(slot, doubtOf(slot) ?? { reason: `it depends on a value that ${cause}` }),
    ...(gaps.has(pathOf(slot)) ? branchesOf(slot) : []).map((member) =>
      entryOf(member, { reason: `it depends on ${nameOf(slot)}` }),
    ),
  ]);
}

/** The paths of the objects whose `@checkedBy` was not run, although they have no issue. */
export function objectsNotChecked(run: Run): string[] {
  const hasIssue = (object: string): boolean =>
    run.issues.some(({ path }) => !object || `${path}.`.startsWith(`${object}.`));
  return skippedChecksIn(run)
    .filter(({ field }) => field.type.slots)
    .map(pathOf)
    .filter((path) => !hasIssue(path));
}

/** If a slot is a union's discriminant, the rest of that union. */
function branchesOf(slot: Slot): Slot[] {
  const members = unionOn(slot.key, slot.scope.shape)?.list(slot.scope) ?? [];
  return members.filter((each) => pathOf(each) !== pathOf(slot) && !isPattern(nameOf(each)));
}

/** A branch may be a union itself, in the same object. */
function unionOn(key: string, shape: Shape | undefined): Shape | undefined {
  const [discriminant] = shape?.fields ?? [];
  if (!shape?.branch || !discriminant) return undefined;
  if (discriminant[0] === key) return shape;
  return [...(choicesOf(discriminant[1].type) ?? []), undefined]
    .map((value) => unionOn(key, shape.branch?.(value)))
    .find(Boolean);
}

/** Replaces the value at a path of a config, or with no `value` takes it out. */
export function replaceAt(holder: unknown, path: string, value?: string): void {
  if (typeof holder !== "object" || !holder) return;
  const entries =
    holder instanceof Map ? [...(holder as Map<string, unknown>)] : Object.entries(holder);
  for (const [key, part] of entries) {
    // A key may hold dots itself.
    if (path.startsWith(`${key}.`)) replaceAt(part, path.slice(key.length + 1), value);
    else if (path === key && value === undefined) Reflect.deleteProperty(holder, key);
    else if (path === key) Reflect.set(holder, key, value);
  }
}
