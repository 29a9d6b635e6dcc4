// A variable's text that stands for all texts at once, and what code makes of it.
import { Opaque, type Value } from "./values.js";

/** A question that code asks about the text, or about the number or list that it made of it. */
export type Check =
  | { readonly test: "numeric" | "whole" }
  | { readonly test: ">" | ">=" | "<" | "<="; readonly of: Amount["of"]; readonly bound: number }
  | { readonly test: "pattern" | "format"; readonly value: string };

export interface Assumption {
  readonly check: Check;
  readonly holds: boolean;
  /** It was asked of a trimmed or recased copy. */
  readonly isOfCopy: boolean;
}

/** Any text that is not blank, and is none of the words that the code compares it with. */
export interface Text {
  readonly kind: "text";
  readonly trail: Trail;
  readonly isTrimmed?: boolean;
  readonly isRecased?: boolean;
}

/** The text as a number, its length, or the number of its items. */
export interface Amount {
  readonly kind: "amount";
  readonly of: "number" | "length" | "items";
  readonly text: Text;
  readonly by?: "Number" | "parseInt" | "parseFloat";
}

/** The text, split. */
export interface List {
  readonly kind: "list";
  readonly text: Text;
  readonly separator: string;
  /** What becomes of one item: none if it is dropped. It throws where the item is refused. */
  readonly each: (item: Value) => readonly Value[];
}

export type Symbolic = Text | Amount | List;

/** One way through the code: the answers that its questions got. */
export class Trail {
  readonly assumptions: Assumption[] = [];
  /** The words that the text was compared with. Each needs a run of its own. */
  readonly words: Set<string>;
  readonly #answers: readonly boolean[];

  constructor(answers: readonly boolean[], words: Set<string>) {
    this.#answers = answers;
    this.words = words;
  }

  assume(check: Check, isOfCopy: boolean): boolean {
    const key = JSON.stringify([check, isOfCopy]);
    const earlier = this.assumptions.find(
      (each) => JSON.stringify([each.check, each.isOfCopy]) === key,
    );
    if (earlier) return earlier.holds;
    const holds = this.#answers[this.assumptions.length] ?? true;
    this.assumptions.push({ check, holds, isOfCopy });
    return holds;
  }
}

export function decide({ trail, isTrimmed, isRecased }: Text, check: Check): boolean {
  return trail.assume(check, !!(isTrimmed ?? isRecased));
}

export interface Exploration<T> {
  readonly paths: readonly { readonly result: T; readonly assumptions: readonly Assumption[] }[];
  readonly words: readonly string[];
}

const MOST_PATHS = 64;

/** Runs a function of a text once for each way in which its questions can be answered. */
export function explore<T>(run: (text: Text) => T): Exploration<T> {
  const words = new Set<string>();
  const pending: boolean[][] = [[]];
  const paths = [];
  for (const given of pending) {
    if (pending.length > MOST_PATHS) throw new Opaque();
    const trail = new Trail(given, words);
    paths.push({ result: run({ kind: "text", trail }), assumptions: trail.assumptions });
    const answers = trail.assumptions.map(({ holds }) => holds);
    for (let at = given.length; at < answers.length; at++)
      pending.push([...answers.slice(0, at), false]);
  }
  return { paths, words: [...words].filter((word) => word.trim()) };
}
