import type { Position } from "../../support/diagnostics.js";
import { placeIn, type Explanation, type Subject } from "../answers/answers.js";
import { describeVariables } from "../answers/describe.js";
import { lineEnd, lineStart, touches } from "../answers/ranges.js";
import { isInsideValue, readEntries } from "./env-file.js";
import { Variables, type Variable } from "./variables.js";

/** Of an assignment, which may be commented out as in a template, or of a reference. */
const NAME = /(?<=^[\s#]{0,20}(?:export +)?)[\w.-]+(?=\s*[=:]|\s*$)|(?<=\$\{?)\w+/g;

/** It never shows the value. */
export function explain(subject: Subject, offset: number): Explanation | undefined {
  const named = namedAt(subject, offset);
  return named && { at: named.at, markdown: describeVariables(named.variables) };
}

export function define(subject: Subject, offset: number): Position[] {
  return (
    namedAt(subject, offset)?.variables.flatMap(({ lineage }) => lineage.at(-1)?.at ?? []) ?? []
  );
}

function namedAt(
  subject: Subject,
  offset: number,
): { at: Position; variables: Variable[] } | undefined {
  const { file } = subject;
  const text = file.document.getText();
  if (isInsideValue(file, readEntries(file), offset)) return undefined;
  const start = lineStart(text, offset);
  for (const { 0: name, index } of text.slice(start, lineEnd(text, offset)).matchAll(NAME)) {
    const at = placeIn(file, start + index, start + index + name.length);
    const variables = touches(at, offset) ? new Variables(subject).named(name) : [];
    if (variables.length) return { at, variables };
  }
  return undefined;
}
