import type { ts } from "ts-morph";
import type { Diagnostic } from "../../../support/diagnostics.js";
import type { Doc } from "./docs.js";
import type { Vocabulary } from "./vocabulary.js";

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

/** For a look at types that are no part of a config, whose mistakes are then no errors. */
export function readerAside(reader: Reader): Reader {
  return { ...reader, diagnostics: [], docs: new Map(), reached: new Set() };
}
