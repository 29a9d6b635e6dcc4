import type { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import type { Reader } from "../comments/reader.js";

/** Where in a config type the reading is. */
export interface Context {
  readonly reader: Reader;
  /** The input file, whose imports a loader can repeat. */
  readonly source: ts.SourceFile;
  /** The nearest property, for what has no place of its own. */
  readonly at: Position;
  /** The types that contain this one, level by level. A union's members share a level. */
  readonly ancestors: readonly (readonly ts.Type[])[];
}
