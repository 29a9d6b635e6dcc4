import type { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";

export function positionOf(node: ts.Node): Position {
  return positionIn(node.getSourceFile(), node.getStart(), node.end);
}

export function positionIn(file: ts.SourceFile, start: number, end: number): Position {
  return { file: file.fileName, text: file.text, start, end };
}
