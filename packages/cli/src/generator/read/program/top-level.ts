// The values at the top of a file, from its syntax alone: declared there, imported or passed on.
import { ts } from "ts-morph";
import { isInstalled } from "../../../support/paths.js";
import { isGenerated } from "../../../support/provenance.js";
import type { Inputs } from "../../disk/inputs.js";
import { readText, resolutionHost } from "./host.js";
import { tsconfigFinder } from "./tsconfig.js";

/** Stands for every name, as in `export *`. */
export const WHOLE = "*";

export type Binding =
  | { readonly name: string; readonly node: ts.Node }
  | {
      readonly name: string;
      /** Its name in that file. `export *` has none, as it keeps each name. */
      readonly original?: string;
      /** Undefined unless it is a source of the project. */
      readonly file: () => string | undefined;
    };

export type TopLevels = (file: string) => readonly Binding[];

/** Reads each file once. What envgen wrote has no bindings, as it follows from the config. */
export function topLevels(inputs: Inputs): TopLevels {
  const known = new Map<string, Binding[]>();
  const tsconfigOf = tsconfigFinder(undefined, inputs);
  const host = { ...resolutionHost(inputs), readFile: (file: string) => readText(file, inputs) };
  const resolve = (specifier: ts.Expression | undefined, from: string): string | undefined => {
    if (!specifier || !ts.isStringLiteral(specifier)) return from;
    const options = {
      ...tsconfigOf(from).options,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const found = ts.resolveModuleName(specifier.text, from, options, host).resolvedModule;
    const isSource =
      found && /^\.[cm]?[jt]sx?$/.test(found.extension) && !isInstalled(found.resolvedFileName);
    return isSource ? found.resolvedFileName : undefined;
  };
  const read = (file: string): Binding[] => {
    const text = readText(file, inputs) ?? "";
    if (isGenerated(text)) return [];
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    return statements.flatMap((statement) =>
      ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
        ? linksIn(statement, () => resolve(statement.moduleSpecifier, file))
        : declaredIn(statement),
    );
  };
  return (file) => {
    const bindings = known.get(file) ?? read(file);
    known.set(file, bindings);
    return bindings;
  };
}

function linksIn(
  statement: ts.ImportDeclaration | ts.ExportDeclaration,
  file: () => string | undefined,
): Binding[] {
  const isImport = ts.isImportDeclaration(statement);
  const clause = isImport ? statement.importClause?.namedBindings : statement.exportClause;
  const byDefault = isImport && statement.importClause?.name;
  const links = byDefault ? [{ name: byDefault.text, original: "default", file }] : [];
  if (!clause) return isImport ? links : [{ name: WHOLE, file }];
  if (!("elements" in clause)) return [...links, { name: clause.name.text, original: WHOLE, file }];
  const named = clause.elements.map(({ name, propertyName = name }) => ({
    name: name.text,
    original: propertyName.text,
    file,
  }));
  return [...links, ...named];
}

function declaredIn(node: ts.Statement): Binding[] {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap((each) =>
      namesIn(each.name).map((name) => ({ name, node: each })),
    );
  if (ts.isExportAssignment(node)) return [{ name: "default", node }];
  if (
    !ts.isFunctionDeclaration(node) &&
    !ts.isClassDeclaration(node) &&
    !ts.isEnumDeclaration(node)
  )
    return [];
  const isDefault = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default;
  return [node.name?.text ?? [], isDefault ? "default" : []].flat().map((name) => ({ name, node }));
}

function namesIn(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((each) => (ts.isBindingElement(each) ? namesIn(each.name) : []));
}
