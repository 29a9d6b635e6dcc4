// `--accept`: the breaking changes that are meant. What is said of them stays out of the report.
import type { Diagnostic } from "../../support/diagnostics.js";
import { commandLine } from "../../support/shell.js";
import { closest } from "../../support/suggest.js";
import type { Change } from "./kinds/change.js";

export function blocking(changes: readonly Change[], accepted: readonly string[]): Change[] {
  return changes.filter(
    (change) => change.breaking && !namesOf(change).some((name) => accepted.includes(name)),
  );
}

/** A name may stay in a CI job after its change is merged, so one that matches nothing is no error. */
export function unmatchedNotes(
  changes: readonly Change[],
  accepted: readonly string[],
): Diagnostic[] {
  const known = changes.flatMap(namesOf);
  const candidates = blocking(changes, accepted).map(({ name }) => name);
  return [...new Set(accepted)]
    .filter((name) => !known.includes(name))
    .map((name) => {
      const guess = closest(name, candidates);
      const hint = /[*,\s]/.test(name)
        ? "; give each name in full, after a flag of its own"
        : guess
          ? `; did you mean ${guess}?`
          : "";
      return { severity: "note", message: `${flagsFor([name])} matches no change${hint}` };
    });
}

export function howToAccept(changes: readonly Change[]): Diagnostic[] {
  const subject = changes.length > 1 ? "these breaking changes are" : "this breaking change is";
  const flags = flagsFor(changes.map(({ name }) => name));
  const messages = [`if ${subject} meant, add ${flags}`];
  if (changes.some(({ kind }) => kind === "renamed"))
    messages.push("a rename is safe if the old name is still read, as under @renamedFrom");
  return messages.map((message) => ({ severity: "note", message }));
}

function namesOf({ name, otherNames = [] }: Change): string[] {
  return [name, ...otherNames];
}

function flagsFor(names: readonly string[]): string {
  return commandLine([...new Set(names)].flatMap((name) => ["--accept", name]));
}
