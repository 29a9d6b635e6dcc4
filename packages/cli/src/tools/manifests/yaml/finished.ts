// The yaml package keeps all of a document's tokens until its end, at a hundred times their text's size.
// So the items that are finished are taken out while the rest is still being parsed.
import { Composer, CST, isCollection, Parser } from "yaml";
import { storeItems } from "./convert.js";
import { OPTIONS, refuseErrors, type Walk } from "./walk.js";

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

/** From the outermost collection in, which is the order of the text, and so of its anchors. */
export function storeFinished(
  walk: Walk,
  stack: readonly CST.Token[],
  directives: readonly CST.Token[],
): void {
  const [document] = stack as [CST.Document];
  // Directives need a `---` after them.
  const start = document.start.filter(({ type }) => type === "doc-start" || type === "newline");
  for (const [depth, open] of stack.entries()) {
    if (!CST.isCollection(open)) continue;
    const ahead = walk.itemsAhead.get(open) ?? { start: open.offset, addresses: [], size: 0 };
    const finished = takeFinished(open, start);
    if (!finished.length) continue;
    for (const { errors, contents } of new Composer(OPTIONS).compose([
      ...directives,
      ...finished,
    ])) {
      refuseErrors(walk, errors);
      const before = walk.count;
      if (isCollection(contents)) ahead.addresses.push(storeItems(walk, contents, depth));
      ahead.size += walk.count - before;
    }
    walk.itemsAhead.set(open, ahead);
  }
}

/** Takes all items but the last out of an open collection, and gives them as a document of their own. */
function takeFinished(open: Collection, documentStart: readonly CST.SourceToken[]): CST.Token[] {
  const last: CST.CollectionItem | undefined = open.items.at(-1);
  const first = last && (last.start[0] ?? last.key ?? last.sep?.[0] ?? last.value);
  if (!first || open.items.length < 2) return [];
  const finished = { ...open };
  if (finished.type === "flow-collection") {
    // The item that stays becomes the first, which has no comma before it.
    const comma = last.start.find(({ type }) => type === "comma");
    if (!comma) return [];
    const isMap = finished.start.source === "{";
    finished.end = [
      { ...comma, type: isMap ? "flow-map-end" : "flow-seq-end", source: isMap ? "}" : "]" },
    ];
    Object.assign(comma, { type: "space", source: " " });
  }
  finished.items = open.items.splice(0, open.items.length - 1);
  open.offset = first.offset;

  // A parser completes a collection when it closes it.
  const closer = new Parser();
  closer.stack = [
    { type: "document", offset: finished.offset, start: [...documentStart] },
    finished,
  ];
  return [...closer.end()];
}
