// Whether code stops without a variable.
import { ts } from "ts-morph";
import { dottedName, isBinary, operatorOf, unwrapped, withWrappers } from "../syntax/nodes.js";
import { declarationOf } from "../syntax/scopes.js";
import { isConditional } from "./guards.js";

/** `if (!value) throw …`, `assert(value)` and their like, where nothing else has to hold. */
export function throwsWithout(read: ts.Node): boolean {
  const node = withTrim(read);
  const { parent } = node;
  if (ts.isCallExpression(parent) && parent.arguments[0] === node)
    return (
      /^(?:assert(?:\.ok)?|invariant)$/.test(dottedName(parent.expression)) &&
      !isConditional(parent)
    );
  const test = testOf(node);
  return !!test && stopsIf(test.condition, test.whenUnset, read);
}

/** The right side of `value ?? fail("…")`, if that function is in the same file. */
export function alwaysThrows(node: ts.Node): boolean {
  return !isConditional(node.parent) && callsThrower(node);
}

/** `value?.trim()` is unset where the value is. */
export function withTrim(node: ts.Node): ts.Node {
  const { parent } = node;
  const isTrim =
    ts.isPropertyAccessExpression(parent) &&
    !!parent.questionDotToken &&
    parent.name.text === "trim";
  return isTrim && ts.isCallExpression(parent.parent) ? parent.parent : node;
}

/** The condition that asks after a value, and what it gives if that is unset. */
function testOf(node: ts.Node): { condition: ts.Node; whenUnset: boolean } | undefined {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent))
    return operatorOf(parent) === "!" ? { condition: parent, whenUnset: true } : undefined;
  const side = ts.isTypeOfExpression(parent) ? parent : node;
  const condition = side.parent;
  if (!isBinary(condition, "===", "==", "!==", "!=")) return { condition: side, whenUnset: false };
  const operator = operatorOf(condition);
  const other = (condition.left === side ? condition.right : condition.left).getText();
  const isEqual = operator.startsWith("=");
  if (side !== node)
    return /^.(?:string|undefined).$/.test(other)
      ? { condition, whenUnset: isEqual === other.includes("undefined") }
      : undefined;
  // An unset variable is neither `""` nor, strictly, `null`.
  return other === "undefined" || (other === "null" && operator.length === 2)
    ? { condition, whenUnset: isEqual }
    : undefined;
}

/** Whether the program stops where a condition comes out so. */
function stopsIf(inner: ts.Node, outcome: boolean, read: ts.Node): boolean {
  const condition = withWrappers(inner);
  const { parent } = condition;
  if (isBinary(parent, outcome ? "||" : "&&")) return stopsIf(parent, outcome, read);
  if (ts.isArrowFunction(parent)) return outcome && stopsIfAnyIsKept(parent);
  if (!ts.isIfStatement(parent) || isConditional(parent)) return false;
  if (outcome) return stops([parent.thenStatement]);
  // A switch such as `if (ALLOW_ALL) return; throw …` has a value that nothing needs.
  const { thenStatement: then, elseStatement } = parent;
  if (
    !then
      .getText()
      .split(read.getText())
      .slice(1)
      .some((rest) => !/^\w/.test(rest))
  )
    return false;
  if (elseStatement) return stops([elseStatement]);
  // `if (value) return value; throw …`
  const block = parent.parent;
  const last = ts.isBlock(then) ? then.statements.at(-1) : then;
  if (!last || !ts.isReturnStatement(last)) return false;
  return ts.isBlock(block) && stops(block.statements.filter(({ pos }) => pos >= parent.end));
}

/** `const missing = names.filter(callback); if (missing.length) throw …` */
function stopsIfAnyIsKept({ parent: call }: ts.ArrowFunction): boolean {
  if (!ts.isCallExpression(call) || !dottedName(call.expression).endsWith(".filter")) return false;
  const declaration = call.parent;
  if (!ts.isVariableDeclaration(declaration)) return false;
  const length = `${declaration.name.getText()}.length`;
  const tests = ["", ">0", "!==0", "!=0", ">=1"].map((rest) => length + rest);
  return !!ts.forEachChild(
    declaration.parent.parent.parent,
    (each) =>
      ts.isIfStatement(each) &&
      tests.includes(each.expression.getText().replace(/\s/g, "")) &&
      stopsIf(each.expression, true, each.expression),
  );
}

/** `followsCalls` is off inside a function that is called, which may call itself. */
function stops(statements: readonly ts.Node[], followsCalls = true): boolean {
  for (const statement of statements.flatMap((each) =>
    ts.isBlock(each) ? [...each.statements] : each,
  )) {
    if (ts.isThrowStatement(statement)) return true;
    if (ts.isVariableStatement(statement)) continue;
    if (!ts.isExpressionStatement(statement)) return false;
    if (/^(?:process|Deno)\.exit\([1-9]/.test(statement.getText())) return true;
    if (followsCalls && callsThrower(statement.expression)) return true;
  }
  return false;
}

function callsThrower(node: ts.Node): boolean {
  const call = unwrapped(node);
  if (!ts.isCallExpression(call)) return false;
  let callee: ts.Node | undefined = unwrapped(call.expression);
  if (ts.isIdentifier(callee)) callee = declarationOf(callee)?.parent;
  if (callee && ts.isVariableDeclaration(callee)) callee = callee.initializer;
  const body = callee && ts.isFunctionLike(callee) && "body" in callee ? callee.body : undefined;
  return !!body && stops([body], false);
}
