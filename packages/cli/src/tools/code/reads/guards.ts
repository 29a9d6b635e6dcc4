// Whether code only uses a variable where it is set, or only runs on some condition.
import { ts } from "ts-morph";
import { dottedName, isBinary, isTested, withWrappers } from "../syntax/nodes.js";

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

/** Whether a read stands under a condition that has the same read. */
export function isGuarded(read: ts.Node): boolean {
  const text = read.getText();
  return !!ts.findAncestor(read, (node) => {
    const words = conditionOver(node)?.getText().split(text).slice(1) ?? [];
    return words.some((rest) => !/^\w/.test(rest));
  });
}

/** Under an `if`, in a `try`, or after a `return` that may be taken. */
export function isConditional(start: ts.Node): boolean {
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
