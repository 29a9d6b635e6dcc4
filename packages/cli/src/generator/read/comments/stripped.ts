// `removeComments` leaves a package's declarations without their tags. Its sources are not read in
// their place: they may need another project's options, and are not what the application compiles with.
import path from "node:path";
import type { ts } from "ts-morph";
import { noteAt, warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { isInstalled, shown, upwards } from "../../../support/paths.js";
import type { Inputs } from "../../disk/inputs.js";
import { readText } from "../program/host.js";
import { projectFiles, readTsconfig, type Tsconfig } from "../program/tsconfig.js";
import { readComment } from "./comment.js";
import type { Reader } from "./reader.js";

const DECLARATIONS = /\.d\.[cm]?ts$/;
const JSDOC = /\/\*\*[^]*?\*\//g;

/** A warning for each file of declarations that a config is made from, and whose tags were removed. */
export function lostTags(reader: Reader, inputs: Inputs): Diagnostic[] {
  return [...reader.reached].flatMap((file) => {
    if (!file.isDeclarationFile || file.text.match(JSDOC)) return [];
    for (const tsconfig of tsconfigsAbove(file.fileName, inputs)) {
      const verdict = tsconfig.options.removeComments && hadTags(file, tsconfig, reader, inputs);
      if (!verdict || !tsconfig.file) continue;
      const [cause, fix] = [
        "this file was built with removeComments",
        `set "removeComments": false in ${shown(tsconfig.file)} and build again, or import the type from its source`,
      ];
      return verdict === "perhaps"
        ? noteAt(file.fileName, `${cause}, so any tags such as @env and @secret are lost; ${fix}`)
        : warningAt(
            file.fileName,
            `${cause}, so tags such as @env and @secret are lost; ${fix}; if they are not meant for envgen, put them in backticks there`,
          );
    }
    return [];
  });
}

/** Those between a file and the root of its package. A build often has one of its own. */
function tsconfigsAbove(file: string, inputs: Inputs): Tsconfig[] {
  const folders = upwards(path.dirname(path.resolve(file)));
  // A package.json in the output, which only sets the module format, has no name.
  const root = folders.findIndex((folder) =>
    /"name"\s*:/.test(readText(path.join(folder, "package.json"), inputs) ?? ""),
  );
  return folders.slice(0, root < 0 ? undefined : root + 1).flatMap((folder) =>
    inputs
      .list(folder)
      .filter((name) => /^tsconfig.*\.json$/.test(name))
      .map((name) => readTsconfig(path.join(folder, name), inputs)),
  );
}

/** "perhaps" where the sources are not there to be seen. */
function hadTags(
  file: ts.SourceFile,
  tsconfig: Tsconfig,
  reader: Reader,
  inputs: Inputs,
): boolean | "perhaps" {
  const output = tsconfig.options.declarationDir ?? tsconfig.options.outDir;
  const isOutput = !!output && file.fileName.startsWith(`${output}/`);
  if (!isOutput && !reader.program.isSourceFileFromExternalLibrary(file)) return false;
  const sources = projectFiles(tsconfig, inputs).filter((name) => !DECLARATIONS.test(name));
  if (!sources.length) return isOutput && !isInstalled(file.fileName) && "perhaps";
  // The type is sought by its name, as a bundler may have joined many sources into this file.
  const names = new Set(typeNames(file.text));
  return sources.some((source) => {
    const text = readText(source, inputs) ?? "";
    if (!typeNames(text).some((name) => names.has(name))) return false;
    return [...text.matchAll(JSDOC)].some(({ 0: comment, index: start }) => {
      const at = { file: source, text, start, end: start + comment.length };
      return readComment(at, reader.words).tags.length > 0;
    });
  });
}

function typeNames(text: string): string[] {
  return text.match(/(?<=\b(?:interface|type|class|const)\s+)[\p{ID_Continue}$]+/gu) ?? [];
}
