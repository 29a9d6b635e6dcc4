// The checker turns what it cannot find into `any`, and `Record<any, X>` looks like any other map.
// So every reference that a type is built from is looked at.
import { ts } from "ts-morph";
import type { Form } from "../../model/tags/declared.js";
import type { Reader } from "../comments/reader.js";
import { positionOf } from "../program/positions.js";
import { basesOf, declarationsOf, isReference, nameNodeOf, type Reference } from "./symbols.js";

/** The first reference under a node that leads nowhere. Properties answer for their own types. */
export function findUnresolved(
  node: ts.Node,
  reader: Reader,
  seen = new Set<ts.Node>(),
): Reference | undefined {
  if (seen.has(node) || ts.isTypeLiteralNode(node) || ts.isFunctionLike(node)) return undefined;
  seen.add(node);
  const search = (nodes: readonly ts.Node[]): Reference | undefined => {
    for (const each of nodes) {
      const found = findUnresolved(each, reader, seen);
      if (found) return found;
    }
    return undefined;
  };
  if (ts.isInterfaceDeclaration(node)) return search(basesOf(node));
  if (!isReference(node)) return ts.forEachChild(node, (child) => search([child]));
  const declarations = declarationsOf(node, reader.checker);
  if (!declarations.length) return node;
  // A value is `any` if it is built from a package that has not been read yet.
  if (ts.isTypeQueryNode(node) && reader.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any)
    reader.unsure = true;
  const types = declarations.filter(
    (each) =>
      (ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each)) &&
      !reader.program.isSourceFileDefaultLibrary(each.getSourceFile()),
  );
  return search([...types, ...(node.typeArguments ?? [])]);
}

export function describeUnresolved(
  node: Reference,
  { checker }: Reader,
): Form & { kind: "unsupported" } {
  const name = nameNodeOf(node);
  const imported = checker.getSymbolAtLocation(name.getFirstToken() ?? name)?.declarations?.[0];
  const from = ts.findAncestor(imported, ts.isImportDeclaration)?.moduleSpecifier.getText();
  const advice = from
    ? `check that ${from} exists and exports it, and that packages are installed`
    : "declare or import it";
  return {
    kind: "unsupported",
    reason: `needs ${name.getText()}, which cannot be resolved; ${advice}`,
    at: positionOf(name),
  };
}
