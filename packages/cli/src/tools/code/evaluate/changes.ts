// Finds where a variable is assigned to or added to, since then its initial value is not all of it.
import { ts } from "ts-morph";
import { groupBy } from "../../../support/group-by.js";
import type { Scope } from "./values.js";

export interface Change {
  readonly node: ts.Expression;
  readonly name: ts.Identifier;
  /** The variable itself is assigned to, and not a member. */
  readonly isWhole: boolean;
}

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|add|delete|clear|set)$/;

const FOUND = new WeakMap<ts.SourceFile, Map<ts.Node, Change[]>>();

export function changesOf(declaration: ts.Node, { reader }: Scope): readonly Change[] {
  const source = declaration.getSourceFile();
  const changes =
    FOUND.get(source) ??
    groupBy<Change, ts.Node>(changesIn(source), ({ name }) => reader.modules.declarationsOf(name));
  FOUND.set(source, changes);
  return changes.get(declaration) ?? [];
}

export function changesIn(source: ts.SourceFile): Change[] {
  const changes: Change[] = [];
  const visit = (node: ts.Node): void => {
    const target = targetOf(node);
    let name = target;
    while (
      name &&
      (ts.isPropertyAccessExpression(name) ||
        ts.isElementAccessExpression(name) ||
        ts.isParenthesizedExpression(name) ||
        ts.isAsExpression(name))
    )
      name = name.expression;
    if (name && ts.isIdentifier(name))
      changes.push({
        node: node as ts.Expression,
        name,
        isWhole: name === target && !ts.isCallExpression(node),
      });
    ts.forEachChild(node, visit);
  };
  visit(source);
  return changes;
}

function targetOf(node: ts.Node): ts.Expression | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken
      ? node.operand
      : undefined;
  if (ts.isDeleteExpression(node)) return node.expression;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  if (node.expression.getText() === "Object.assign") return node.arguments[0];
  return MUTATORS.test(node.expression.name.text) ? node.expression.expression : undefined;
}
