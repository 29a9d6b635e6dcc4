// One step of a value's way: from an expression to what its parent does with it.
import { ts } from "ts-morph";
import {
  dottedName,
  isBinary,
  isTested,
  isWrapper,
  isWritten,
  literalText,
  operatorOf,
  returnedFrom,
} from "../syntax/nodes.js";
import { declare, putInto } from "./declarations.js";
import { memberOf, returning, type Call, type Flow, type Value } from "./value.js";

export function step(node: ts.Node, value: Value, flow: Flow): void {
  const { parent } = node;
  const at = { node, flow };
  if (ts.isTypeReferenceNode(parent)) return value.annotates?.({ node: parent, flow });
  // `config.db;` has read the group, as `config.port;` has its property.
  const isMention = ts.isExpressionStatement(parent) && !ts.isBinaryExpression(node);
  if (isWritten(node) || (isDropped(parent) && !isMention)) return;
  if (isTested(node) || isMention) return value.tested?.();
  if (isWrapper(parent) || ts.isConditionalExpression(parent)) return flow.follow(parent, value);
  if (ts.isBinaryExpression(parent)) return throughOperator(parent, node, value, flow);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return throughCall(parent, node, value, flow);
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    if (parent.expression !== node) return value.lost(at);
    if (isWritten(parent)) return;
    const key = ts.isPropertyAccessExpression(parent)
      ? { text: parent.name.text, node: parent.name }
      : { text: literalText(parent.argumentExpression), node: parent.argumentExpression };
    return flow.follow(parent, memberOf(value, key, { node: parent, flow }));
  }
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent))
    return flow.bind(parent.name, value);
  if (
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent)
  )
    return putInto(parent, parent.name, value, flow);
  if (ts.isSpreadAssignment(parent) && !value.isLostInObjects)
    return flow.follow(parent.parent, value);
  if (ts.isExportSpecifier(parent)) return flow.export(parent.name.text, value);
  if (ts.isExportAssignment(parent))
    return flow.export(parent.isExportEquals ? undefined : "default", value);
  const owner = returnedFrom(node);
  if (!owner || ("asteriskToken" in owner && owner.asteriskToken)) return value.lost(at);
  declare(owner, ts.isGetAccessor(owner) ? value : returning(value), flow);
}

/** A statement of its own, or a type such as `typeof value`. */
function isDropped(parent: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(parent)) return ts.isPartOfTypeNode(parent);
  return (
    ts.isExpressionStatement(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isTypeNode(parent) ||
    ts.isQualifiedName(parent)
  );
}

function throughOperator(
  parent: ts.BinaryExpression,
  node: ts.Node,
  value: Value,
  flow: Flow,
): void {
  if (/^[=!]==?$/.test(operatorOf(parent))) return value.tested?.();
  if (operatorOf(parent) === "in" && parent.right === node && value.has)
    return value.has({ text: literalText(parent.left), node: parent.left }, { node: parent, flow });
  const assigns = ["=", "??=", "||=", "&&="].includes(operatorOf(parent));
  if (assigns && parent.right === node) flow.bind(parent.left, value);
  if (assigns || isBinary(parent, "??", "||", "&&", ",")) flow.follow(parent, value);
  else value.lost({ node, flow });
}

function throughCall(call: Call, node: ts.Node, value: Value, flow: Flow): void {
  if (call.expression === node)
    return value.call ? flow.follow(call, value.call(call, flow)) : value.lost({ node, flow });
  if (/^(?:Object\.(?:freeze|seal)|structuredClone)$/.test(dottedName(call.expression)))
    return flow.follow(call, value);
  if (!value.passed?.(call, { node, flow })) value.lost({ node, flow });
}
