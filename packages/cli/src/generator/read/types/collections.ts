import { ts } from "ts-morph";
import type { Declared, Form } from "../../model/tags/declared.js";
import { annotationsOf, type Annotations } from "./annotations.js";
import type { Context } from "./context.js";
import { unsupported } from "./primitives.js";
import { itemSites, keySites, type Site } from "./sites.js";
import { describeType } from "./symbols.js";
import { readType } from "./types.js";

/** Reads an array, tuple, set or map. `name` is the type's, if it is a global one. */
export function readCollection(
  type: ts.Type,
  name: string | undefined,
  annotations: Annotations,
  context: Context,
): Form | undefined {
  const { reader } = context;
  const { checker } = reader;
  const typeArguments = (): readonly ts.Type[] =>
    checker.getTypeArguments(type as ts.TypeReference);
  const part = (index: number, sites: readonly Site[]): Declared =>
    readType(typeArguments()[index] as ts.Type, sites, {}, context);
  const items = (): Site[] => itemSites(annotations.terminals, reader);
  if (checker.isArrayType(type)) return { kind: "list", item: part(0, items()) };
  if (name === "Set" || name === "ReadonlySet") return { kind: "set", item: part(0, items()) };
  if (name === "Map" || name === "ReadonlyMap")
    return { kind: "map", key: part(0, keySites(annotations.terminals)), item: part(1, items()) };
  if (!checker.isTupleType(type)) return undefined;

  const { elementFlags, minLength } = (type as ts.TupleTypeReference).target;
  const restAt = elementFlags.findIndex((flags) => flags & ts.ElementFlags.Variable);
  if (!elementFlags.length || (restAt >= 0 && restAt < elementFlags.length - 1))
    return unsupported(describeType(type, checker));
  const sitesAt = (index: number): Site[] => {
    const sites = annotations.terminals.flatMap(({ node, bindings }) =>
      ts.isTupleTypeNode(node) && node.elements.length === elementFlags.length
        ? { node: node.elements[index] as ts.Node, bindings }
        : [],
    );
    return index === restAt ? itemSites(annotationsOf(sites, reader).terminals, reader) : sites;
  };
  return {
    kind: "tuple",
    items: elementFlags.map((_, index) => part(index, sitesAt(index))),
    required: minLength,
    rest: restAt >= 0,
  };
}
