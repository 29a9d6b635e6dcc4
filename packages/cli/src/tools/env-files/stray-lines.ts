// Lines that read as assignments, but may be the rest of the value above. Their names are never shown.
import { PLAIN_WORD, type PlacedAssignment } from "../../support/runtime.js";
import { RANDOM } from "./credentials.js";

/** The lines of keys that the loader itself has found, and those that only a guess can find. */
export function strayLines(
  assignments: readonly PlacedAssignment[],
  isSecret: (assignment: PlacedAssignment) => boolean,
): Set<PlacedAssignment> {
  const strays = new Set<PlacedAssignment>();
  const mayRunOn = (above: PlacedAssignment): boolean =>
    strays.has(above) ||
    (!above.quote &&
      !!above.value &&
      (looksRandom(above.value) || (!/[a-z]/.test(above.name) && isSecret(above))));
  for (const [index, assignment] of assignments.entries()) {
    const above = assignments[index - 1];
    const isUnderSecret = (): boolean => above?.lastLine === assignment.line - 1 && mayRunOn(above);
    if (assignment.isLoose || looksStray(assignment, isUnderSecret)) strays.add(assignment);
  }
  return strays;
}

function looksStray(
  { name, value, quote }: PlacedAssignment,
  isUnderSecret: () => boolean,
): boolean {
  const isOneWord = /[a-z]/.test(name) && !/[_.]/.test(name);
  const isOdd =
    (isOneWord && /\d/.test(name)) || !name.split(/[_.-]/).every((word) => PLAIN_WORD.test(word));
  // Base64 ends in `==`.
  if (value === "=" && !quote) return isOdd || isOneWord || isUnderSecret();
  return isOdd && (isUnderSecret() || (!value && looksRandom(name)));
}

function looksRandom(text: string): boolean {
  return RANDOM.test(text.slice(-200));
}

export const STRAY_LINE =
  "this line may be the rest of the value above; if so, put that value in double quotes, and if not, put a blank line between them";
