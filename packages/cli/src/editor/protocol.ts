// The answers, in the protocol's shapes.
import {
  CodeActionKind,
  DiagnosticSeverity,
  MarkupKind,
  type CodeAction,
  type Diagnostic,
  type Hover,
  type Location,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import type { Position } from "../support/diagnostics.js";
import type { Change, Placed } from "./answers/answers.js";
import { rangeOf } from "./answers/ranges.js";
import type { Served } from "./languages.js";
import type { OpenFiles } from "./workspace/open-files.js";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export function asDiagnostic(
  { severity, message, at, related }: Placed,
  files: OpenFiles,
): Diagnostic {
  return {
    range: rangeOf(at),
    severity: SEVERITIES[severity],
    source: "envgen",
    message,
    ...(related && {
      relatedInformation: [{ location: asLocation(related.at, files), message: related.message }],
    }),
  };
}

function asLocation(at: Position, files: OpenFiles): Location {
  return { uri: files.uriOf(at.file), range: rangeOf(at) };
}

/** Two projects, or two uses of a type, may give the same answer. */
export function distinct<T>(answers: readonly T[]): T[] {
  return [...new Map(answers.map((answer) => [JSON.stringify(answer), answer])).values()];
}

export function hover(subject: Served, offset: number): Hover | undefined {
  const found = subject.language.explain(subject, offset);
  return (
    found && {
      range: rangeOf(found.at),
      contents: { kind: MarkupKind.Markdown, value: found.markdown },
    }
  );
}

export function definitions(subject: Served, offset: number): Location[] {
  const places = subject.language.define(subject, offset);
  return distinct(places.map((at) => asLocation(at, subject.workspace.files)));
}

/** For the diagnostics on the lines of a range, since the cursor is more often on a value than on its tag. */
export function quickFixes(subject: Served, { start, end }: Range): CodeAction[] {
  const {
    language,
    file,
    workspace: { files },
  } = subject;
  const actions = language.diagnose(subject).flatMap((placed) => {
    if (!placed.fixes?.length || files.at(placed.at.file)?.real !== file.real) return [];
    const diagnostic = asDiagnostic(placed, files);
    if (diagnostic.range.end.line < start.line || diagnostic.range.start.line > end.line) return [];
    const changes = placed.fixes.flatMap((fix) => language.mend(subject, placed, fix) ?? []);
    return changes.map((change) => ({
      title: change.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      edit: { changes: editsByUri(change, files) },
    }));
  });
  return distinct(actions);
}

function editsByUri({ edits }: Change, files: OpenFiles): Record<string, TextEdit[]> {
  const byUri: Record<string, TextEdit[]> = {};
  for (const { at, text } of edits)
    (byUri[files.uriOf(at.file)] ??= []).push({ range: rangeOf(at), newText: text });
  return byUri;
}
