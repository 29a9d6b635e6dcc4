// The checker erases aliases, and their tags with them. This follows the type nodes instead: it
// evaluates nothing, and only collects what was written along the way.
import { ts } from "ts-morph";
import { TAGS } from "../../model/tags/table.js";
import { allOf, joinTags, mapTags, selectTags, type Tag, type Tags } from "../../model/tags/tag.js";
import { checkMembers, docOf } from "../comments/docs.js";
import type { Reader } from "../comments/reader.js";
import type { CheckSite } from "./checks.js";
import {
  branchesOf,
  collectionName,
  holdsValue,
  inferences,
  itemSites,
  mappedSources,
  membersOf,
  targetsOf,
  writtenTypeOf,
  type Site,
} from "./sites.js";
import { basesOf, isReference } from "./symbols.js";

/** A site that spells a type out: an object's braces, an array, a literal. */
export interface Terminal extends Site {
  /** A type on the way here has `@secret`. */
  readonly secret?: Tag | undefined;
}

/** What is written on a type, and on the aliases and bases that lead to it. */
export interface Annotations {
  readonly tags: Tags;
  readonly description: string;
  /** In the order of the source, bases first. */
  readonly terminals: readonly Terminal[];
  /** The `@parser` of one member of a union, which must not take the others' text. */
  readonly memberParser?: Tag | undefined;
  /** Every `@checkedBy` on the way counts, the furthest first. Those on a union's members are apart. */
  readonly checks: readonly CheckSite[];
  readonly memberChecks: readonly CheckSite[];
}

export const NO_ANNOTATIONS: Annotations = {
  tags: {},
  description: "",
  terminals: [],
  checks: [],
  memberChecks: [],
};

/** The first site's tags win. */
export function annotationsOf(sites: readonly Site[], reader: Reader): Annotations {
  return sites.map((site) => follow(site, reader, [])).reduce(over, NO_ANNOTATIONS);
}

/** `path` holds the references that led here, so that a recursive alias ends. */
function follow(site: Site, reader: Reader, path: readonly Site[]): Annotations {
  const { node, bindings } = site;
  if (path.length > 64 || path.filter((step) => step.node === node).length > 1)
    return NO_ANNOTATIONS;
  const into = (child: ts.Node): Annotations =>
    follow({ node: child, bindings }, reader, [...path, site]);

  if (
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isRestTypeNode(node)
  )
    return into(node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return into(node.type);
  if (ts.isIntersectionTypeNode(node)) return joined(node.types.map(into));
  if (ts.isUnionTypeNode(node)) return alternatives(node.types.filter(holdsValue).map(into));
  if (ts.isConditionalTypeNode(node)) {
    const inferred = new Map([
      ...bindings,
      ...inferences(node, site, () => itemSites(into(node.checkType).terminals, reader)),
    ]);
    return joined(
      branchesOf(node, site, reader).map((branch) =>
        follow({ node: branch, bindings: inferred }, reader, [...path, site]),
      ),
    );
  }
  if (ts.isIndexedAccessTypeNode(node))
    return followIndex(node, into, (each) => follow(each, reader, [...path, site]), reader);
  if (ts.isMappedTypeNode(node))
    return over({ ...NO_ANNOTATIONS, terminals: [site] }, joined(mappedSources(node).map(into)));
  if (ts.isTypeLiteralNode(node)) checkMembers(node, reader);
  if (ts.isTypeAliasDeclaration(node)) return declared(node, into(node.type), reader);
  if (ts.isEnumDeclaration(node)) return declared(node, NO_ANNOTATIONS, reader);
  if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
    const bases = joined(basesOf(node).map(into));
    const inherited = selectTags(bases.tags, ({ name }) => !!TAGS[name].inherited);
    const tags = mapTags(inherited, (tag) => ({ ...tag, partial: tag.name === "secret" }));
    return declared(
      node,
      { ...NO_ANNOTATIONS, tags, terminals: [...bases.terminals, site], checks: bases.checks },
      reader,
    );
  }
  const annotation = ts.isTypeQueryNode(node) && writtenTypeOf(node, reader);
  if (annotation) return into(annotation);
  if (!isReference(node) || ts.isTypeQueryNode(node) || collectionName(node, reader))
    return { ...NO_ANNOTATIONS, terminals: [site] };
  return targetsOf(node, site, reader)
    .map((target) => follow(target, reader, [...path, site]))
    .reduce(over, NO_ANNOTATIONS);
}

