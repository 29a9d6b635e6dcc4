// Whether code stops without a variable, or only uses it where it is set.
import { ts } from "ts-morph";
import {
  dottedName,
  isBinary,
  isTested,
  operatorOf,
  unwrapped,
  withWrappers,
} from "../syntax/nodes.js";
import { declarationOf } from "../syntax/scopes.js";

/** `if (other && value)`, `value === undefined`, `value != null` and `Boolean(value)`. */
export function isPresenceTest(node: ts.Node): boolean {
  const { parent } = node;
  if (isTested(node)) return true;
  if (isBinary(parent, "&&", "||")) return isPresenceTest(withWrappers(parent));
  if (ts.isCallExpression(parent)) return dottedName(parent.expression) === "Boolean";
  if (!isBinary(parent, "===", "==", "!==", "!=")) return false;
  return /^(?:undefined|null|""|'')$/.test(
    (parent.left === node ? parent.right : parent.left).getText(),
  );
}

/** `if (!value) throw …` and `assert(value)`, where nothing else has to hold. */
export function throwsWithout(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) && parent.arguments[0] === node)
    return (
      /^(?:assert(?:\.ok)?|invariant)$/.test(dottedName(parent.expression)) &&
      !isConditional(parent)
    );
  const isNegated = ts.isPrefixUnaryExpression(parent) && operatorOf(parent) === "!";
  // An unset variable is neither `""` nor, strictly, `null`.
  const isUnset = /^(?:\S+ ?===? ?undefined|\S+ ?== ?null|undefined ?===? ?\S+)$/.test(
    isBinary(parent, "===", "==") ? parent.getText() : "",
  );
  if (!isNegated && !isUnset) return false;
  let condition = withWrappers(parent);
  while (isBinary(condition.parent, "||")) condition = withWrappers(condition.parent);
  const statement = condition.parent;
  return ts.isIfStatement(statement) && stops(statement.thenStatement) && !isConditional(statement);
}

/** The right side of `value ?? fail("…")`, if that function is in the same file. */
export function alwaysThrows(node: ts.Node): boolean {
  const call = unwrapped(node);
  if (!ts.isCallExpression(call) || isConditional(call.parent)) return false;
  let callee: ts.Node | undefined = unwrapped(call.expression);
  if (ts.isIdentifier(callee)) callee = declarationOf(callee)?.parent;
  if (callee && ts.isVariableDeclaration(callee)) callee = callee.initializer;
  return (
    !!callee && ts.isFunctionLike(callee) && "body" in callee && !!callee.body && stops(callee.body)
  );
}

/** Whether a read stands under a condition that has the same read. */
export function isGuarded(read: ts.Node): boolean {
  const text = read.getText();
  return !!ts.findAncestor(read, (node) => {
    const words = conditionOver(node)?.getText().split(text).slice(1) ?? [];
    return words.some((rest) => !/^\w/.test(rest));
  });
}

function stops(body: ts.Node): boolean {
  for (const statement of ts.isBlock(body) ? body.statements : [body]) {
    if (ts.isThrowStatement(statement)) return true;
    if (!ts.isExpressionStatement(statement) && !ts.isVariableStatement(statement)) return false;
    if (/^(?:process|Deno)\.exit\([1-9]/.test(statement.getText())) return true;
  }
  return false;
}

/** Under an `if`, in a `try`, or after a `return` that may be taken. */
function isConditional(start: ts.Node): boolean {
  return !!ts.findAncestor(start, (node) => {
    if (ts.isFunctionLike(node) || ts.isSourceFile(node)) return "quit";
    const { parent } = node;
    const earlier = ts.isBlock(parent)
      ? parent.statements.filter(({ end }) => end <= node.pos)
      : [];
    return (
      !!conditionOver(node) ||
      ts.isCaseOrDefaultClause(parent) ||
      (ts.isTryStatement(parent) && !!parent.catchClause) ||
      earlier.some(mayReturn)
    );
  });
}

function mayReturn(node: ts.Node): boolean {
  return (
    ts.isReturnStatement(node) || (!ts.isFunctionLike(node) && !!ts.forEachChild(node, mayReturn))
  );
}

/** The condition that decides whether a node runs. */
function conditionOver(node: ts.Node): ts.Node | undefined {
  if (ts.isSourceFile(node)) return undefined;
  const { parent } = node;
  if (ts.isIfStatement(parent)) return parent.expression === node ? undefined : parent.expression;
  if (ts.isConditionalExpression(parent))
    return parent.condition === node ? undefined : parent.condition;
  return isBinary(parent, "&&", "||") && parent.right === node ? parent.left : undefined;
}
