// The names that an expression can give, as in `process.env[PREFIX + name]`.
import { ts } from "ts-morph";
import type { Flow } from "../flow/value.js";
import { isBinary } from "../syntax/nodes.js";
import { declarationOf } from "../syntax/scopes.js";
import { isFixed, resolved, type Located } from "./constants.js";

/** A name is a row of parts: text, a function's parameter, or undefined for what cannot be known. */
export type Part = string | ts.ParameterDeclaration | undefined;

const UNKNOWN: Part[][] = [[undefined]];
const MOST_NAMES = 500;
const DEEPEST = 10;
const LOOPS = /^(?:forEach|map|flatMap|filter|every|some|find)$/;

export function namesOf(start: Located, flow: Flow, depth = 0): Part[][] {
  const { node, script } = resolved(start, flow);
  const inner = (part: ts.Node): Part[][] => namesOf({ node: part, script }, flow, depth + 1);
  if (ts.isStringLiteralLike(node)) return [[node.text]];
  if (depth > DEEPEST) return UNKNOWN;
  if (ts.isConditionalExpression(node)) return [...inner(node.whenTrue), ...inner(node.whenFalse)];
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [
      inner(span.expression),
      [[span.literal.text]],
    ]);
    return joined([[[node.head.text]], ...spans]);
  }
  if (isBinary(node, "+")) return joined([inner(node.left), inner(node.right)]);
  const name = ts.isIdentifier(node) ? declarationOf(node) : undefined;
  if (!name || !isFixed(name, script)) return UNKNOWN;
  const list = listBehind(name.parent);
  const items = list && itemsOf({ node: list, script }, flow, depth + 1);
  if (items) return items;
  const { parent } = name;
  return ts.isParameter(parent) && !parent.dotDotDotToken && script === flow.script
    ? [[parent]]
    : UNKNOWN;
}

/** The names in a list that is written out. */
export function itemsOf(list: Located, flow: Flow, depth = 0): Part[][] | undefined {
  const { node, script } = resolved(list, flow);
  if (!ts.isArrayLiteralExpression(node) || !node.elements.length) return undefined;
  return node.elements.flatMap((item) => namesOf({ node: item, script }, flow, depth));
}

/** The list in `list.forEach(callback)`. */
export function listLoopedBy(callback: ts.Node): ts.Node | undefined {
  const { parent: call } = callback;
  if (!ts.isCallExpression(call) || call.arguments[0] !== callback) return undefined;
  const method = call.expression;
  return ts.isPropertyAccessExpression(method) && LOOPS.test(method.name.text)
    ? method.expression
    : undefined;
}

/** The list whose items a loop's variable, or a callback's first parameter, takes. */
function listBehind(declaration: ts.Node): ts.Node | undefined {
  if (ts.isParameter(declaration))
    return declaration.parent.parameters[0] === declaration
      ? listLoopedBy(declaration.parent)
      : undefined;
  const loop = declaration.parent.parent as ts.Node | undefined;
  return ts.isVariableDeclaration(declaration) && loop && ts.isForOfStatement(loop)
    ? loop.expression
    : undefined;
}

function joined(choices: readonly Part[][][]): Part[][] {
  if (choices.reduce((count, { length }) => count * length, 1) > MOST_NAMES) return UNKNOWN;
  return choices.reduce((heads, tails) =>
    heads.flatMap((head) => tails.map((tail) => [...head, ...tail])),
  );
}
