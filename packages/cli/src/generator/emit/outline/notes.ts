// What a large document says of one variable, besides its conventions.
import { oldNamesOf } from "../../../support/runtime.js";
import { aliasNote, conditionOf, deprecation, neededNote, secrecyNote, type Row } from "../rows.js";
import { listed, sentence, type Marks, type Note } from "../words.js";
import type { Convention } from "./convention.js";

export function notesAmong(row: Row, conventions: readonly Convention[], marks: Marks): Note[] {
  const old = oldNamesOf(row.slot);
  const explained = [...old, ...conventions.flatMap(({ namesOf }) => namesOf?.(row) ?? [])];
  const aliases = row.aliases.filter((name) => !explained.includes(name));
  return [
    row.deprecated === undefined ? undefined : stateNote(deprecation(row.deprecated, marks)),
    ...ruleNotes(conditionOf(row), marks),
    { one: neededNote(row) },
    { one: secrecyNote(row) },
    { one: aliasNote(aliases, marks) },
    { one: oldNameNote(old, marks) },
    ...conventions.map(({ noteOn }) => noteOn(row)),
  ].filter((note): note is Note => !!note?.one);
}

/** When it is needed, and when it is forbidden. Variables often share only the second. */
function ruleNotes(condition: string, { text }: Marks): Note[] {
  return condition
    .split(/; (?=(?:not allowed|cannot be true) when [^"]*$)/)
    .filter((clause) => clause && clause !== "optional")
    .map((clause) =>
      /^(required|used|not allowed) when [^;]*$/.test(clause)
        ? stateNote(text(clause))
        : { one: sentence(text(clause)) },
    );
}

/** From words that can follow "These are". */
export function stateNote(state: string): Note {
  return { one: sentence(state), many: sentence(`These are ${state}`) };
}

function oldNameNote(names: readonly string[], { code }: Marks): string {
  if (!names.length) return "";
  const [noun, verb] = names.length > 1 ? ["names", "are"] : ["name", "is"];
  return `Its old ${noun} ${listed(names.map(code))} ${verb} still read.`;
}
