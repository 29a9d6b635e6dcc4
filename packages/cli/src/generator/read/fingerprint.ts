import { ts } from "ts-morph";
import { digest, type Inputs } from "../disk/inputs.js";
import { readText } from "./program/host.js";

/**
 * What a top-level value of a file does, as far as that file says: its code and that of the values
 * that it names, whatever the comments, layout and types.
 */
export function fingerprint(file: string, name: string, inputs: Inputs): string {
  const source = ts.createSourceFile(
    file,
    readText(file, inputs) ?? "",
    ts.ScriptTarget.Latest,
    true,
  );
  const declarations = source.statements.flatMap<ts.NamedDeclaration>((statement) => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    const isValue =
      ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement) ||
      ts.isExportAssignment(statement);
    return isValue ? statement : [];
  });
  // The loader calls a default export that has no name "parser".
  const nameOf = (node: ts.NamedDeclaration): string => node.name?.getText(source) ?? "parser";
  const names = new Set([name]);
  const tokens: unknown[] = [];
  const visit = (node: ts.Node): void => {
    if (!runsInParsing(node)) return;
    if (ts.isParenthesizedExpression(node)) return visit(node.expression);
    const { text, operator } = node as { text?: string; operator?: number };
    if (ts.isIdentifier(node)) names.add(node.text);
    tokens.push(node.kind, text, operator);
    ts.forEachChild(node, visit);
  };
  for (const each of names) declarations.filter((node) => nameOf(node) === each).forEach(visit);
  return digest(JSON.stringify(tokens));
}

function runsInParsing(node: ts.Node): boolean {
  if (ts.isTypeNode(node) || node.kind === ts.SyntaxKind.ExportKeyword) return false;
  // A class is parsed by its static members and its constructor.
  const isMethod = ts.isMethodDeclaration(node) || ts.isAccessor(node);
  if (!isMethod || !ts.isClassLike(node.parent)) return true;
  return !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
}
