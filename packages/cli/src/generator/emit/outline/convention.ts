import type { Row } from "../rows.js";
import type { Note } from "../words.js";

/** Something that a document explains once, before its variables. */
export interface Convention {
  /** The explanation, or "" if no variable needs it. */
  readonly legend: string;
  /** What a variable has still to say: that it follows the convention, or that it does not. */
  readonly noteOn: (row: Row) => Note | undefined;
  /** The other names of a variable that the explanation accounts for. */
  readonly namesOf?: (row: Row) => readonly string[];
}

/** Whether so many have a trait that it is shorter to mark those that lack it. */
export function isUsual(rows: readonly Row[], has: (row: Row) => boolean): boolean {
  const count = rows.filter(has).length;
  return count > 1 && count >= 0.8 * rows.length;
}

/** Ends a sentence about all variables. */
export function unlessMarked(hasExceptions: boolean): string {
  return hasExceptions ? ", except where noted" : "";
}
