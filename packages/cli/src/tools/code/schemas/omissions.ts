// Words for the parts of a schema that were not carried over.
import { ts } from "ts-morph";
import { positionOf } from "../../../generator/read/program/positions.js";

import type { Position } from "../../../support/diagnostics.js";
import type { Omission } from "./schema.js";

const LONGEST = 48;

export function omissionAt(node: ts.Node, what: string): Omission {
  return { at: placeOfCall(node), what };
}

/** Of a method's call its name, as the chain before it may be long. */
export function placeOfCall(node: ts.Node): Position {
  const callee = ts.isCallExpression(node) ? node.expression : node;
  return positionOf(callee !== node && ts.isPropertyAccessExpression(callee) ? callee.name : node);
}

export function unfollowed(node: ts.Node): Omission {
  return {
    at: positionOf(node),
    what: `the variables of ${excerpt(node)}, which could not be followed`,
  };
}

/** The start of some code, on one line. */
export function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return `\`${text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text}\``;
}
