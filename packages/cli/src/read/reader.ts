import type { ts } from "ts-morph";
import type { Diagnostic, Position } from "../support/diagnostics.js";
import type { Doc } from "./comments/docs.js";
import type { Vocabulary } from "./comments/vocabulary.js";

/** The state of one reading of one program. */
export interface Reader {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly words: Vocabulary;
  readonly diagnostics: Diagnostic[];
  readonly docs: Map<ts.Node, Doc>;
  /** The files that config types are made from, whose syntax errors therefore matter. */
  readonly reached: Set<ts.SourceFile>;
  /** Something could not be understood, and a program with more in it might explain it. */
  unsure: boolean;
}

/** Where in a config type the reading is. */
export interface Context {
  readonly reader: Reader;
  /** The input file, whose imports a loader can repeat. */
  readonly source: ts.SourceFile;
  /** The nearest property, for what has no place of its own. */
  readonly at: Position;
  /** The types that contain this one. */
  readonly ancestors: readonly ts.Type[];
}

export function positionOf(node: ts.Node): Position {
  return positionIn(node.getSourceFile(), node.getStart(), node.end);
}

export function positionIn(file: ts.SourceFile, start: number, end: number): Position {
  return { file: file.fileName, text: file.text, start, end };
}
