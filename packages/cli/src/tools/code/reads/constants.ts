// What a constant stands for: a `const`, a member of a constant object or an enum, or an import of one.
import { ts } from "ts-morph";
import type { Flow } from "../flow/value.js";
import {
  dottedName,
  hasModifier,
  isWritten,
  keyText,
  literalText,
  unwrapped,
  withWrappers,
} from "../syntax/nodes.js";
import { declarationOf, importOf, referencesTo } from "../syntax/scopes.js";
import type { Script } from "../syntax/script.js";

/** Ends a cycle of constants or of re-exports. */
const MOST_STEPS = 12;

export interface Located {
  readonly node: ts.Node;
  readonly script: Script;
}

/** The expression that a node comes down to, which is the node itself if it is no constant. */
export function resolved(start: Located, flow: Flow, steps = 0): Located {
  const { script } = start;
  const node = unwrapped(start.node);
  const next = steps < MOST_STEPS ? definitionOf({ node, script }, flow, steps + 1) : undefined;
  return next ? resolved(next, flow, steps + 1) : { node, script };
}

/** Whether a variable or parameter keeps the value that it starts with. */
export function isFixed(name: ts.Identifier, script: Script): boolean {
  return !referencesTo(name, script).some((use) => {
    const { parent } = withWrappers(use);
    const isChanged =
      ts.isBinaryExpression(parent) &&
      parent.left === use &&
      /[^=!<>]=$/.test(parent.operatorToken.getText());
    return isWritten(use) || isChanged || /\.(?:push|unshift|splice)$/.test(dottedName(parent));
  });
}

function definitionOf({ node, script }: Located, flow: Flow, steps: number): Located | undefined {
  if (ts.isCallExpression(node) && dottedName(node.expression) === "Object.freeze")
    return node.arguments[0] && { node: node.arguments[0], script };
  if (ts.isPropertyAccessExpression(node)) {
    const owner = resolved({ node: node.expression, script }, flow, steps);
    return propertyOf(owner, node.name.text, flow, steps);
  }
  if (!ts.isIdentifier(node)) return undefined;
  const imported = importOf(node);
  const module = imported && flow.open(imported.specifier, script);
  if (module)
    return imported.name === "*"
      ? { node: module.source, script: module }
      : exportOf(module, imported.name, flow, steps);
  const name = declarationOf(node);
  const declaration = name?.parent;
  if (declaration && ts.isEnumDeclaration(declaration)) return { node: declaration, script };
  return declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.initializer &&
    isFixed(name, script)
    ? { node: declaration.initializer, script }
    : undefined;
}

function propertyOf(
  { node, script }: Located,
  key: string,
  flow: Flow,
  steps: number,
): Located | undefined {
  if (ts.isSourceFile(node)) return exportOf(script, key, flow, steps);
  const members: readonly ts.Node[] = ts.isEnumDeclaration(node)
    ? node.members
    : ts.isObjectLiteralExpression(node)
      ? node.properties
      : [];
  for (const member of members.toReversed()) {
    if (!ts.isEnumMember(member) && !ts.isPropertyAssignment(member)) continue;
    if (member.initializer && keyText(member.name) === key)
      return { node: member.initializer, script };
  }
  return undefined;
}

function exportOf(script: Script, key: string, flow: Flow, steps: number): Located | undefined {
  if (steps > MOST_STEPS) return undefined;
  for (const statement of script.source.statements) {
    if (ts.isExportAssignment(statement) && key === "default")
      return { node: statement.expression, script };
    if (ts.isExportDeclaration(statement)) {
      const { exportClause: clause, moduleSpecifier: from } = statement;
      const named =
        clause && ts.isNamedExports(clause)
          ? clause.elements.find(({ name }) => name.text === key)
          : undefined;
      const local = named && (named.propertyName ?? named.name);
      if (local && !from) return { node: local, script };
      const module =
        from && (local || !clause) ? flow.open(literalText(from) ?? "", script) : undefined;
      const found = module && exportOf(module, local?.text ?? key, flow, steps + 3);
      if (found) return found;
    } else if (hasModifier(statement, "export")) {
      const declarations = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : ts.isEnumDeclaration(statement)
          ? [statement]
          : [];
      const found = declarations.find(({ name }) => keyText(name) === key);
      if (found) return { node: found.name, script };
    }
  }
  return undefined;
}
