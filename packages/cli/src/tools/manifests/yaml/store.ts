// Keeps a file's values outside the heap, and makes nodes of only those that are asked for.
// As objects, the values of a 16 MiB file would take several hundred megabytes.
import { errorIn, oneOrMore, type List, type Mapping, type Node } from "./nodes.js";

/** A value, without what is inside it. Only a short text stands in it; the rest is at `addresses`. */
export type Stored = readonly [
  kind: "bare" | "string" | "list" | "mapping",
  offset: number,
  textOrAddresses: string | readonly number[],
  tag?: string,
];

/** How many nodes are made at once: the documents of a file, or the items of what is read. */
const MAX_ITEMS = 300_000;

export function checkCount(count: number, at: { readonly place: string }, what: string): void {
  if (count > MAX_ITEMS) throw errorIn(at, `exceeds the limit of 300,000 ${what}`);
}

export class Store {
  readonly placeOf: (offset: number) => string;
  #bytes = Buffer.allocUnsafe(1024);
  #end = 0;

  constructor(placeOf: (offset: number) => string) {
    this.placeOf = placeOf;
  }

  /** Keeps a long text, or some of a collection's values, and gives their address. */
  put(data: string | readonly Stored[]): number {
    const line = `${JSON.stringify(data)}\n`;
    const address = this.#end;
    this.#end += Buffer.byteLength(line);
    if (this.#end > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], this.#end * 2);
    this.#bytes.write(line, address);
    return address;
  }

  get(address: number): unknown {
    return JSON.parse(this.#bytes.toString("utf8", address, this.#bytes.indexOf(10, address)));
  }

  nodeOf(stored: Stored, repeats?: string): Node {
    return new StoredNode(this, stored, repeats);
  }
}

/** It keeps nothing that it has read, so that holding a document does not hold its contents. */
class StoredNode {
  readonly #store: Store;
  readonly #stored: Stored;
  readonly repeats: string | undefined;

  constructor(store: Store, stored: Stored, repeats: string | undefined) {
    this.#store = store;
    this.#stored = stored;
    this.repeats = repeats;
  }

  get kind(): Node["kind"] {
    const [kind] = this.#stored;
    return kind === "list" || kind === "mapping" ? kind : "scalar";
  }

  get place(): string {
    return this.#store.placeOf(this.#stored[1]);
  }

  get tag(): string | undefined {
    return this.#stored[3];
  }

  get isBare(): boolean {
    return this.#stored[0] === "bare";
  }

  get text(): string {
    const [, , text] = this.#stored;
    return typeof text === "string"
      ? text
      : text.map((address) => this.#store.get(address)).join("");
  }

  get items(): List["items"] {
    return Array.from(this.#inside(1), (stored) => this.#store.nodeOf(stored));
  }

  get entries(): Mapping["entries"] {
    const entries = new Map<string, Node>();
    const own = new Set<string>();
    const inside = this.#inside(2);
    for (const key of inside) {
      const { text: name, isBare } = new StoredNode(this.#store, key, undefined);
      const repeats = own.has(name) ? entries.get(name)?.place : undefined;
      const value = this.#store.nodeOf(inside.next().value as Stored, repeats);
      if (isBare && name === "<<") {
        // A mapping's own keys win, and then the first of the merged ones.
        for (const merged of oneOrMore(value).toReversed() as Mapping[])
          for (const [each, node] of merged.entries) if (!own.has(each)) entries.set(each, node);
      } else {
        entries.set(name, value);
        own.add(name);
      }
    }
    return entries;
  }

  /** A mapping has two values for each item: its key, and then the value itself. */
  *#inside(perItem: number): Generator<Stored> {
    let count = 0;
    for (const address of this.#stored[2] as readonly number[]) {
      const values = this.#store.get(address) as Stored[];
      count += values.length / perItem;
      checkCount(count, this, "items in what is read");
      yield* values;
    }
  }
}
