// A .env template.
import { groupBy } from "../../support/group-by.js";
import { provenanceLine } from "../../support/provenance.js";
import { hasTag, INDEX, KEY } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { differsInFile, spellingOf } from "./env-value.js";
import { notesOf, rowsOf, sentence, type Row } from "./rows.js";
import { wrap } from "./wrap.js";

export function emitExample(
  configs: readonly Evaluated[],
  sources: readonly string[],
  name: string,
): string {
  const rows = groupBy(configs.flatMap(rowsOf), (row) => [row.name]);
  const hasDotenv = configs.some(({ config }) => config.dotenv);
  return [
    `# ${provenanceLine({ sources })}\n${instructionFor(name)}\n`,
    ...[...rows.values()].map((each) => entryOf(each, hasDotenv)),
  ].join("\n");
}

export function instructionFor(name: string): string {
  return `# Copy ${name.replace(/\s/g, " ")} to .env and fill it in.`;
}

/** One variable, which several branches or configs may read. */
function entryOf(rows: readonly Row[], hasDotenv: boolean): string {
  const row = rows.reduce((best, each) => (each.required && !best.required ? each : best));
  const isSecret = rows.some(({ secret }) => secret);
  const expands = hasTag(row.slot.field, "expand");
  const isOnlyTold = !isSecret && expands && hasDotenv && differsInFile(row.slot);
  const value = isSecret || isOnlyTold ? "" : (row.default ?? row.example ?? "");
  const written = spellingOf(value, expands);
  const facts = [
    sentence(row.slot.field.type.expected),
    ...new Set(rows.flatMap((each) => notesOf(each))),
    ...(isOnlyTold ? [`By default ${JSON.stringify(row.default)}.`] : []),
    ...caveatsOf(value, written),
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
function caveatsOf(value: string, written: string | undefined): string[] {
  if (written === undefined)
    return [`A .env file cannot hold its value, ${JSON.stringify(value)}.`];
  if (/[\r\n]/.test(value)) return ["Docker's --env-file has no way to write its line breaks."];
  return written === value ? [] : ["For Docker's --env-file, leave its quotes off."];
}
