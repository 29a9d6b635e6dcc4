// Words for the parts of a schema that were not carried over.
import { ts } from "ts-morph";
import { positionOf } from "../../../generator/read/program/positions.js";

import type { Omission } from "./schema.js";

const LONGEST = 48;

export function omissionAt(node: ts.Node, what: string): Omission {
  const place =
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
      ? node.expression.name
      : node;
  return { at: positionOf(place), what };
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
