import { ts } from "ts-morph";
import { TAGS } from "../../model/tags/table.js";
import type { Tag } from "../../model/tags/tag.js";
import { readerAside, type Reader } from "../comments/reader.js";
import { annotationsOf, type Annotations } from "./annotations.js";
import { itemSites, keySites, type Site } from "./sites.js";

/** An end for a type that holds itself. */
const MAX_DEPTH = 4;

/** The tags about values on the types of a collection's items and keys, which a parser for the whole never applies. */
export function itemTags({ terminals }: Annotations, reader: Reader, depth = 0): Tag[] {
  if (depth === MAX_DEPTH) return [];
  const aside = readerAside(reader);
  const sites = [...itemSites(terminals, aside), ...keySites(terminals), ...tupleSites(terminals)];
  return sites.flatMap((site) => {
    const item = annotationsOf([site], aside);
    const tags = Object.values(item.tags).filter(({ name }) => TAGS[name].ofValue);
    return [...tags, ...item.checks.map(({ tag }) => tag), ...itemTags(item, aside, depth + 1)];
  });
}

function tupleSites(terminals: readonly Site[]): Site[] {
  return terminals.flatMap(({ node, bindings }) =>
    ts.isTupleTypeNode(node) ? node.elements.map((element) => ({ node: element, bindings })) : [],
  );
}
