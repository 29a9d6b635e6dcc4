// Small questions about a node and its parent.
import { ts } from "ts-morph";

const { SyntaxKind } = ts;

/** Brackets, casts and `await`, which leave a value as it is. */
export function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

export function unwrapped(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

export function withWrappers(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

export function isBinary(node: ts.Node, ...operators: string[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(operatorOf(node));
}

export function operatorOf(node: ts.BinaryExpression | ts.PrefixUnaryExpression): string {
  return ts.tokenToString("operatorToken" in node ? node.operatorToken.kind : node.operator) ?? "";
}

/** Whether a node is only assigned to or deleted. `a ??= b` is read too, if its result is used. */
export function isWritten(inner: ts.Node): boolean {
  const node = withWrappers(inner);
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.left === node) {
    const { kind } = parent.operatorToken;
    const assigns = kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
    return kind === SyntaxKind.EqualsToken || (assigns && ts.isExpressionStatement(parent.parent));
  }
  if (ts.isArrayLiteralExpression(parent)) return isWritten(parent);
  if (ts.isPropertyAssignment(parent)) return isWritten(parent.parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  return ts.isDeleteExpression(parent);
}

/** Whether only a value's truth, or its kind, is asked for. */
export function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return operatorOf(parent) === "!";
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (isBinary(parent, "&&")) return parent.left === node;
  return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isTypeOfExpression(parent);
}

/** The name of a property as it is written: `a`, `"a"` or `["a"]`. */
export function keyText(name: ts.Node): string | undefined {
  if (ts.isMemberName(name)) return name.text;
  return literalText(ts.isComputedPropertyName(name) ? name.expression : name);
}

export function literalText(node: ts.Node): string | undefined {
  const inner = unwrapped(node);
  return ts.isStringLiteralLike(inner) ? inner.text : undefined;
}

/** `Object.freeze` for that callee, and "" for one that is not a chain of names. */
export function dottedName(node: ts.Node): string {
  const inner = unwrapped(node);
  if (ts.isPropertyAccessExpression(inner))
    return `${dottedName(inner.expression)}.${inner.name.text}`;
  return ts.isIdentifier(inner) ? inner.text : "";
}

export function hasModifier(node: ts.Node, keyword: string): boolean {
  const modifiers = ts.canHaveModifiers(node) ? node.modifiers : undefined;
  return !!modifiers?.some(({ kind }) => ts.tokenToString(kind) === keyword);
}

/** The function that a node is the result of. */
export function returnedFrom(node: ts.Node): ts.SignatureDeclaration | undefined {
  const { parent } = node;
  if (ts.isArrowFunction(parent)) return parent.body === node ? parent : undefined;
  return ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
}
