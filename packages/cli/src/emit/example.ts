// A .env template.
import type { Evaluated } from "../model/config.js";
import { hasTag, INDEX, KEY, runtime } from "../support/runtime.js";
import { provenanceLine } from "../support/provenance.js";
import { notesOf, rowsOf, sentence, type Row } from "./rows.js";
import { wrap } from "./wrap.js";

export function emitExample(
  configs: readonly Evaluated[],
  sources: readonly string[],
  name: string,
): string {
  const rows = new Map<string, Row[]>();
  for (const row of configs.flatMap(rowsOf))
    rows.set(row.name, [...(rows.get(row.name) ?? []), row]);
  return [
    `# ${provenanceLine({ sources })}\n${instructionFor(name)}\n`,
    ...[...rows.values()].map(entryOf),
  ].join("\n");
}

export function instructionFor(name: string): string {
  return `# Copy ${name.replace(/\s/g, " ")} to .env and fill it in.`;
}

/** One variable, which several branches or configs may read. */
function entryOf(rows: readonly Row[]): string {
  const row = rows.reduce((best, each) => (each.required && !best.required ? each : best));
  const isSecret = rows.some(({ secret }) => secret);
  const value = isSecret ? "" : (row.default ?? row.example ?? "");
  const written = quoted(value);
  const facts = [
    sentence(row.slot.field.type.expected),
    ...new Set(rows.flatMap((each) => notesOf(each))),
    ...caveatsOf(value, written, row),
    ...(!isSecret && row.default !== undefined && row.example
      ? [`For example: ${row.example}`]
      : []),
  ];
  // A line of prose must not read as a variable once its "#" is taken away.
  const comments = [...wrap(row.description ?? "", 98), ...wrap(facts.join(" "), 98)].map((line) =>
    /^(export )?[\w.-]+\s*(=|: )/.test(line) ? `## ${line}` : `# ${line}`,
  );
  const name = row.name.replaceAll(INDEX, "0").replaceAll(KEY, "KEY");
  const assignment = `${name}=${written ?? ""}`;
  return [
    ...comments,
    row.required ? assignment : `# ${assignment.replaceAll("\n", "\n# ")}`,
    "",
  ].join("\n");
}

/** Where no spelling suits every reader, says which one needs another. */
function caveatsOf(value: string, written: string | undefined, { slot }: Row): string[] {
  if (written === undefined)
    return [`A .env file cannot hold its value, ${JSON.stringify(value)}.`];
  if (/[\r\n]/.test(value)) return ["Docker's --env-file has no way to write its line breaks."];
  if (written !== value) return ["For Docker's --env-file, leave its quotes off."];
  return /\$[{$A-Za-z_]|\\\$/.test(value) && !hasTag(slot.field, "expand")
    ? ["For a reader that expands references, put it in single quotes."]
    : [];
}

/** The plainest spelling that reads back as the value: if it can be, a bare one, as Docker keeps quotes. */
function quoted(value: string): string | undefined {
  if (/^[\w@%+=:,./-]*$/.test(value)) return value;
  const escaped = value.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  const spellings = [`'${value}'`, `"${escaped}"`, `\`${value}\``];
  const readsBack = (spelling: string): boolean => {
    let isDoubtful = false as boolean;
    // The next entry must not be taken for the rest of an unclosed value.
    const values = runtime.parseEnvFile(`A=${spelling}\nB=${spelling[0] ?? ""}`, {
      onWarning: (message) => (isDoubtful ||= message.includes("of A")),
    });
    return values.A === value && !isDoubtful;
  };
  const isNeat = (spelling: string): boolean =>
    !spelling.includes("\n") && !value.includes(spelling.charAt(0));
  if (readsBack(value)) return value;
  return spellings.filter(isNeat).find(readsBack) ?? spellings.find(readsBack);
}
