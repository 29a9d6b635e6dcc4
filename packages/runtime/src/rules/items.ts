// Rules name variables. So when a list is one variable, each item is loaded as if it were indexed.
import { Problem } from "../core/errors.js";
import { choicesOf, formOf } from "../core/forms.js";
import type { Reading } from "../core/reading.js";
import type { Layers, Run } from "../core/run.js";
import { hasTag, type Shape } from "../core/schema.js";
import { enter, nameOf, pathOf, type Slot } from "../core/scope.js";
import { conceal } from "../core/secrets.js";
import { lookUp } from "../core/sources.js";
import type { AnyType, Type } from "../core/type.js";
import { loadSlot, report } from "../core/variable.js";
import { printJson, printText } from "../parse/print.js";
import { fromJson, givenFor, isWhollySecret, type DataType } from "../shapes/from-json.js";
import { entryPrefix, memberOf } from "../shapes/members.js";
import { attempt, isDictionary, put, type Dictionary } from "../support/objects.js";

/** The item of a list of objects, if it has conditions or computed defaults. */
export function ruledItem<T>(item: Type<T>): Type<T> {
  const type: DataType = {
    ...item,
    fromData: (data, path, reading) => loadItem(item, data, path, reading),
  };
  return type;
}

function loadItem(item: AnyType, data: Dictionary, path: string, reading: Reading): unknown {
  const { run: outer } = reading.scope;
  const index = path.slice(1, -1);
  const prefix = entryPrefix(reading, index);
  const variables: Dictionary = {};
  const others = (name: string): string | undefined =>
    name.startsWith(prefix) ? undefined : lookUp(outer.sources, name);
  const layers: Layers = {
    trace(inner) {
      if (isWhollySecret(reading)) conceal(inner);
      if (hasTag(reading.field, "expand")) inner.isFinal = true;
    },
    isSecret: (name) =>
      name.startsWith(prefix) ? isWhollySecret(reading) : !!outer.layers?.isSecret(name),
    placeOf: () => undefined,
  };
  const run: Run = {
    ...outer,
    options: { ...outer.options, onSet: undefined, partial: false },
    sources: [variables, others],
    layers,
    plain: undefined,
    issues: [],
    rows: [],
    gaps: [],
    cache: new Map(),
  };
  const place = memberOf(reading, item, index, prefix);
  const member = { ...place, scope: { ...place.scope, run } };
  spread(member, data, variables, reading);
  const value = loadSlot(member);
  if (!run.issues.length && !run.gaps.length) return value;
  const messages = run.issues.map(
    (issue) => `at ${path}${issue.path.slice(pathOf(member).length)}: ${issue.message}`,
  );
  throw new Problem(messages.join("; "));
}

/** Writes an item's data as the variables that would give it. */
function spread(slot: Slot, data: unknown, variables: Dictionary, reading: Reading): void {
  const form = formOf(slot.field.type);
  if (data === undefined || (data === null && (!form.nullable || form.slots))) return;
  if (form.kind !== "group" && form.kind !== "family") {
    put(variables, nameOf(slot), textOfData(form, data, reading));
  } else if (!isDictionary(data)) {
    report(slot, "invalid", "expected an object");
  } else if (form.kind === "group") {
    const scope = enter(slot, form.shape);
    for (const [key, field] of everyField(form.shape))
      spread({ field, key, scope }, givenFor(key, field, data), variables, reading);
  } else {
    for (const [key, entry] of Object.entries(data))
      spread(memberOf(slot, form.item, key), entry, variables, reading);
  }
}

function everyField({ fields, branch }: Shape): Shape["fields"] {
  const [[, discriminant] = []] = fields;
  if (!branch || !discriminant) return fields;
  const branches = [...(choicesOf(discriminant.type) ?? []), undefined].flatMap(
    (value) => branch(value) ?? [],
  );
  return [...fields, ...branches.flatMap(everyField)];
}

/** In JSON a number is final, so 5000 for a duration becomes "5s". */
function textOfData(type: AnyType, data: unknown, reading: Reading): string {
  if (typeof data === "string") return data;
  const value = /^(json|objects|custom)$/.test(type.kind)
    ? undefined
    : attempt(() => fromJson(type, data, "", reading));
  const text =
    value !== undefined &&
    (typeof data === "object" && data ? printJson(type, value, true) : printText(type, value));
  return text || JSON.stringify(data);
}
