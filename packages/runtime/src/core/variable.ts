import { asProblem, Problem, type IssueCode } from "./errors.js";
import { similarNameHint } from "./hints.js";
import { checkLength } from "./limits.js";
import { isBlank, type Reading } from "./reading.js";
import { codeDefault, nameOf, pathOf, whenOf, type Slot } from "./scope.js";
import { SECRET } from "./secrets.js";
import { lookUp } from "./sources.js";
import { parseText } from "./text.js";

/** Ends a message about a value that the operator never wrote. */
export const ITS_DEFAULT = " (its default, as it is not set)";

/** A property's value. Undefined means that it is absent, or that an issue was reported. */
export function loadSlot(slot: Slot): unknown {
  return (slot.field.type.load ?? loadVariable)(slot);
}

export function find(slot: Slot): Reading {
  const { field, key, scope } = slot;
  const name = nameOf(slot);
  return { field, key, scope, name, text: lookUp(scope.run.sources, name) };
}

export function loadVariable(slot: Slot, reading: Reading = find(slot)): unknown {
  const { name } = reading;
  let value: unknown;
  try {
    resolve(reading);
    value = evaluate(reading);
  } catch (error) {
    const { code, message } = asProblem(error);
    const origin = reading.isDefault && code === "invalid" ? ITS_DEFAULT : (reading.place ?? "");
    if (message) report(slot, code, (reading.via ?? "") + message + origin);
    else slot.scope.run.gaps.push(slot);
  }
  if (value !== undefined) {
    slot.scope.run.options.onSet?.({
      name,
      path: pathOf(slot),
      value: reading.secret ? SECRET : value,
      isDefault: !!reading.isDefault,
    });
  }
  return value;
}

/** Takes a reading as far as its final text: other names, defaults, then expansion and files. */
export function resolve(reading: Reading): void {
  reading.field.tags?.forEach((tag) => tag.found?.(reading));
  const { field } = reading;
  if (reading.text !== undefined) reading.scope.run.layers?.trace(reading);
  if (field.allowEmpty ? reading.text === undefined : isBlank(reading.text, field.type)) {
    if (field.default !== undefined) reading.text = field.default;
    else reading.value = codeDefault(reading);
    reading.isDefault = (field.default ?? reading.value) !== undefined;
  }
  checkLength(reading.text?.length ?? 0);
  field.tags?.forEach((tag) => tag.rewrite?.(reading));
}

function evaluate(reading: Reading): unknown {
  const { field, text, value } = reading;
  const { type, optional } = field;
  if (value !== undefined) return value;
  if (text === undefined) return optional ? undefined : reportMissing(reading);
  // A default that is written empty is meant. One that expands to nothing is not.
  reading.isWritten = !!reading.isDefault && text === field.default;
  if (isBlank(text, type) && !field.allowEmpty && !reading.isWritten) {
    if (field.notEmpty || !(optional || type.emptiable))
      throw new Problem(`empty; expected ${type.expected}`, "empty");
    if (optional) return undefined;
  }
  return parseText(type, text, reading);
}

export function reportMissing(slot: Slot): void {
  const { run } = slot.scope;
  if (run.options.partial) run.gaps.push(slot);
  else report(slot, "missing", missingMessage(slot, whenOf(slot)));
}

export function missingMessage(slot: Slot, when: string): string {
  return `not set${when && `, but required${when}`}; expected ${slot.field.type.expected}${similarNameHint(slot)}`;
}

export function report(slot: Slot, code: IssueCode, message: string): void {
  const { field, scope } = slot;
  const name = nameOf(slot);
  scope.run.issues.push({ code, name, path: pathOf(slot), message });
  scope.run.rows.push(["", name, message]);
  if (field.description) scope.run.rows.push(["", "", field.description]);
}
