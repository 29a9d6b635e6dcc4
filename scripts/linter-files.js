// What tells linters and TypeDoc of envgen's tags. It comes from the tag table, so no tag can be forgotten.
import path from "node:path";
import { importSource } from "./import-source.js";
import { write } from "./write.js";

/** @typedef {typeof import("../packages/cli/src/generator/model/tags/table.js")} Table */

const root = path.join(import.meta.dirname, "..");
const cli = path.join(root, "packages/cli");

/** TSDoc refuses a file that defines one of its own tags again, in any letter case. */
const IN_TSDOC = ["defaultvalue", "deprecated", "example"];

const TYPES = `/** The names of envgen's tags and their other spellings, without the \`@\`. */
export declare const tags: string[];
`;

export async function writeLinterFiles() {
  /** @type {Table} */
  const { TAGS, SYNONYMS } = await importSource(
    path.join(cli, "src/generator/model/tags/table.ts"),
  );
  const rules = { ...TAGS };
  for (const [spelling, name] of Object.entries(SYNONYMS))
    Object.assign(rules, { [spelling]: TAGS[name] });

  const names = JSON.stringify(Object.keys(rules), null, 2);
  write(path.join(cli, "dist/tags.js"), `export const tags = ${names};\n`);
  write(path.join(cli, "dist/tags.cjs"), `exports.tags = ${names};\n`);
  for (const file of ["tags.d.ts", "tags.d.cts"]) write(path.join(cli, "dist", file), TYPES);

  // TSDoc looks for the file itself and ignores `exports`, and from git the root is the package.
  for (const folder of [cli, root]) write(path.join(folder, "tsdoc.json"), tsdocJson(rules));
}

/** @param {Record<string, Table["TAGS"][keyof Table["TAGS"]]>} rules By spelling. */
function tsdocJson(rules) {
  const tagDefinitions = Object.entries(rules)
    .filter(([spelling]) => !IN_TSDOC.includes(spelling.toLowerCase()))
    .map(([spelling, { value, variant, repeats }]) => ({
      tagName: `@${spelling}`,
      // The text after a modifier goes back to the description.
      syntaxKind: value === "none" && !variant ? "modifier" : "block",
      ...(repeats && { allowMultiple: true }),
    }));
  const $schema = "https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json";
  return `${JSON.stringify({ $schema, tagDefinitions }, null, 2)}\n`;
}
