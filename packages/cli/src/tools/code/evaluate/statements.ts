// The body of a small function.
import { ts } from "ts-morph";
import { bind } from "./calls.js";
import { evaluate } from "./evaluate.js";
import { unlessList } from "./methods.js";
import { equals, isOpen, truthOf } from "./operators.js";
import { Thrown, UNKNOWN, type Scope, type Value } from "./values.js";

/** How a statement left its function or its `switch`. Undefined if the next statement follows. */
type Exit = { readonly value: Value; readonly isBreak?: true } | undefined;

const LOST: Exit = { value: UNKNOWN };

export function execute(node: ts.Statement, scope: Scope): Exit {
  if (ts.isBlock(node)) return executeAll(node.statements, scope);
  if (ts.isReturnStatement(node))
    return { value: node.expression && evaluate(node.expression, scope) };
  if (ts.isThrowStatement(node)) throw new Thrown();
  if (ts.isBreakStatement(node) && !node.label) return { value: undefined, isBreak: true };
  if (ts.isSwitchStatement(node)) return executeSwitch(node, scope);
  if (ts.isTryStatement(node)) return executeTry(node, scope);
  if (ts.isIfStatement(node)) {
    const truth = truthOf(evaluate(node.expression, scope));
    const branch = truth ? node.thenStatement : node.elseStatement;
    return truth === undefined ? LOST : branch && execute(branch, scope);
  }
  if (ts.isVariableStatement(node)) {
    for (const declaration of node.declarationList.declarations) {
      const { initializer } = declaration;
      const known = initializer && {
        value: evaluate(initializer, scope),
        code: { node: initializer, scope },
      };
      bind(declaration, known ?? { value: undefined }, scope);
    }
    return undefined;
  }
  if (ts.isExpressionStatement(node)) {
    const value = evaluate(node.expression, scope);
    // What is not understood may change an object, as `shape.A = …` and `Object.assign` do.
    return isOpen(value) && !isHarmless(node.expression) ? LOST : undefined;
  }
  const isDeclaration =
    ts.isFunctionDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node);
  return isDeclaration || ts.isEmptyStatement(node) ? undefined : LOST;
}

function isHarmless(node: ts.Expression): boolean {
  return (
    ts.isCallExpression(node) && /^(console\.\w+|dotenv\.config)$/.test(node.expression.getText())
  );
}

function executeAll(statements: readonly ts.Statement[], scope: Scope): Exit {
  for (const statement of statements) {
    const exit = execute(statement, scope);
    if (exit) return exit;
  }
  return undefined;
}

function executeSwitch(
  { expression, caseBlock: { clauses } }: ts.SwitchStatement,
  scope: Scope,
): Exit {
  const value = evaluate(expression, scope);
  const matches = clauses.map(
    (each) => ts.isCaseClause(each) && equals(value, evaluate(each.expression, scope)),
  );
  if (matches.some((match) => typeof match !== "boolean")) return LOST;
  const first = matches.includes(true)
    ? matches.indexOf(true)
    : clauses.findIndex(ts.isDefaultClause);
  const exit =
    first < 0
      ? undefined
      : executeAll(
          clauses.slice(first).flatMap((each) => each.statements),
          scope,
        );
  return exit?.isBreak ? undefined : exit;
}

function executeTry({ tryBlock, catchClause, finallyBlock }: ts.TryStatement, scope: Scope): Exit {
  if (finallyBlock || !catchClause) return LOST;
  try {
    const exit = execute(tryBlock, scope);
    for (const known of [exit, ...scope.bound.values()]) unlessList(known?.value);
    return exit;
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return execute(catchClause.block, scope);
  }
}
