// One variable of a .env template, which several branches or configs may read.
import { hasTag, INDEX, KEY } from "../../support/runtime.js";
import { differsInFile, spellingOf } from "./env-value.js";
import type { Told } from "./outline/blocks.js";
import type { Row } from "./rows.js";
import { itemNote } from "./type-notes.js";
import { closed, sentence } from "./words.js";
import { wrap } from "./wrap.js";

export interface Template {
  readonly hasDotenv: boolean;
  /** A large one says at its top what Docker makes of quotes. */
  readonly isLarge: boolean;
}

export interface Written {
  readonly text: string;
  /** Its value has quotes that Docker would keep. */
  readonly isQuoted: boolean;
}

export function entryOf(told: readonly Told[], { hasDotenv, isLarge }: Template): Written {
  const rows = told.map(({ row }) => row);
  const row = rows.reduce((best, each) => (each.required && !best.required ? each : best));
  const isSecret = rows.some(({ secret }) => secret);
  const expands = hasTag(row.slot.field, "expand");
  const isOnlyTold = !isSecret && expands && hasDotenv && differsInFile(row.slot);
  const value = isSecret || isOnlyTold ? "" : (row.default ?? row.example ?? "");
  const written = spellingOf(value, expands);
  const isQuoted = written !== undefined && written !== value && !/[\r\n]/.test(value);
  const rivals = isLarge ? told.filter((each) => differs(each.row, row)) : [];
  const facts = [
    sentence(row.slot.field.type.expected),
    isLarge && itemNote(row.slot.field.type),
    told.some(({ isRequiredHere }) => isRequiredHere) && "Required if this part is used.",
    ...new Set(told.flatMap((each) => (rivals.includes(each) ? [] : each.notes))),
    isOnlyTold && `By default ${JSON.stringify(row.default)}.`,
    isLarge && value && row.default === undefined && "The value below is an example.",
    caveatOf(value, written),
    isQuoted && !isLarge && "For Docker's --env-file, leave its quotes off.",
    !isSecret && row.default !== undefined && row.example && `For example: ${row.example}`,
  ];
  const name = withoutPlaceholders(row.name);
  const assignment = `${name}=${written ?? ""}`;
  const lines = [
    ...commentOf(row.description ?? ""),
    ...commentOf(facts.filter(Boolean).join(" ")),
    ...rivals.flatMap((rival) => commentOf(rivalText(rival, row, isSecret))),
    row.required ? assignment : `# ${assignment.replaceAll("\n", "\n# ")}`,
  ];
  return { text: lines.join("\n"), isQuoted };
}

export function withoutPlaceholders(name: string): string {
  return name.replaceAll(INDEX, "0").replaceAll(KEY, "KEY");
}

/** A line of prose must not read as a variable once its "#" is taken away. */
export function commentOf(prose: string): string[] {
  return wrap(prose, 98).map((line) =>
    /^(export )?[\w.-]+\s*(=|: )/.test(line) ? `## ${line}` : `# ${line}`,
  );
}

/** Where no spelling suits every reader, says which one needs another. */
function caveatOf(value: string, written: string | undefined): string {
  if (written === undefined) return `A .env file cannot hold its value, ${JSON.stringify(value)}.`;
  return /[\r\n]/.test(value) ? "Docker's --env-file has no way to write its line breaks." : "";
}

/** Whether a branch or config reads a name in another way than the one that the entry shows. */
function differs(a: Row, b: Row): boolean {
  return (
    a.type !== b.type ||
    a.slot.field.type.expected !== b.slot.field.type.expected ||
    a.default !== b.default ||
    (!!a.description && a.description !== b.description)
  );
}

function rivalText({ row, notes }: Told, shown: Row, isSecret: boolean): string {
  return [
    "Or else:",
    row.description !== shown.description && closed(row.description ?? ""),
    sentence(row.slot.field.type.expected),
    itemNote(row.slot.field.type),
    ...notes,
    !isSecret && row.default !== undefined && `By default ${JSON.stringify(row.default)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
