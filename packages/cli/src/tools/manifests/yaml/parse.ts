// The only user of the yaml package's parser.
import * as yaml from "yaml";
import { UsageError } from "../../../support/diagnostics.js";
import type { TextFile } from "../files.js";
import { faultIn, UNRENDERED } from "./faults.js";
import { oneOrMore, type Node } from "./nodes.js";

const MAX_DEPTH = 200;
const MAX_ALIASED = 1_000_000;
const TYPED = /^tag:yaml\.org,2002:(int|float|bool|null)$/;

interface Walk extends TextFile {
  readonly lines: yaml.LineCounter;
  /** Each with the number of values in it. The package's own look-up reads the whole document. */
  readonly anchors: Map<string, { node: Node; size: number }>;
  /** The values so far, counting an alias as all that it stands for. */
  count: number;
  /** How many more values aliases may stand for. */
  allowance: number;
}

/** The documents of a file. */
export function parseYaml(file: TextFile): Node[] {
  const lines = new yaml.LineCounter();
  const allowance = Math.max(MAX_ALIASED, file.text.length);
  const walk: Walk = { ...file, lines, anchors: new Map(), count: 0, allowance };
  // Scalars get their types later, by each platform's rules. The check of keys takes quadratic time.
  const composer = new yaml.Composer({ schema: "failsafe", uniqueKeys: false, logLevel: "silent" });
  const documents: Node[] = [];
  try {
    for (const document of composer.compose(new yaml.Parser(lines.addNewLine).parse(file.text))) {
      refuseErrors(walk, document.errors);
      walk.anchors.clear();
      documents.push(convert(walk, document.contents, document.range[0], 0));
    }
  } catch (error) {
    if (error instanceof RangeError) throw new UsageError(`${file.label}: it is nested too deeply`);
    throw error;
  }
  refuseErrors(walk, composer.streamInfo().errors);
  return documents;
}

function refuseErrors(walk: Walk, [error]: readonly yaml.YAMLError[]): void {
  if (!error) return;
  // What is still open at the end of the file is reported past its last line.
  const at = Math.min(error.pos[0], walk.text.trimEnd().length);
  const { offset, message } = faultIn(walk.text, error.code, at);
  throw errorAt(walk, offset, message);
}

function errorAt({ label, lines }: Walk, offset: number, message: string): UsageError {
  const { line, col } = lines.linePos(offset);
  return new UsageError(`${label}:${line}:${col}: ${message}`);
}

/** `offset` is where its key stands, or else the node itself. */
function convert(walk: Walk, from: yaml.ParsedNode | null, offset: number, depth: number): Node {
  if (depth > MAX_DEPTH) throw errorAt(walk, offset, `exceeds the nesting limit of ${MAX_DEPTH}`);
  const place = `${walk.label}:${walk.lines.linePos(depth || !from ? offset : from.range[0]).line}`;
  if (!from) return { kind: "scalar", place, text: "", isBare: true };
  if (yaml.isAlias(from)) return aliased(walk, from, place);
  const before = walk.count++;
  const { tag } = from;
  let node: Node;
  if (yaml.isMap(from)) {
    node = { kind: "mapping", place, tag, entries: entriesIn(walk, from, depth + 1) };
  } else if (yaml.isSeq(from)) {
    const items = from.items.map((item) => convert(walk, item, item.range[0], depth + 1));
    node = { kind: "list", place, tag, items };
  } else {
    const isBare = tag && tag !== "!override" ? TYPED.test(tag) : from.type === "PLAIN";
    node = { kind: "scalar", place, tag, text: from.source, isBare };
  }
  if (from.anchor) walk.anchors.set(from.anchor, { node, size: walk.count - before });
  return node;
}

function aliased(walk: Walk, { source, range: [offset] }: yaml.Alias.Parsed, place: string): Node {
  const anchor = walk.anchors.get(source);
  if (!anchor)
    throw errorAt(
      walk,
      offset,
      "an alias has no anchor before it; quote a value that starts with *",
    );
  walk.count += anchor.size;
  walk.allowance -= anchor.size;
  if (walk.allowance < 0)
    throw errorAt(walk, offset, "aliases multiply past the limit of 1,000,000 values");
  return { ...anchor.node, place };
}

function entriesIn(walk: Walk, from: yaml.YAMLMap.Parsed, depth: number): Map<string, Node> {
  const entries = new Map<string, Node>();
  const own = new Map<string, string>();
  for (const pair of from.items) {
    const offset = (pair.key as yaml.ParsedNode | null)?.range[0] ?? from.range[0];
    const key = convert(walk, pair.key, offset, depth);
    // `{{ name }}` is YAML too: a mapping whose key is a mapping.
    if (key.kind !== "scalar")
      throw walk.text.startsWith("{{", offset - 1) || walk.text.startsWith("{{", offset)
        ? errorAt(walk, from.range[0], UNRENDERED)
        : errorAt(walk, offset, "a key must be text");
    const value = convert(walk, pair.value, offset, depth);
    if (key.isBare && key.text === "<<") {
      // A mapping's own keys win, and then the first of the merged ones.
      for (const merged of [...oneOrMore(value)].reverse()) {
        if (merged.kind !== "mapping") throw errorAt(walk, offset, "<< can merge only mappings");
        for (const [name, node] of merged.entries) if (!own.has(name)) entries.set(name, node);
      }
    } else {
      const repeats = own.get(key.text);
      entries.set(key.text, repeats ? { ...value, repeats } : value);
      own.set(key.text, value.place);
    }
  }
  return entries;
}
