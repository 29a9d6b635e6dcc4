// The value of an expression, as far as it can be known without running it.
import { ts } from "ts-morph";
import { attempt } from "../../../support/runtime.js";
import { isWrapper } from "../syntax/nodes.js";
import { evaluateCall, evaluateNew } from "./calls.js";
import { evaluateArray, evaluateObject } from "./literals.js";
import { memberOf, variableReadBy } from "./members.js";
import { valueOfName } from "./names.js";
import { evaluateBinary, evaluateUnary, truthOf, typeOf } from "./operators.js";
import { is, isPrimitive, Opaque, UNKNOWN, type Reader, type Scope, type Value } from "./values.js";

export function topScope(reader: Reader): Scope {
  return { reader, bound: new Map() };
}

export function evaluate(node: ts.Expression, scope: Scope): Value {
  const { reader } = scope;
  const value = valueOf(node, scope);
  if (reader.isProbing && is(value, "unknown")) throw new Opaque();
  const name = variableReadBy(value);
  return name !== undefined && reader.environment ? reader.environment(name) : value;
}

/** Without the brackets and the types round it. What is awaited is not known. */
export function bare(node: ts.Expression): ts.Expression {
  const isInert =
    (isWrapper(node) && !ts.isAwaitExpression(node)) || ts.isExpressionWithTypeArguments(node);
  return isInert ? bare(node.expression) : node;
}

const KEYWORDS = new Map<ts.SyntaxKind, Value>([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

function valueOf(written: ts.Expression, scope: Scope): Value {
  const node = bare(written);
  if (KEYWORDS.has(node.kind)) return KEYWORDS.get(node.kind);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isIdentifier(node)) return valueOfName(node, scope);
  if (ts.isMetaProperty(node))
    return { kind: "external", module: "", steps: [{ name: "import.meta" }] };
  if (ts.isCallExpression(node)) return evaluateCall(node, scope);
  if (ts.isNewExpression(node)) return evaluateNew(node, scope);
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(node, scope);
  if (ts.isArrayLiteralExpression(node)) return evaluateArray(node.elements, scope);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
    return { kind: "closure", node, scope };
  if (ts.isBinaryExpression(node)) return evaluateBinary(node, scope);
  if (ts.isPrefixUnaryExpression(node)) return evaluateUnary(node, scope);
  if (ts.isTypeOfExpression(node)) return typeOf(evaluate(node.expression, scope));
  if (ts.isTemplateExpression(node)) return evaluateTemplate(node, scope);
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf("/");
    return patternOf(node.text.slice(1, end), node.text.slice(end + 1));
  }
  if (ts.isConditionalExpression(node)) {
    const truth = truthOf(evaluate(node.condition, scope));
    return truth === undefined ? UNKNOWN : evaluate(truth ? node.whenTrue : node.whenFalse, scope);
  }
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return UNKNOWN;
  const owner = evaluate(node.expression, scope);
  if ((owner === undefined || owner === null) && ts.isOptionalChain(node)) return undefined;
  const key = keyOf(node, scope);
  return key === undefined ? UNKNOWN : memberOf(owner, key, scope.reader);
}

export function keyOf(node: ts.AccessExpression, scope: Scope): string | undefined {
  const key = ts.isPropertyAccessExpression(node)
    ? node.name.text
    : evaluate(node.argumentExpression, scope);
  return isPrimitive(key) ? String(key) : undefined;
}

export function patternOf(source: string, flags: string): Value {
  const regexp = attempt(() => new RegExp(source, flags));
  return regexp ? { kind: "pattern", regexp } : UNKNOWN;
}

function evaluateTemplate({ head, templateSpans }: ts.TemplateExpression, scope: Scope): Value {
  const parts = templateSpans.flatMap(({ expression, literal }) => [
    evaluate(expression, scope),
    literal.text,
  ]);
  return parts.every(isPrimitive) ? head.text + parts.map(String).join("") : UNKNOWN;
}
