import { ts } from "ts-morph";
import { mentionsTag } from "../comments/docs.js";
import type { Reader } from "../comments/reader.js";
import { declarationsOf, isReference } from "./symbols.js";

/** Far enough for any hand-written type, and an end to those that grow as they are looked into. */
const MAX_DEPTH = 6;

/** Whether a type, a property of it or that property's type has `@secret`. Nothing is reported. */
export function hidesSecret(
  type: ts.Type,
  reader: Reader,
  seen = new Set<ts.Type>(),
  depth = 0,
): boolean {
  if (seen.has(type) || depth > MAX_DEPTH) return false;
  seen.add(type);
  const { checker, program } = reader;
  const isTagged = (node: ts.Node): boolean => mentionsTag(node, "secret", reader);
  const namesTagged = (node: ts.Node): boolean =>
    (isReference(node) && declarationsOf(node, checker).some(isTagged)) ||
    !!ts.forEachChild(node, namesTagged);
  const isOwn = (node: ts.Node): boolean =>
    !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
    !node.getSourceFile().fileName.includes("/node_modules/") &&
    !ts.isFunctionLike(node);
  const properties = type.isUnion()
    ? []
    : type.getProperties().filter(({ declarations }) => declarations?.some(isOwn));
  const isGeneric =
    type.flags & ts.TypeFlags.Object &&
    (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const inner = [
    ...(type.isUnion() ? type.types : []),
    ...(isGeneric ? checker.getTypeArguments(type as ts.TypeReference) : []),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ...properties.map((property) => checker.getTypeOfSymbol(property)),
  ];
  return (
    !!(type.aliasSymbol ?? type.getSymbol())?.declarations?.filter(isOwn).some(isTagged) ||
    properties.some(({ declarations = [] }) =>
      declarations.some((node) => isTagged(node) || namesTagged(node)),
    ) ||
    inner.some((each) => hidesSecret(each, reader, seen, depth + 1))
  );
}
