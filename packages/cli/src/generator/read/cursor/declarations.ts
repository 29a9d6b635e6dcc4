// The properties and types of a file, as plain data.
import { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import type { Declared } from "../../model/tags/declared.js";
import { commentsBefore } from "../comments/docs.js";
import { readerAside } from "../comments/reader.js";
import { declarationSite, isTypeDeclaration } from "../types/sites.js";
import { readType } from "../types/types.js";
import { isDocumented, nameOfNode, tokenAt, type Documented, type View } from "./view.js";

export interface Declaration {
  readonly kind: "property" | "type";
  readonly name: Position;
  readonly start: number;
  readonly end: number;
  /** It has a `?`. */
  readonly isOptional: boolean;
  /** The last of its JSDoc comments. */
  readonly comment: Position | undefined;
}

export function describeNode(node: Documented): Declaration {
  return {
    kind: isTypeDeclaration(node) ? "type" : "property",
    name: nameOfNode(node),
    start: node.getStart(),
    end: node.end,
    isOptional: "questionToken" in node && !!node.questionToken,
    comment: commentsBefore(node).attached.at(-1),
  };
}

/** The innermost one that holds an offset, its comments included. */
export function declarationAt(view: View, offset: number): Declaration | undefined {
  const node = ts.findAncestor(tokenAt(view, offset), isDocumented);
  return node && describeNode(node);
}

export function propertiesBetween({ file }: View, start: number, end: number): Declaration[] {
  const found: Declaration[] = [];
  const visit = (node: ts.Node): void => {
    if (node.end < start || node.pos > end) return;
    if (isDocumented(node) && !isTypeDeclaration(node)) found.push(describeNode(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** The type declaration round an offset, read by itself: no config may use it yet. */
export function typeAround(view: View, offset: number): Declared | undefined {
  const node = ts.findAncestor(tokenAt(view, offset), isTypeDeclaration);
  if (!node) return undefined;
  const reader = readerAside(view.reader);
  const context = { reader, source: view.file, at: nameOfNode(node), ancestors: [] };
  return readType(reader.checker.getTypeAtLocation(node), [declarationSite(node)], {}, context);
}
