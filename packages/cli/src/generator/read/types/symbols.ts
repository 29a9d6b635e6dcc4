import { ts } from "ts-morph";

export type Reference =
  ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode | ts.TypeQueryNode;

export function isReference(node: ts.Node): node is Reference {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isExpressionWithTypeArguments(node) ||
    ts.isImportTypeNode(node) ||
    ts.isTypeQueryNode(node)
  );
}

export function nameNodeOf(node: Reference): ts.Node {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? (node.qualifier ?? node) : node.expression;
}

/** The declarations that a reference leads to, through any imports. None if it is unresolved. */
export function declarationsOf(
  node: Reference,
  checker: ts.TypeChecker,
): readonly ts.Declaration[] {
  const symbol = checker.getSymbolAtLocation(nameNodeOf(node));
  return (symbol && unaliased(symbol, checker).declarations) ?? [];
}

export function unaliased(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function basesOf(
  node: ts.InterfaceDeclaration | ts.ClassDeclaration,
): ts.ExpressionWithTypeArguments[] {
  return (
    node.heritageClauses?.flatMap(({ token, types }) =>
      token === ts.SyntaxKind.ExtendsKeyword ? [...types] : [],
    ) ?? []
  );
}

/** The name of a global or built-in type such as `URL`, as opposed to a user's own of that name. */
export function ambientName(symbol: ts.Symbol | undefined): string | undefined {
  const isAmbient = (declaration: ts.Node): boolean => {
    const file = declaration.getSourceFile();
    return (
      file.isDeclarationFile &&
      (!ts.isExternalModule(file) || !!ts.findAncestor(declaration.parent, isAmbientBlock))
    );
  };
  return symbol?.declarations?.some(isAmbient) ? symbol.name : undefined;
}

function isAmbientBlock(node: ts.Node): boolean {
  return (
    ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === "global")
  );
}

/** The members of a union, or the type alone. */
export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** A type's text, for messages only: it can hold a path, and depends on what the checker saw first. */
export function describeType(type: ts.Type, checker: ts.TypeChecker): string {
  return checker.typeToString(type);
}
