// Where the value that a rule or a check refuses came from.
import { everyName } from "../core/names.js";
import { isBlank } from "../core/reading.js";
import { mayHaveDefault } from "../core/schema.js";
import { codeDefault, type Slot } from "../core/scope.js";
import { lookUp, rankOf } from "../core/sources.js";
import { setName } from "../shapes/presence.js";
import { settersOf } from "./terms.js";

/** A message, with the file and line of the value that sets a variable if those are known. */
export function withPlace(message: string, slot: Slot): string {
  const { sources, layers } = slot.scope.run;
  if (!layers) return message;
  const [winner] = everyName(slot)
    .filter((name) => !isBlank(lookUp(sources, name), slot.field.type))
    .sort((a, b) => rankOf(sources, a) - rankOf(sources, b));
  const name = winner ?? settersOf(slot).map(setName).find(Boolean);
  const place = name && layers.placeOf(name);
  return place ? `${message} (${place})` : message;
}

/** Whether a variable's loaded value is one of its defaults. */
export function isDefaulted(slot: Slot, value: unknown): boolean {
  const { field, scope } = slot;
  const isEmptyOnPurpose =
    field.allowEmpty &&
    everyName(slot).some((name) => lookUp(scope.run.sources, name) !== undefined);
  return (
    value !== undefined &&
    !field.type.ignored &&
    (mayHaveDefault(field) || codeDefault(slot) !== undefined) &&
    !isEmptyOnPurpose &&
    !settersOf(slot).some(setName)
  );
}
