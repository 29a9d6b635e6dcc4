// What an import or a `require` binds, and what a module exports.
import { ts } from "ts-morph";
import { evaluate, topScope } from "./evaluate.js";
import { memberOf } from "./members.js";
import { valueOfDeclaration, valueOfName } from "./names.js";
import { is, UNKNOWN, type Known, type Reader, type Value } from "./values.js";

export interface Imported {
  readonly specifier: ts.StringLiteralLike;
  /** `*` for the whole module. */
  readonly name: string;
}

/** What a declaration imports, if it is a part of an import or of `const … = require(…)`. */
export function importedBy(declaration: ts.Node): Imported | undefined {
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (statement && ts.isStringLiteralLike(statement.moduleSpecifier)) {
    const name = ts.isImportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : ts.isNamespaceImport(declaration)
        ? "*"
        : "default";
    return { specifier: statement.moduleSpecifier, name };
  }
  const isPart = ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent);
  const variable = isPart ? declaration.parent.parent : declaration;
  const specifier = ts.isVariableDeclaration(variable) && requiredBy(variable.initializer);
  if (!specifier) return undefined;
  return {
    specifier,
    name: isPart ? (declaration.propertyName ?? declaration.name).getText() : "*",
  };
}

export function requiredBy(node: ts.Node | undefined): ts.StringLiteralLike | undefined {
  const isRequire = node && ts.isCallExpression(node) && node.expression.getText() === "require";
  const [specifier] = isRequire ? node.arguments : [];
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

export function valueOfImport({ specifier, name }: Imported, reader: Reader): Value {
  const target = reader.modules.follow(specifier);
  if (target.kind === "source") {
    const source = reader.modules.source(target.file);
    const whole = name === "*" && commonExport(source, "module.exports", reader);
    if (name === "*")
      return whole ? whole.value : { kind: "external", module: target.file, steps: [] };
    return (exportOf(source, name, reader, new Set()) ?? { value: UNKNOWN }).value;
  }
  const steps = name === "*" || name === "default" ? [] : [{ name }];
  return { kind: "external", module: specifier.text, steps };
}

export function exportOf(
  source: ts.SourceFile,
  name: string,
  reader: Reader,
  seen: Set<ts.SourceFile>,
): Known | undefined {
  if (seen.has(source)) return undefined;
  seen.add(source);
  const stars: ts.StringLiteralLike[] = [];
  for (const statement of source.statements) {
    if (ts.isExportAssignment(statement) && name === "default")
      return { value: evaluate(statement.expression, topScope(reader)) };
    const declaration = exportedBy(statement).find((each) => exportName(each) === name);
    if (declaration) return { value: valueOfDeclaration(declaration, topScope(reader)) };
    if (!ts.isExportDeclaration(statement)) continue;
    const { exportClause: clause } = statement;
    const specifier = statement.moduleSpecifier as ts.StringLiteralLike | undefined;
    if (specifier && !clause) stars.push(specifier);
    if (specifier && clause && ts.isNamespaceExport(clause) && clause.name.text === name)
      return { value: valueOfImport({ specifier, name: "*" }, reader) };
    const element =
      clause &&
      ts.isNamedExports(clause) &&
      clause.elements.find((each) => each.name.text === name);
    if (!element) continue;
    const local = element.propertyName ?? element.name;
    return {
      value: specifier
        ? valueOfImport({ specifier, name: local.text }, reader)
        : valueOfName(local as ts.Identifier, topScope(reader)),
    };
  }
  return starredExport(stars, name, reader, seen) ?? commonMember(source, name, reader);
}

function exportedBy(statement: ts.Statement): readonly ts.NamedDeclaration[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : (ts.isFunctionDeclaration(statement) && statement.body) || ts.isEnumDeclaration(statement)
      ? [statement]
      : [];
  return declarations.filter((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Export);
}

function exportName(declaration: ts.NamedDeclaration): string | undefined {
  const isDefault = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default;
  return isDefault ? "default" : declaration.name?.getText();
}

function starredExport(
  stars: readonly ts.StringLiteralLike[],
  name: string,
  reader: Reader,
  seen: Set<ts.SourceFile>,
): Known | undefined {
  const packages: ts.StringLiteralLike[] = [];
  for (const specifier of stars) {
    const target = reader.modules.resolve(specifier.text, specifier.getSourceFile().fileName);
    const found =
      target.kind === "source" && exportOf(reader.modules.source(target.file), name, reader, seen);
    if (found) return found;
    if (target.kind !== "source" && !specifier.text.startsWith(".")) packages.push(specifier);
  }
  const [specifier, another] = packages;
  return specifier && !another ? { value: valueOfImport({ specifier, name }, reader) } : undefined;
}

function commonMember(source: ts.SourceFile, name: string, reader: Reader): Known | undefined {
  const whole = commonExport(source, "module.exports", reader);
  if (whole && name === "default") return whole;
  if (whole && is(whole.value, "fields")) return { value: memberOf(whole.value, name, reader) };
  return (
    commonExport(source, `exports.${name}`, reader) ??
    commonExport(source, `module.exports.${name}`, reader)
  );
}

function commonExport(source: ts.SourceFile, target: string, reader: Reader): Known | undefined {
  const assignment = source.statements
    .flatMap((statement) => (ts.isExpressionStatement(statement) ? [statement.expression] : []))
    .filter(ts.isBinaryExpression)
    .findLast(({ left }) => left.getText() === target);
  return assignment && { value: evaluate(assignment.right, topScope(reader)) };
}