/** Adds a declaration's own comment to what is written beyond it. */
function declared(node: ts.Node, beyond: Annotations, reader: Reader): Annotations {
  const { tags, description } = docOf(node, reader);
  const terminals = tags.secret
    ? beyond.terminals.map((terminal) => ({ ...terminal, secret: tags.secret }))
    : beyond.terminals;
  // A generic alias describes what it does to a type, not the value.
  const isGeneric = ts.isTypeAliasDeclaration(node) && node.typeParameters;
  const checks = allOf(tags.checkedBy).map((tag) => ({ tag, owner: node }));
  return over(
    { ...NO_ANNOTATIONS, tags, description: isGeneric ? "" : description, checks },
    { ...beyond, terminals },
  );
}

function over(near: Annotations, far: Annotations): Annotations {
  return {
    tags: { ...far.tags, ...near.tags },
    description: near.description || far.description,
    terminals: [...near.terminals, ...far.terminals],
    memberParser: near.memberParser ?? far.memberParser,
    checks: [...far.checks, ...near.checks],
    memberChecks: [...far.memberChecks, ...near.memberChecks],
  };
}

function joined(parts: readonly Annotations[]): Annotations {
  if (parts.length === 1) return parts[0] as Annotations;
  return {
    ...parts.reduce(over, NO_ANNOTATIONS),
    description: "",
    tags: joinTags(parts.map(({ tags }) => tags)),
  };
}

function alternatives(parts: readonly Annotations[]): Annotations {
  const annotations = joined(parts);
  if (parts.length === 1) return annotations;
  const { parser, ...tags } = annotations.tags;
  const { memberParser, checks, memberChecks } = annotations;
  return {
    ...annotations,
    tags,
    memberParser: parser ?? memberParser,
    checks: [],
    memberChecks: [...memberChecks, ...checks],
  };
}

/** `Other["ttl"]` has the value tags of that property, and `List[number]` those of the item. */
function followIndex(
  node: ts.IndexedAccessTypeNode,
  into: (node: ts.Node) => Annotations,
  visit: (site: Site) => Annotations,
  reader: Reader,
): Annotations {
  const owner = into(node.objectType);
  if (node.indexType.kind === ts.SyntaxKind.NumberKeyword) {
    return {
      ...itemSites(owner.terminals, reader).map(visit).reduce(over, NO_ANNOTATIONS),
      ...(isQuery(owner) && { terminals: owner.terminals }),
    };
  }
  const keys = into(node.indexType).terminals.flatMap(({ node: key }) =>
    ts.isLiteralTypeNode(key) ? ((key.literal as Partial<ts.LiteralExpression>).text ?? []) : [],
  );
  const annotationsAt = (key: string): Annotations[] =>
    owner.terminals.flatMap(({ node: parent, bindings, secret }) => {
      const element = ts.isTupleTypeNode(parent) && parent.elements[Number(key)];
      if (element) return visit({ node: element, bindings });
      const members: readonly ts.Declaration[] = ts.isTypeQueryNode(parent)
        ? (reader.checker.getTypeAtLocation(parent).getProperty(key)?.declarations ?? [])
        : membersOf(parent).filter(({ name }) => (name as ts.Identifier | undefined)?.text === key);
      return members.map((member) => {
        const tags = selectTags(
          { ...(secret && { secret }), ...docOf(member, reader).tags },
          ({ name }) => !!TAGS[name].ofValue,
        );
        const { type } = member as Partial<ts.PropertySignature>;
        const checks = allOf(docOf(member, reader).tags.checkedBy).map((tag) => ({ tag }));
        return over(
          { ...NO_ANNOTATIONS, tags, checks },
          type ? visit({ node: type, bindings }) : NO_ANNOTATIONS,
        );
      });
    });
  return alternatives(keys.map((key) => annotationsAt(key).reverse().reduce(over, NO_ANNOTATIONS)));
}

function isQuery({ terminals }: Annotations): boolean {
  return terminals.some(({ node }) => ts.isTypeQueryNode(node));
}
