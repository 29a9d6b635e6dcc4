// `@lenient`. A variable is judged apart from its load, as conditions and optional groups ask
// whether it is set before its turn comes.
import { Problem } from "../core/errors.js";
import { everyName } from "../core/names.js";
import { once } from "../core/once.js";
import { isPattern, nameMatcher } from "../core/placeholders.js";
import { hasTag, mayHaveDefault, type AnyField } from "../core/schema.js";
import { codeDefault, nameOf, pathOf, type Slot } from "../core/scope.js";
import { lookUp } from "../core/sources.js";
import type { AnyType } from "../core/type.js";
import { find, loadVariable } from "../core/variable.js";
import { warn } from "../core/warnings.js";
import type { UnsettingTag } from "../shapes/presence.js";
import type { CheckedType } from "./checks.js";
import { rehearse } from "./rehearse.js";

/** Stands between the name and the cause in a warning. */
export const COUNTS_AS_UNSET = " is invalid, and counts as unset: ";

/** A value that is invalid counts as unset, with a warning, if the variable can do without one. */
export const lenient: UnsettingTag = {
  name: "lenient",
  unsets: (slot, name) => causeOfIgnoring(instanceAt(slot, name)) !== undefined,
  found(reading) {
    if (causeOfIgnoring(reading, !hasFixedFallback(reading)) === undefined) return;
    const { field } = reading;
    // Else `NAME_FILE` would give the same value again.
    const tags = field.tags?.map((tag) => (tag.names ? { ...tag, rewrite: () => undefined } : tag));
    const unset = { name: nameOf(reading), via: "", text: undefined };
    Object.assign(reading, unset, { field: { ...field, tags } });
  },
  rewrite(reading) {
    const cause = causeOfIgnoring(reading);
    if (cause === undefined) return;
    // No `@defaultWhen` holds, or `@defaultFrom` has given nothing.
    if (!reading.isDefault && !reading.field.optional) throw new Problem(cause);
    warnOfIgnoring(reading, cause);
  },
};

/** Whether an invalid value counts as unset, whatever the `defaults` option is. */
export function isLenient(field: AnyField): boolean {
  return hasTag(field, "lenient") && (!!field.optional || mayHaveDefault(field));
}

/** The variable of one entry: for `SHARDS_<n>_PORT` and the name `SHARDS_0_PORT`, that of the first. */
function instanceAt(slot: Slot, name: string): Slot {
  const { scope } = slot;
  const pattern = everyName(slot).find((each) => isPattern(each) && nameMatcher([each])(name));
  if (!pattern) return slot;
  const prefix = name.slice(0, scope.prefix.length - pattern.length);
  return { ...slot, scope: { ...scope, prefix } };
}

function hasFixedFallback({ field }: Slot): boolean {
  return !!field.optional || field.default !== undefined;
}

function warnOfIgnoring(slot: Slot, cause: string): void {
  warn(slot.scope.run, nameOf(slot) + COUNTS_AS_UNSET + cause);
}

/** It warns when it first finds one, unless the caller will once it has seen the fallback. */
function causeOfIgnoring(slot: Slot, isQuiet = false): string | undefined {
  const { field, scope } = slot;
  const { run } = scope;
  const name = nameOf(slot);
  if (!isLenient(field) && codeDefault(slot) === undefined) return undefined;
  if (everyName(slot).every((each) => lookUp(run.sources, each) === undefined)) return undefined;
  // Two branches of a union may give one property two types.
  const key = `causes ${pathOf(slot)} ${name}`;
  const causes = once(run, key, () => new Map<AnyType, string | undefined>());
  if (causes.has(field.type)) return causes.get(field.type);
  // Its own checks ask whether it is set.
  causes.set(field.type, undefined);
  const cause = whyInvalid(slot);
  causes.set(field.type, cause);
  if (cause !== undefined && !isQuiet) warnOfIgnoring(slot, cause);
  return cause;
}

function whyInvalid({ field, key, scope }: Slot): string | undefined {
  // Those that are left out would ask whether it is set, which is not yet known.
  const tags =
    field.tags?.filter((tag) => !("rules" in tag || /^(lenient|standAside)$/.test(tag.name))) ?? [];
  const slot = { field: { ...field, tags }, key, scope };
  const reading = find(slot);
  const { issues } = rehearse(scope.run, () => {
    const value = loadVariable(slot, reading);
    if (value !== undefined && !reading.isDefault)
      (field.type as CheckedType).verify?.(slot, value);
  });
  const isInvalid = issues[0]?.code === "invalid" && !reading.isDefault;
  return isInvalid ? issues.map(({ message }) => message).join("; ") : undefined;
}
