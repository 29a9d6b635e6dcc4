// Which declaration a name means. The compiler's own answer needs a program, which costs too much here.
import { ts } from "ts-morph";
import { hasModifier } from "./nodes.js";
import type { Script } from "./script.js";

/** The names that a scope declares, each as the identifier in its first declaration. */
type Names = Map<string, ts.Identifier>;

/** Kept on the node, since a WeakMap would keep each tree until a full collection. */
type Scope = ts.Node & { declaredNames?: Names };

/** Undefined for a global, and for what only `declare` says is there. */
export function declarationOf(name: ts.Identifier): ts.Identifier | undefined {
  for (
    let node: ts.Node | undefined = name.parent;
    node;
    node = node.parent as ts.Node | undefined
  ) {
    const found = isScope(node) ? namesIn(node).get(name.text) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Every use of what a name declares or refers to. */
export function referencesTo(name: ts.Identifier, script: Script): ts.Identifier[] {
  const declaration = declarationOf(name);
  return usesOf(name.text, script).filter((each) => declarationOf(each) === declaration);
}

export function usesOfGlobal(name: string, script: Script): ts.Identifier[] {
  return usesOf(name, script).filter((each) => !declarationOf(each));
}

/** Leaves out what only has the same text, such as `a.name` and `{ name: 1 }`. */
function usesOf(name: string, script: Script): ts.Identifier[] {
  return script.named(name).filter((node): node is ts.Identifier => {
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent)) return true;
    if (ts.isExportSpecifier(parent))
      return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
    const roles = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
    return ![roles.name, roles.propertyName, roles.label].includes(node);
  });
}

function isScope(node: ts.Node): boolean {
  return (
    holdsVar(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isClassExpression(node) ||
    ts.isIterationStatement(node, false)
  );
}

function holdsVar(node: ts.Node): boolean {
  return ts.isSourceFile(node) || ts.isFunctionLike(node) || ts.isModuleBlock(node);
}

function namesIn(scope: Scope): Names {
  if (scope.declaredNames) return scope.declaredNames;
  const names: Names = (scope.declaredNames = new Map<string, ts.Identifier>());
  const add = (name: ts.Node | undefined): void => {
    if (name && ts.isIdentifier(name) && !names.has(name.text)) names.set(name.text, name);
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)))
      for (const element of name.elements) add(ts.getNameOfDeclaration(element));
  };
  // From an inner block, only a `var` reaches this scope.
  const visit = (node: ts.Node, isInner: boolean): void => {
    if (declaresNothing(node)) return;
    if (ts.isVariableDeclarationList(node)) {
      const isVar = !(node.flags & ts.NodeFlags.BlockScoped);
      if (isVar ? holdsVar(scope) : !isInner) for (const { name } of node.declarations) add(name);
    } else if (declaresName(node)) {
      if (!isInner) add(node.name);
      if (ts.isImportClause(node) && node.namedBindings) visit(node.namedBindings, isInner);
    } else if (!isScope(node)) ts.forEachChild(node, (child) => visit(child, isInner));
    else if (holdsVar(scope) && !holdsVar(node))
      ts.forEachChild(node, (child) => visit(child, true));
  };
  ts.forEachChild(scope, (child) => visit(child, false));
  if (ts.isFunctionExpression(scope) || ts.isClassExpression(scope)) add(scope.name);
  return names;
}

function declaresNothing(node: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeNode(node) ||
    ts.isExpression(node) ||
    hasModifier(node, "declare")
  );
}

function declaresName(node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isParameter(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

/** Where a name is imported from, and as what. A namespace is `*`. */
export function importOf(node: ts.Node): { specifier: string; name: string } | undefined {
  const parent = ts.isIdentifier(node) ? declarationOf(node)?.parent : undefined;
  const from = ts.findAncestor(parent, ts.isImportDeclaration)?.moduleSpecifier;
  if (!parent || !from || !ts.isStringLiteral(from)) return undefined;
  if (!ts.isImportSpecifier(parent))
    return { specifier: from.text, name: ts.isImportClause(parent) ? "default" : "*" };
  return { specifier: from.text, name: (parent.propertyName ?? parent.name).text };
}
