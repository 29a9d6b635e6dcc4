import { describeSlot, everyName, formOf, runtime, type Slot } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";

/** A variable, with all that documents say about it. */
export interface Row extends runtime.Variable {
  readonly slot: Slot;
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Withheld for a secret. */
  readonly example: string | undefined;
  /** The advice of a `@deprecated` tag, which may be "". */
  readonly deprecated: string | undefined;
  readonly isFile: boolean;
}

export function rowsOf({ slots, origins }: Evaluated): Row[] {
  return slots.map((slot) => {
    const variable = describeSlot(slot);
    const tags = origins.get(slot.field)?.tags ?? {};
    return {
      ...variable,
      slot,
      aliases: everyName(slot).slice(1),
      example: variable.secret || !tags.example?.value ? undefined : tags.example.value,
      deprecated: tags.deprecated?.value,
      isFile: !!tags.file,
    };
  });
}

/** How a document writes each kind of the user's text. */
export interface Marks {
  /** A name or a value. */
  readonly code: (value: string) => string;
  readonly text: (words: string) => string;
  /** Words from a comment, which may have code spans. */
  readonly prose: (words: string) => string;
}

export const PLAIN: Marks = { code: String, text: String, prose: String };

/** Sentences that follow a description. */
export function notesOf(row: Row, { code, text, prose }: Marks = PLAIN): string[] {
  const form = formOf(row.slot.field.type);
  const separator = "separator" in form ? form.separator : ",";
  return [
    row.deprecated !== undefined &&
      sentence(`Deprecated${row.deprecated && `: ${prose(row.deprecated)}`}`),
    row.condition && sentence(text(row.condition)),
    row.isFile ? "The path of a file that holds the value." : row.secret && "Secret.",
    separator !== "," && `Separated by ${code(JSON.stringify(separator))}.`,
    row.aliases.length > 0 && `Also read from ${row.aliases.map((name) => code(name)).join(", ")}.`,
  ].filter((note) => typeof note === "string" && note !== "") as string[];
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? "" : ".");
}
