// What the server asks about a file. TypeScript and .env files each answer in their own way.
import type { CompletionItem, InlayHint } from "vscode-languageserver";
import type { Diagnostic, Fix, Position } from "../../support/diagnostics.js";
import type { OpenFile } from "../workspace/open-files.js";
import type { Study } from "../workspace/study.js";
import type { Workspace } from "../workspace/workspace.js";

/** An open file, with the projects that serve it. */
export interface Subject {
  readonly file: OpenFile;
  readonly studies: readonly Study[];
  readonly workspace: Workspace;
}

export type Placed = Diagnostic & { readonly at: Position };

/** A fix, worked out. */
export interface Change {
  readonly title: string;
  readonly edits: readonly { readonly at: Position; readonly text: string }[];
}

export interface Explanation {
  readonly at: Position;
  readonly markdown: string;
}

export interface Language {
  readonly studies: (file: OpenFile, workspace: Workspace) => Study[];
  /** Those of a source may stand in the other files of its config. */
  readonly diagnose: (subject: Subject) => Placed[];
  readonly mend: (subject: Subject, diagnostic: Placed, fix: Fix) => Change | undefined;
  readonly complete: (subject: Subject, offset: number) => CompletionItem[];
  readonly explain: (subject: Subject, offset: number) => Explanation | undefined;
  readonly define: (subject: Subject, offset: number) => Position[];
  readonly hint: (subject: Subject, start: number, end: number) => InlayHint[];
}

export function placeIn({ path, document }: OpenFile, start: number, end: number): Position {
  return { file: path, text: document.getText(), start, end };
}

export function replacing(at: Position, text: string): Change {
  return { title: `Change to ${text.trim()}`, edits: [{ at, text }] };
}
