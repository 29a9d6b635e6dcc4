import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { adding, OPTIONAL } from "../../../support/fixes.js";
import { isLenient } from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";

/** Warns of a `@lenient` that is written on a variable with nothing to fall back on. */
export function checkIdleLeniency({ slots, origins }: Evaluated): Diagnostic[] {
  return slots.flatMap(({ field }) => {
    const { key = "", tags: { lenient, required } = {} } = origins.get(field) ?? {};
    // On a list of objects, it covers the variables of the items.
    const hasEffect = isLenient(field) || field.type.kind === "objects";
    if (!lenient || lenient.travelled || required || hasEffect) return [];
    return warningAt(
      lenient.at,
      `${lenient.spelling} has no effect, as ${key} has nothing to fall back on; add a default or a ?, or if the defaults option gives it one, add @required`,
      OPTIONAL,
      adding("@required"),
    );
  });
}
