// Lines that read as assignments, but may be the rest of the value above. Their names are never shown.
import type { PlacedAssignment } from "../support/runtime.js";
import { RANDOM } from "./credentials.js";

/**
 * The lines of keys that the loader itself has found, and those that only a guess can find: a name in
 * an odd style that stands under a secret, ends in `==` or looks random.
 */
export function strayLines(
  assignments: readonly PlacedAssignment[],
  isSecret: (assignment: PlacedAssignment) => boolean,
): Set<PlacedAssignment> {
  const strays = new Set<PlacedAssignment>();
  const mayRunOn = (above: PlacedAssignment): boolean =>
    strays.has(above) ||
    (!above.quote && !!above.value && !/[a-z]/.test(above.name) && isSecret(above));
  for (const [index, assignment] of assignments.entries()) {
    const { name, value, line, isLoose } = assignment;
    const above = assignments[index - 1];
    const isOdd = /[a-z]/.test(name) && !/[_.]/.test(name);
    const isUnderSecret = (): boolean => above?.lastLine === line - 1 && mayRunOn(above);
    const isPadded = value === "=" || (!value && RANDOM.test(name.slice(0, 200)));
    if (isLoose || (isOdd && (isPadded || isUnderSecret()))) strays.add(assignment);
  }
  return strays;
}

export const STRAY_LINE =
  "this line may be the rest of the value above; if so, put that value in double quotes, and if not, put a blank line between them";
