// What is known while one file is being read.
import * as yaml from "yaml";
import { UsageError } from "../../../support/diagnostics.js";
import type { TextFile } from "../files.js";
import { faultIn } from "./faults.js";
import { Store, type Stored } from "./store.js";

const MAX_ALIASED = 1_000_000;

// Scalars get their types later, by each platform's rules. The check of keys takes quadratic time.
export const OPTIONS = {
  schema: "failsafe",
  uniqueKeys: false,
  logLevel: "silent",
  keepSourceTokens: true,
} as const;

/** What has been stored of a value before the rest of it was parsed. */
interface Ahead {
  readonly start: number;
  readonly addresses: number[];
  /** The number of values in it. */
  size: number;
}

export interface Walk {
  readonly text: string;
  readonly store: Store;
  readonly errorAt: (offset: number, message: string) => Error;
  /** The first odd space that left the file YAML. */
  oddSpace?: string | undefined;
  /** By the collection's token. */
  readonly itemsAhead: WeakMap<object, Ahead>;
  /** By the scalar's offset. */
  readonly textsAhead: Map<number, number[]>;
  /** Each with the number of values in it. The package's own look-up reads the whole document. */
  readonly anchors: Map<string, { stored: Stored; size: number }>;
  /** The values so far, counting an alias as all that it stands for. */
  count: number;
  /** How many more values aliases may stand for. */
  allowance: number;
}

export function walkOver({ label, text }: TextFile): Walk {
  const lineStarts = new Uint32Array(lineCount(text));
  for (let line = 1; line < lineStarts.length; line++)
    lineStarts[line] = text.indexOf("\n", lineStarts[line - 1]) + 1;
  const lines = Object.assign(new yaml.LineCounter(), { lineStarts });
  return {
    text,
    store: new Store(placesIn(label, lines)),
    errorAt(offset, message) {
      const { line, col } = lines.linePos(offset);
      return new UsageError(`${label}:${line}:${col}: ${message}`);
    },
    itemsAhead: new WeakMap(),
    textsAhead: new Map(),
    anchors: new Map(),
    count: 0,
    allowance: Math.max(MAX_ALIASED, text.length),
  };
}

function placesIn(label: string, lines: yaml.LineCounter): (offset: number) => string {
  return (offset) => `${label}:${lines.linePos(offset).line}`;
}

export function lineCount(text: string): number {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export function refuseErrors(walk: Walk, [error]: readonly yaml.YAMLError[]): void {
  if (error) refuse(walk, error.code, error.pos[0]);
}

export function refuse(walk: Walk, code: yaml.ErrorCode, at: number): never {
  // What is still open at the end of the file is reported past its last line.
  const { offset, message } = faultIn(walk.text, code, Math.min(at, walk.text.trimEnd().length));
  throw walk.errorAt(offset, message);
}
