import { asProblem, Problem, type IssueCode } from "./errors.js";
import { similarNameHint } from "./hints.js";
import { checkLength } from "./limits.js";
import { parseText } from "./parse/parse.js";
import { codeDefault, isBlank, nameOf, pathOf, type Reading, type Slot } from "./scope.js";
import { lookUp } from "./sources.js";
import { conditionOf } from "./usage.js";

export const SECRET = "[secret]";

/** A property's value. Undefined means that it is absent, or that an issue was reported. */
export function loadSlot(slot: Slot): unknown {
  return (slot.field.type.load ?? loadVariable)(slot);
}

export function loadVariable(slot: Slot): unknown {
  const reading = find(slot);
  let value: unknown;
  try {
    resolve(reading);
    value = evaluate(reading);
  } catch (error) {
    const { code, message } = asProblem(error);
    report(slot, code, reading.name === nameOf(slot) ? message : `${reading.name}: ${message}`);
  }
  const { onSet } = slot.scope.run.options;
  if (onSet && value !== undefined && !slot.field.ignore) {
    const { secret, isDefault } = reading;
    onSet({ name: nameOf(slot), path: pathOf(slot), value: secret ? SECRET : value, isDefault });
  }
  return value;
}

/** Looks a variable up under each of its names. */
export function find(slot: Slot): Reading {
  const { field, key, scope } = slot;
  const name = nameOf(slot);
  const text = field.ignore ? undefined : lookUp(scope.run.sources, name);
  const reading = {
    field,
    key,
    scope,
    name,
    text,
    value: undefined,
    isDefault: false,
    secret: false,
  };
  if (field.aliases) for (const alias of field.aliases) tryName(reading, nameOf(slot, alias));
  return reading;
}

/** Takes the value of another name, unless an earlier name has given one that is not empty. */
export function tryName(reading: Reading, name: string): void {
  const { type } = reading.field;
  if (!isBlank(reading.text, type)) return;
  const text = lookUp(reading.scope.run.sources, name);
  reading.text ??= text;
  if (!isBlank(text, type)) Object.assign(reading, { name, text });
}

/** Takes a reading as far as its final text: defaults, then expansion and files. */
export function resolve(reading: Reading): void {
  const { field } = reading;
  if (field.tags) for (const tag of field.tags) tag.found?.(reading);
  if (reading.isFinal) return;
  if (field.allowEmpty ? reading.text === undefined : isBlank(reading.text, field.type)) {
    if (field.default !== undefined) reading.text = field.default;
    else reading.value = codeDefault(reading);
    reading.isDefault = field.default !== undefined || reading.value !== undefined;
  }
  if (reading.text) checkLength(reading.text.length);
  if (field.tags) for (const tag of field.tags) tag.rewrite?.(reading);
}

export function evaluate(reading: Reading): unknown {
  const { field, text, value } = reading;
  const { type, optional } = field;
  if (value !== undefined) return value;
  if (text === undefined) {
    if (!optional) reportMissing(reading);
    return undefined;
  }
  if (isBlank(text, type) && !field.allowEmpty && !(reading.isDefault && text === field.default)) {
    if (field.notEmpty || !(optional || type.emptiable)) {
      throw new Problem(`empty, expected ${type.expected}`, "empty");
    }
    if (optional) return undefined;
  }
  return parseText(type, text, reading);
}

export function reportMissing(slot: Slot): void {
  if (slot.scope.run.options.partial) return;
  const condition = conditionOf(slot);
  const message = `not set, expected ${slot.field.type.expected}`;
  report(
    slot,
    "missing",
    message + (condition && ` (required${condition})`) + similarNameHint(slot),
  );
}

export function report(slot: Slot, code: IssueCode, message: string): void {
  const { run } = slot.scope;
  run.issues.push({ code, name: nameOf(slot), path: pathOf(slot), message });
  run.descriptions.push(slot.field.description);
}
