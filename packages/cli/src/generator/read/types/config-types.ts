// Which of a file's types are config types.
import { ts } from "ts-morph";
import { errorAt, warningAt } from "../../../support/diagnostics.js";
import { mentionsTag } from "../comments/docs.js";
import type { Reader } from "../comments/reader.js";
import { positionOf } from "../program/positions.js";
import { exportsOf } from "./imports.js";
import { unbranded } from "./literals.js";
import { ambientName, declarationsOf, isReference, partsOf, unaliased } from "./symbols.js";
import { describeUnresolved, findUnresolved } from "./unresolved.js";

type Named = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

export interface ExportedType {
  readonly name: string;
  readonly exportName: string;
  readonly symbol: ts.Symbol;
  readonly declarations: readonly [Named, ...Named[]];
}

/** The interfaces and aliases that a file exports, its own and those it passes on. */
export function exportedTypes(file: ts.SourceFile, { checker }: Reader): ExportedType[] {
  return exportsOf(file, checker).flatMap((exported) => {
    const symbol = unaliased(exported, checker);
    const [first, ...others] = (symbol.declarations ?? []).filter(isNamed);
    if (!first) return [];
    const name = exported.name === "default" ? first.name.text : exported.name;
    return { name, exportName: exported.name, symbol, declarations: [first, ...others] as const };
  });
}

/** Those tagged `@envgen`; else the object types that no other one contains or extends. */
export function defaultConfigTypes(
  file: ts.SourceFile,
  exported: readonly ExportedType[],
  reader: Reader,
): ExportedType[] {
  for (const node of file.statements.filter(isNamed)) {
    if (
      !mentionsTag(node, "envgen", reader) ||
      exported.some(({ declarations }) => declarations.includes(node))
    )
      continue;
    reader.diagnostics.push(
      errorAt(
        positionOf(node.name),
        `${node.name.text} is tagged @envgen, but its loader cannot import it; export it`,
        { kind: "export", at: positionOf(node) },
      ),
    );
  }
  const unique = exported.filter(
    ({ symbol }, index) => exported.findIndex((other) => other.symbol === symbol) === index,
  );
  const own = unique.filter(({ declarations }) =>
    declarations.some((node) => node.getSourceFile() === file),
  );
  const candidates = own.length ? own : unique;
  const tagged = candidates.filter(({ declarations }) =>
    declarations.some((node) => mentionsTag(node, "envgen", reader)),
  );
  if (tagged.length) return tagged;

  const unknown = candidates.filter((type) => isUnknown(type, reader));
  const objects = candidates.filter((type) => unknown.includes(type) || isObjectType(type, reader));
  const contained = new Set(objects.flatMap((type) => referencedBy(type, reader)));
  const roots = objects.filter(
    ({ declarations: [node] }) => !contained.has(node) && !isPartOf(objects, node, reader),
  );
  const known = roots.filter((type) => !unknown.includes(type));
  if (!known.length) return roots;
  for (const { name, declarations } of roots.filter((type) => unknown.includes(type))) {
    reader.unsure = true;
    const unresolved = findUnresolved(declarations[0], reader);
    const { reason, at } = describeUnresolved(unresolved as NonNullable<typeof unresolved>, reader);
    const message = `${name} gets no loader: it ${reason}; if it needs none, tag the config types with @envgen`;
    if (at) reader.diagnostics.push(warningAt(at, message));
  }
  return known;
}

/** `type Db = Config["db"]` names a part of another type. */
function isPartOf(wholes: readonly ExportedType[], node: Named, { checker }: Reader): boolean {
  const isAccess = (type: ts.Node): boolean =>
    ts.isIndexedAccessTypeNode(type)
      ? isWhole(type.objectType) || isAccess(type.objectType)
      : ts.isTypeReferenceNode(type) && !!type.typeArguments?.some(isAccess);
  const isWhole = (type: ts.Node): boolean =>
    isReference(type) &&
    wholes.some(({ declarations }) => declarationsOf(type, checker).includes(declarations[0]));
  return ts.isTypeAliasDeclaration(node) && isAccess(node.type);
}

/** An alias that may or may not be an object, because a part of it is unresolved. */
function isUnknown({ symbol, declarations }: ExportedType, reader: Reader): boolean {
  if (
    !(reader.checker.getDeclaredTypeOfSymbol(symbol).flags & ts.TypeFlags.Any) ||
    isGeneric(declarations[0])
  )
    return false;
  reader.unsure = true;
  return !!findUnresolved(declarations[0], reader);
}

function isObjectType({ symbol, declarations }: ExportedType, reader: Reader): boolean {
  const { checker } = reader;
  if (declarations.some((node) => isGeneric(node) || mentionsTag(node, "parser", reader)))
    return false;
  const isPlain = (type: ts.Type): boolean =>
    !!(unbranded(type).flags & ts.TypeFlags.StructuredType) &&
    !checker.isArrayLikeType(type) &&
    !type.getCallSignatures().length &&
    !type.isClass() &&
    !isBuiltIn(type) &&
    (!!type.getProperties().length || !!findUnresolved(declarations[0], reader));
  return partsOf(checker.getDeclaredTypeOfSymbol(symbol)).every(isPlain);
}

/** `Date` or `Map`, but not the anonymous object that `Pick` makes. */
function isBuiltIn(type: ts.Type): boolean {
  const name = ambientName(type.getSymbol());
  return !!name && !name.startsWith("__");
}

export function isGeneric({ typeParameters }: Named): boolean {
  return !!typeParameters?.length;
}

/** The declarations that a type is made from, through the other types of its file. */
function referencedBy({ declarations }: ExportedType, { checker }: Reader): ts.Node[] {
  const found = new Set<ts.Node>(declarations);
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node) && !ts.isIndexSignatureDeclaration(node)) return;
    // `keyof Config` and `Config["db"]` hold no Config.
    if (
      ts.isIndexedAccessTypeNode(node) ||
      (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
    )
      return;
    if (isReference(node))
      for (const declaration of declarationsOf(node, checker).filter(isNamed))
        found.add(declaration);
    ts.forEachChild(node, visit);
  };
  for (const node of found)
    if (node.getSourceFile() === declarations[0].getSourceFile()) visit(node);
  return [...found].slice(declarations.length);
}

function isNamed(node: ts.Node): node is Named {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
