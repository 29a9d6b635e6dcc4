// How a loader can import one of the user's values.
import { ts } from "ts-morph";
import { compareText, type Fix } from "../../../support/diagnostics.js";
import type { Parser } from "../../model/tags/declared.js";
import { positionOf } from "../program/positions.js";
import type { Context } from "./context.js";
import { unaliased } from "./symbols.js";

type Import = Pick<Parser, "from" | "name">;

export function importOf(symbol: ts.Symbol, context: Context): Import | undefined {
  const { checker, program } = context.reader;
  const file = symbol.declarations?.[0]?.getSourceFile();
  if (!file) return undefined;
  if (checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Value, false) === symbol)
    return { name: symbol.name };
  const isForeign = program.isSourceFileFromExternalLibrary(file) || !ts.isExternalModule(file);
  if (isForeign) return fromPackage(symbol, context);
  const name = exportName(symbol, file, checker);
  return name === undefined ? undefined : { from: { file: file.fileName }, name };
}

/** For a value that `importOf` cannot reach, unless each of its overloads would need the keyword. */
export function exportFixes({ valueDeclaration, declarations = [] }: ts.Symbol): Fix[] {
  if (declarations.length > 1) return [];
  const statement = ts.findAncestor(
    valueDeclaration,
    ({ parent }) => !!parent && ts.isSourceFile(parent),
  );
  return statement && !statement.getSourceFile().isDeclarationFile
    ? [{ kind: "export", at: positionOf(statement) }]
    : [];
}

/** A package's files are not ours to name, so this looks for an import that already reaches it. */
function fromPackage(
  symbol: ts.Symbol,
  { reader: { checker, program }, source }: Context,
): Import | undefined {
  const ownFiles = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
    .sort((a, b) => compareText(a.fileName, b.fileName));
  for (const statement of [source, ...ownFiles].flatMap(({ statements }) => [...statements])) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
    const specifier = statement.moduleSpecifier;
    if (!specifier || !ts.isStringLiteral(specifier) || specifier.text.startsWith(".")) continue;
    const byDefault = ts.isImportDeclaration(statement) && statement.importClause?.name;
    const alias = byDefault && checker.getSymbolAtLocation(byDefault);
    const name =
      alias && unaliased(alias, checker) === symbol
        ? "default"
        : exportName(symbol, specifier, checker);
    if (name !== undefined) return { from: { package: specifier.text }, name };
  }
  return undefined;
}

/** `module` is a source file, or the specifier of an import. */
function exportName(
  symbol: ts.Symbol,
  module: ts.Node,
  checker: ts.TypeChecker,
): string | undefined {
  const names = exportsOf(module, checker)
    .filter((exported) => unaliased(exported, checker) === symbol)
    .map(({ name }) => name);
  return names.includes(symbol.name) ? symbol.name : names.sort()[0];
}

export function exportsOf(module: ts.Node, checker: ts.TypeChecker): ts.Symbol[] {
  const symbol = checker.getSymbolAtLocation(module);
  return symbol ? checker.getExportsOfModule(symbol) : [];
}
