// Single steps through type nodes: what a reference stands for, and what is written inside a type.
import { ts } from "ts-morph";
import type { Reader } from "../comments/reader.js";
import { ambientName, declarationsOf, isReference, type Reference } from "./symbols.js";

/** A node, with the arguments of the type parameters that are in scope there. */
export interface Site {
  readonly node: ts.Node;
  readonly bindings: ReadonlyMap<ts.Node, Site>;
}

const COLLECTIONS = /^(Readonly)?(Array|Set|Map)$/;

export function collectionName(node: Reference, { checker }: Reader): string | undefined {
  const name = ts.isTypeReferenceNode(node)
    ? ambientName(checker.getSymbolAtLocation(node.typeName))
    : undefined;
  return name && COLLECTIONS.test(name) ? name : undefined;
}

/** What a reference stands for: a type argument, or declarations with their parameters bound. */
export function targetsOf(node: Reference, { bindings }: Site, { checker }: Reader): Site[] {
  return declarationsOf(node, checker).flatMap((declaration): Site | Site[] => {
    if (ts.isTypeParameterDeclaration(declaration)) return bindings.get(declaration) ?? [];
    if (!isTypeDeclaration(declaration)) return [];
    return declarationSite(
      declaration,
      node.typeArguments?.map((argument) => ({ node: argument, bindings })),
    );
  });
}

export type TypeDeclaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration | ts.EnumDeclaration;

export function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node)
  );
}

export function declarationSite(node: TypeDeclaration, typeArguments: readonly Site[] = []): Site {
  const bindings = new Map<ts.Node, Site>();
  const parameters = ts.isEnumDeclaration(node) ? [] : (node.typeParameters ?? []);
  parameters.forEach((parameter, index) => {
    const argument =
      typeArguments[index] ?? (parameter.default && { node: parameter.default, bindings });
    if (argument) bindings.set(parameter, argument);
  });
  return { node, bindings };
}

export function holdsValue(node: ts.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(node) ? node.literal : node;
  return (
    kind !== ts.SyntaxKind.UndefinedKeyword &&
    kind !== ts.SyntaxKind.NullKeyword &&
    kind !== ts.SyntaxKind.NeverKeyword
  );
}

/** The branch that a conditional type takes, where the checker can say so; else both. */
export function branchesOf(
  node: ts.ConditionalTypeNode,
  { bindings }: Site,
  reader: Reader,
): ts.TypeNode[] {
  const { checker } = reader;
  const concrete = (site: Site): ts.Type | undefined => {
    const type = checker.getTypeAtLocation(site.node);
    const bound =
      type.isTypeParameter() && site.bindings.get(type.symbol.declarations?.[0] as ts.Node);
    if (bound) return concrete(bound);
    return type.flags &
      (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike)
      ? type
      : undefined;
  };
  const [checked, bound] = [node.checkType, node.extendsType].map((child) =>
    concrete({ node: child, bindings }),
  );
  const branches =
    checked && bound && !checked.isUnion()
      ? [checker.isTypeAssignableTo(checked, bound) ? node.trueType : node.falseType]
      : [node.trueType, node.falseType];
  return branches.filter(holdsValue);
}

/** What `infer` stands for, where it is the whole checked type or the item of an array. */
export function inferences(
  node: ts.ConditionalTypeNode,
  { bindings }: Site,
  items: () => Site[],
): [ts.Node, Site][] {
  const { extendsType: pattern } = node;
  if (ts.isInferTypeNode(pattern))
    return [[pattern.typeParameter, { node: node.checkType, bindings }]];
  const find = (child: ts.Node): ts.InferTypeNode | undefined =>
    ts.isInferTypeNode(child) ? child : ts.forEachChild(child, find);
  const isArray = /(\[\]|^(Readonly)?Array<.*>)$/.test(pattern.getText());
  const [hole, item] = isArray ? [find(pattern), items()[0]] : [];
  return hole && item ? [[hole.typeParameter, item]] : [];
}

/** The type that is written on the variable in `typeof variable`. */
export function writtenTypeOf(
  node: ts.TypeQueryNode,
  { checker }: Reader,
): ts.TypeNode | undefined {
  return declarationsOf(node, checker).find(ts.isVariableDeclaration)?.type;
}

/** The `T` of `{ [K in Keys]: T[K] }`. A mapped type with none gives its properties new types. */
export function mappedSources(node: ts.MappedTypeNode): ts.Node[] {
  const { name } = node.typeParameter;
  const find = (child: ts.Node): ts.Node | undefined =>
    ts.isIndexedAccessTypeNode(child) && child.indexType.getText() === name.text
      ? child.objectType
      : ts.forEachChild(child, find);
  const source = node.type && find(node.type);
  return source ? [source] : [];
}

export function membersOf(node: ts.Node): readonly ts.NamedDeclaration[] {
  return ts.isInterfaceDeclaration(node) ||
    ts.isTypeLiteralNode(node) ||
    ts.isClassDeclaration(node)
    ? node.members
    : [];
}

/** Where the items of a list or set, or the values of a map or record, are written. */
export function itemSites(terminals: readonly Site[], reader: Reader): Site[] {
  return terminals.flatMap(({ node, bindings }) => {
    const item = ts.isArrayTypeNode(node)
      ? node.elementType
      : ts.isMappedTypeNode(node)
        ? node.type
        : isReference(node) && collectionName(node, reader)
          ? node.typeArguments?.at(-1)
          : membersOf(node).find(ts.isIndexSignatureDeclaration)?.type;
    return item ? { node: item, bindings } : [];
  });
}

/** Where the keys of a map or record are written. */
export function keySites(terminals: readonly Site[]): Site[] {
  return terminals.flatMap(({ node, bindings }) => {
    const key = ts.isMappedTypeNode(node)
      ? node.typeParameter.constraint
      : ts.isTypeReferenceNode(node)
        ? node.typeArguments?.[0]
        : membersOf(node).find(ts.isIndexSignatureDeclaration)?.parameters[0]?.type;
    return key ? { node: key, bindings } : [];
  });
}
