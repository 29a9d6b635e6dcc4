import { ts } from "ts-morph";
import { compareText, type Position } from "../../../support/diagnostics.js";
import type { NamedType } from "../../model/tags/declared.js";
import { mapTags, type Tags } from "../../model/tags/tag.js";
import { docOf } from "../comments/docs.js";
import type { Reader } from "../comments/reader.js";
import { positionOf } from "../program/positions.js";
import { annotationsOf, type Annotations } from "./annotations.js";
import { writtenOrder } from "./literals.js";
import { itemSites, keySites, mappedSources, type Site } from "./sites.js";
import { basesOf } from "./symbols.js";

/** A property, with all that is written about it. */
export interface Member {
  readonly symbol: ts.Symbol;
  readonly at: Position | undefined;
  readonly tags: Tags;
  readonly description: string;
  /** Where its type is written, the winning declaration first. */
  readonly sites: readonly Site[];
  readonly declaredIn: NamedType | undefined;
}

/** The properties of an object type, in the order of the source, inherited ones first. */
export function membersIn(type: ts.Type, annotations: Annotations, reader: Reader): Member[] {
  const { checker } = reader;
  const parents = annotations.terminals.map(({ node }) => node);
  const keys = writtenOrder(
    annotationsOf(keySites(annotations.terminals), reader).terminals,
    reader,
  );
  const rankOf = (symbol: ts.Symbol): [number, number] => {
    const [declaration] = symbol.declarations ?? [];
    if (!declaration) return [parents.length, keys.get(symbol.name) ?? keys.size];
    return [parents.indexOf(declaration.parent), declaration.pos];
  };
  return checker
    .getPropertiesOfType(type)
    .filter(({ escapedName }) => !/^__[@#]/.test(escapedName as string))
    .map((symbol) => ({ symbol, rank: rankOf(symbol) }))
    .sort(
      (a, b) =>
        a.rank[0] - b.rank[0] || a.rank[1] - b.rank[1] || compareText(a.symbol.name, b.symbol.name),
    )
    .map(({ symbol }) => describeMember(symbol, annotations, reader));
}

function describeMember(symbol: ts.Symbol, annotations: Annotations, reader: Reader): Member {
  const terminalOf = ({ parent }: ts.Node) =>
    annotations.terminals.find(({ node }) => node === parent);
  // A key that a mapped type renamed has no declaration of its own.
  const all = (symbol.declarations ? [symbol] : reader.checker.getRootSymbols(symbol)).flatMap(
    (each) => lineage(each, reader.checker),
  );
  const replacing = annotations.terminals.filter(
    ({ node }) => ts.isMappedTypeNode(node) && !mappedSources(node).length,
  );
  // `{ [K in keyof T]: boolean }` takes nothing from T but its keys.
  const declarations = replacing.length && !all.some(terminalOf) ? [] : all;
  const naming = declarations.length
    ? []
    : replacing.filter((site) =>
        writtenOrder(annotationsOf(keySites([site]), reader).terminals, reader).has(symbol.name),
      );
  const mapped = naming.length ? naming : replacing;
  const docs = declarations.map((declaration) => docOf(declaration, reader));
  const secret = (declarations.length ? declarations.map(terminalOf) : mapped).find(
    (terminal) => terminal?.secret,
  )?.secret;
  const [own, ...overridden] = docs.map(({ tags }) => tags);
  const inherited = overridden.reduce(
    (near, far) => ({ ...far, ...near }),
    secret ? { secret } : {},
  );
  const written = declarations.flatMap((declaration) => {
    const { type: node } = declaration as Partial<ts.PropertySignature>;
    return node
      ? { node, bindings: terminalOf(declaration)?.bindings ?? new Map<ts.Node, Site>() }
      : [];
  });
  const [first] = all;
  return {
    symbol,
    at: first && positionOf(ts.getNameOfDeclaration(first) ?? first),
    tags: { ...mapTags(inherited, (tag) => ({ ...tag, travelled: true })), ...own },
    description: docs.find(({ description }) => description)?.description ?? "",
    // The properties of `Record<"a" | "b", V>` are declared nowhere.
    sites: declarations.length ? written : itemSites(mapped, reader),
    declaredIn: namedType(declarations.map(terminalOf).find(Boolean)?.node, reader),
  };
}

/** The interface, or the alias round the braces, as in `type Mail = Base & { … }`. */
function namedType(node: ts.Node | undefined, reader: Reader): NamedType | undefined {
  const owner = ts.findAncestor(node, (each) => !ts.isTypeNode(each));
  return owner && (ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner))
    ? { name: owner.name.text, description: docOf(owner, reader).description }
    : undefined;
}

/** A property's declarations, then those that they redeclare. In `A & B`, B's come first. */
function lineage(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
  seen = new Set<ts.Declaration>(),
): ts.Declaration[] {
  const own = [...(symbol.declarations ?? [])]
    .reverse()
    .filter((declaration) => !seen.has(declaration));
  for (const declaration of own) seen.add(declaration);
  const bases = own.flatMap(({ parent }) =>
    ts.isInterfaceDeclaration(parent) ? basesOf(parent) : [],
  );
  const inherited = bases.flatMap(
    (base) => checker.getTypeAtLocation(base).getProperty(symbol.name) ?? [],
  );
  return [...own, ...inherited.flatMap((other) => lineage(other, checker, seen))];
}
