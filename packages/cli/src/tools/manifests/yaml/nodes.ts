// YAML as plain data with places, after aliases and merge keys.
import { UsageError } from "../../../support/diagnostics.js";

export type Node = Scalar | List | Mapping;

interface Placed {
  /** `file:line`, of its key if it has one. */
  readonly place: string;
  readonly tag?: string | undefined;
  /** The place of an earlier value of the same key. */
  readonly repeats?: string | undefined;
}

export interface Scalar extends Placed {
  readonly kind: "scalar";
  readonly text: string;
  /** Nothing marks it as a string, so its text decides its type. */
  readonly isBare: boolean;
}

export interface List extends Placed {
  readonly kind: "list";
  readonly items: readonly Node[];
}

export interface Mapping extends Placed {
  readonly kind: "mapping";
  readonly entries: ReadonlyMap<string, Node>;
}

export function errorIn({ place }: { readonly place: string }, message: string): UsageError {
  return new UsageError(`${place}: ${message}`);
}

export function isNull(node: Node | undefined): boolean {
  return (
    !node || (node.kind === "scalar" && node.isBare && /^(|~|null|Null|NULL)$/.test(node.text))
  );
}

/** The node at a path of keys. Like `textAt`, it takes any other shape for absence. */
export function nodeAt(node: Node | undefined, ...keys: readonly string[]): Node | undefined {
  for (const key of keys) node = node?.kind === "mapping" ? node.entries.get(key) : undefined;
  return node;
}

export function textAt(node: Node | undefined, ...keys: readonly string[]): string | undefined {
  const found = nodeAt(node, ...keys);
  return found?.kind === "scalar" && !isNull(found) ? found.text : undefined;
}

/** The entries of what must be a mapping, or nothing. */
export function entriesOf(node: Node | undefined, what: string): ReadonlyMap<string, Node> {
  if (node?.kind === "mapping") return node.entries;
  if (!node || isNull(node)) return new Map();
  throw errorIn(node, `${what} must be a mapping`);
}

/** The items of what must be a list, or nothing. */
export function itemsOf(node: Node | undefined, what: string): readonly Node[] {
  if (node?.kind === "list") return node.items;
  if (!node || isNull(node)) return [];
  throw errorIn(node, `${what} must be a list`);
}

/** The items of a list, or else the node as the only one. */
export function oneOrMore(node: Node | undefined): readonly Node[] {
  if (!node || isNull(node)) return [];
  return node.kind === "list" ? node.items : [node];
}
