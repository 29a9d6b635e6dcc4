// What an editor asks about a place in a file. The compiler's objects stay inside this folder.
import { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import type { Reader } from "../comments/reader.js";
import { positionOf } from "../program/positions.js";
import { isTypeDeclaration, type TypeDeclaration } from "../types/sites.js";

/** One file of a reading. */
export interface View {
  readonly reader: Reader;
  readonly file: ts.SourceFile;
}

export type Documented = TypeDeclaration | ts.PropertySignature | ts.PropertyDeclaration;

export function isDocumented(node: ts.Node): node is Documented {
  return isTypeDeclaration(node) || ts.isPropertySignature(node) || ts.isPropertyDeclaration(node);
}

export function nameOfNode(node: Documented): Position {
  return positionOf(node.name ?? node);
}

/** The files that the config types are made from. */
export function viewsIn(reader: Reader, sources: readonly string[]): View[] {
  const own = sources.flatMap((source) => reader.program.getSourceFile(source) ?? []);
  return [...new Set([...own, ...reader.reached])].map((file) => ({ reader, file }));
}

export function wholeOf({ file }: View): Position {
  return { file: file.fileName, text: file.text, start: 0, end: file.text.length };
}

/** The token that holds an offset, or that follows the comment or white space which does. */
export function tokenAt({ file }: View, offset: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    const next = children.find(({ end }) => end > offset) ?? children.at(-1);
    if (!next) return node;
    node = next;
  }
}
