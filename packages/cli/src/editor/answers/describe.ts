// A variable in Markdown. It says what the generated documents say, and so withholds what they do.
import { codeSpan, escaped, paragraph } from "../../generator/emit/markdown-text.js";
import { notesOf, type Row } from "../../generator/emit/rows.js";
import { typeNotes } from "../../generator/emit/type-notes.js";
import type { Marks } from "../../generator/emit/words.js";
import { mayHaveDefault } from "../../support/runtime.js";
import { hideCredentials } from "../../tools/env-files/credentials.js";

/** A hover is seen on shared screens, so it hides what looks like a credential though no tag asks for that. */
const code = (value: string): string => codeSpan(hideCredentials(value));
const text = (words: string): string => escaped(hideCredentials(words));
const MARKDOWN: Marks = { code, text, prose: paragraph };

/** A property may be several variables, and a variable several properties. */
export function describeVariables(rows: readonly Row[]): string {
  return [...new Set(rows.map(describeVariable))].join("\n\n---\n\n");
}

function describeVariable(row: Row): string {
  const { name, type, description, example, slot } = row;
  const notes = [
    needOf(row),
    ...typeNotes(slot.field.type, MARKDOWN),
    ...notesOf(row, MARKDOWN),
    example !== undefined && `Example: ${code(example)}.`,
  ];
  return [
    `${codeSpan(name)}: ${codeSpan(type)}`,
    description && paragraph(description),
    notes.filter(Boolean).join(" "),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Where it depends, the notes say on what. */
function needOf({ default: fallback, required, condition, slot }: Row): string {
  if (fallback !== undefined) return `Default: ${code(fallback)}.`;
  if (condition) return "";
  if (required) return "Required.";
  return mayHaveDefault(slot.field) ? "It has a default." : "Optional.";
}
