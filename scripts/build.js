// Builds both packages. It needs only the root's own dependencies, so that it also works when npm
// installs the repository from git.
import path from "node:path";
import * as prettier from "prettier";
import { buildCli } from "./build-cli.js";
import { buildRuntime } from "./build-runtime.js";
import { declarationsOf } from "./declarations.js";
import { writeLinterFiles } from "./linter-files.js";
import { copyManual } from "./manual.js";
import { singleFile } from "./single-file.js";

const source = await formatted(
  singleFile(path.join(import.meta.dirname, "../packages/runtime/src/index.ts")),
);
const declarations = declarationsOf(source);
await buildRuntime(source, declarations);
await buildCli(source, JSON.stringify(await Promise.all(declarations.map(partOf))));
await writeLinterFiles();
copyManual();

/**
 * A declaration as a slim copy holds it. A public value is exported only on request, and that
 * keyword can move a line break.
 * @param {import("./declarations.js").Declaration} declaration
 */
async function partOf({ name, isType, text, uses }) {
  if (!/^export /m.test(text)) return { name, uses, text };
  return {
    name,
    uses,
    exported: text,
    text: isType ? text : await formatted(text.replace(/^export /gm, "")),
  };
}

/**
 * Twice, as in the CLI: prettier can change its mind about a chain of calls that it has broken.
 * @param {string} text
 */
async function formatted(text) {
  const options = { parser: "typescript" };
  return prettier.format(await prettier.format(text, options), options);
}
