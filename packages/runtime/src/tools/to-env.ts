import type { Given } from "../core/fields.js";
import { formOf } from "../core/forms.js";
import { fieldsFor } from "../core/properties.js";
import { begin } from "../core/run.js";
import { hasTag, mayHaveDefault, type Schema } from "../core/schema.js";
import { enter, nameOf, pathOf, type Slot } from "../core/scope.js";
import { loadSlot } from "../core/variable.js";
import { entriesOf } from "../parse/maps.js";
import { printJson, printText } from "../parse/print.js";
import { memberOf } from "../shapes/members.js";
import { attempt, pick, put, type Dictionary } from "../support/objects.js";
import { isEqual } from "./equal.js";
import type { NameOptions } from "./usage.js";

const IS_REQUIRED = "it is absent, but a condition requires it";

/** The variables that load as `config`. Throws if no environment can give it. */
export function toEnv<T>(
  schema: Schema<T>,
  config: Given<T>,
  options?: NameOptions,
): Record<string, string> {
  const variables: Record<string, string> = {};
  const start = (source: object): Slot => {
    const root = begin(schema, { ...options, source, partial: true, onWarning: () => undefined });
    const form = formOf(schema.root);
    return (form.kind === "group" && form.within?.(root)) || root;
  };
  const defaulted: string[] = [];
  write(start({}), config, variables, defaulted);
  // Defaults, optional groups and shared names can each undo a value that was right by itself.
  const faults = (source: object): Error[] => faultsIn(start({ ...source }), config);
  let found = faults(variables);
  const [first] = found;
  // A rule may forbid setting a variable, even to its default.
  for (const name of defaulted) {
    const remaining = found.length ? faults({ ...variables, [name]: undefined }) : found;
    if (remaining.length >= found.length) continue;
    Reflect.deleteProperty(variables, name);
    found = remaining;
  }
  if (first && found.length) throw first;
  return variables;
}

function faultsIn(root: Slot, config: unknown): Error[] {
  const { issues, gaps } = root.scope.run;
  const mismatches = differences(root, config, loadSlot(root));
  const unmet = gaps.filter(({ field }) => hasTag(field, "requiredWhen"));
  return [
    ...issues.map(
      ({ path, name, message }) =>
        new Error(
          `toEnv cannot write ${path && path !== name ? `${path} (${name})` : name}: ${message}.`,
        ),
    ),
    ...unmet.map((slot) => unwritable(slot, IS_REQUIRED)),
    ...mismatches,
  ];
}

/** `defaulted` gets the names of the variables that may have a default. */
function write(slot: Slot, value: unknown, variables: Dictionary, defaulted: string[]): void {
  const { field } = slot;
  if (field.type.ignored || value === undefined) return;
  const parts = partsOf(slot, value);
  if (parts) {
    for (const [part, partValue] of parts) write(part, partValue, variables, defaulted);
  } else if (value !== null || !/^(group|family)$/.test(field.type.kind)) {
    const text = textFor(slot, value);
    if (text !== undefined) put(variables, nameOf(slot), text);
    if (text !== undefined && mayHaveDefault(field)) defaulted.push(nameOf(slot));
  }
}

/** The slots inside a group or family, each with its value. */
function partsOf(slot: Slot, value: unknown): [Slot, unknown][] | undefined {
  const form = formOf(slot.field.type);
  if (value == null) return undefined;
  if (form.kind === "group") {
    const { shape } = form;
    const scope = enter(slot, shape);
    return fieldsFor(shape, value).map(([key, field]) => [{ field, key, scope }, pick(value, key)]);
  }
  if (form.kind !== "family") return undefined;
  return entriesOf(value).map(([key, entry]) => [memberOf(slot, form.item, String(key)), entry]);
}

/** The first spelling that loads as the value. Undefined means that leaving it unset does. */
function textFor(slot: Slot, value: unknown): string | undefined {
  const { type } = slot.field;
  const has = (tag: string): boolean => hasTag(slot.field, tag);
  if (has("file") && value !== null)
    throw unwritable(slot, "it is read from a file, whose path is not kept");
  const spellings = has("file") ? [] : [printText(type, value), printJson(type, value, true)];
  // In `number | false`, "0" is the literal.
  if (value === 0 || value === 1) spellings.push(`+${value}`);
  for (const spelling of spellings) {
    const text = has("expand") ? spelling?.split("$").join("$$") : spelling;
    if (text !== undefined && loadsAs(slot, { [nameOf(slot)]: text }, value)) return text;
  }
  if (value === null && slot.field.optional === "null") return undefined;
  if (loadsAs(slot, {}, value)) return undefined;
  const advice =
    type.kind === "custom" ? "; give its type a toEnv() method that undoes its parser" : "";
  throw unwritable(slot, `no text loads as its value${advice}`);
}

function loadsAs(slot: Slot, source: object, value: unknown): boolean {
  const { run } = slot.scope;
  const scratch = {
    ...run,
    sources: [source],
    plain: undefined,
    issues: [],
    rows: [],
    gaps: [],
    cache: new Map<string, unknown>(),
  };
  // Its rules need the other variables, so they wait for the load of the whole. A text that would
  // only be ignored is no spelling of the default.
  const tags = slot.field.tags?.filter((tag) => !("rules" in tag || "unsets" in tag)) ?? [];
  const field = { ...slot.field, tags };
  const loaded = attempt(() =>
    loadSlot({ ...slot, field, scope: { ...slot.scope, run: scratch } }),
  );
  return !scratch.issues.length && isEqual(loaded, value);
}

function differences(slot: Slot, value: unknown, loaded: unknown): Error[] {
  if (slot.field.type.ignored) return [];
  const parts = loaded == null ? undefined : partsOf(slot, value);
  if (parts)
    return parts.flatMap(([part, partValue]) =>
      differences(part, partValue, pick(loaded, part.key)),
    );
  if (isEqual(value, loaded)) return [];
  const isRequired = value == null && !slot.field.env && hasTag(slot.field, "requiredWhen");
  return [
    unwritable(
      slot,
      isRequired ? IS_REQUIRED : "loading the variables would give it another value",
    ),
  ];
}

function unwritable(slot: Slot, reason: string): Error {
  const name = slot.field.env ? ` (${nameOf(slot)})` : "";
  return new Error(`toEnv cannot write ${pathOf(slot)}${name}: ${reason}.`);
}
