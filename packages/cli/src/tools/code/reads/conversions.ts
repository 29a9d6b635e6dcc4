// The idioms that turn a variable's text into a number, a boolean or a list.
import { ts } from "ts-morph";
import {
  dottedName,
  isBinary,
  literalText,
  operatorOf,
  unwrapped,
  withWrappers,
} from "../syntax/nodes.js";

export type Literal = string | number | boolean | readonly string[];

export interface Conversion {
  readonly kind: "number" | "integer" | "boolean" | "list";
  /** The expression that has the converted value. */
  readonly result: ts.Node;
}

export function conversionOf(node: ts.Node): Conversion | undefined {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent) && operatorOf(parent) === "+")
    return { kind: "number", result: parent };
  if (ts.isCallExpression(parent) && parent.arguments[0] === node) {
    const callee = dottedName(parent.expression).replace(/^Number\./, "");
    const radix = parent.arguments[1]?.getText() ?? "10";
    if (callee === "parseInt" && radix === "10") return { kind: "integer", result: parent };
    return callee === "Number" || callee === "parseFloat"
      ? { kind: "number", result: parent }
      : undefined;
  }
  if (isBinary(parent, "===", "==", "!==", "!=")) {
    if (literalText(parent.left === node ? parent.right : parent.left) !== "true") return undefined;
    return { kind: "boolean", result: parent };
  }
  const call = parent.parent as ts.Node | undefined;
  if (
    !ts.isPropertyAccessExpression(parent) ||
    !call ||
    !ts.isCallExpression(call) ||
    call.expression !== parent
  )
    return undefined;
  const method = parent.name.text;
  if (method === "trim" || method === "toLowerCase") {
    const next = conversionOf(withWrappers(call));
    return method === "trim" || next?.kind === "boolean" ? next : undefined;
  }
  const [separator, limit] = call.arguments;
  const isList = method === "split" && separator && literalText(separator) === "," && !limit;
  return isList ? { kind: "list", result: call } : undefined;
}

/** The value of a literal, or of a product such as `60 * 1000`. */
export function literalOf(written: ts.Node): Literal | undefined {
  const node = unwrapped(written);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (
    ts.isPrefixUnaryExpression(node) &&
    operatorOf(node) === "-" &&
    ts.isNumericLiteral(node.operand)
  )
    return -Number(node.operand.text);
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map(literalText);
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (!isBinary(node, "*")) return literalText(node);
  const [a, b] = [node.left, node.right].map(literalOf);
  return typeof a === "number" && typeof b === "number" ? a * b : undefined;
}
