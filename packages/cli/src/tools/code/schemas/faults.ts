// What went wrong in reading a schema's files.
import { ts } from "ts-morph";
import { positionOf } from "../../../generator/read/program/positions.js";
import { fromCompiler } from "../../../generator/read/program/tsconfig.js";
import { tidy, warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import type { Modules } from "../evaluate/modules.js";
import { ZOD_MODULE } from "./zod-version.js";

/** These are known by their names, installed or not. */
export function isLibrary(specifier: string): boolean {
  return ZOD_MODULE.test(specifier) || /^(envalid$|@t3-oss\/env-)/.test(specifier);
}

/** Of the schema's own file every import counts, and of the others those that have been followed so far. */
export function faultsOf(file: string, modules: Modules): Diagnostic[] {
  for (const { moduleSpecifier, importClause } of modules
    .source(file)
    .statements.filter(ts.isImportDeclaration)) {
    const isType = importClause && ts.isTypeOnlyImportDeclaration(importClause);
    if (ts.isStringLiteralLike(moduleSpecifier) && !isType) modules.follow(moduleSpecifier);
  }
  const syntax = modules.syntaxErrors().map((error) => {
    const { at = file, message } = fromCompiler(error, file);
    return warningAt(
      at,
      `this file does not parse, so parts of it may have been missed: ${message}`,
    );
  });
  const unresolved = [...modules.unresolved]
    .filter(({ text }) => !isLibrary(text))
    .map((specifier) =>
      warningAt(
        positionOf(specifier),
        `cannot resolve ${specifier.text}, so nothing of it was carried over; if the schema needs it, install or build it and run init again`,
      ),
    );
  return tidy([...syntax, ...unresolved]);
}
