// Keeps the editor's diagnostics in step: those of each open file, and of the other files of its config.
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import { groupBy } from "../support/group-by.js";
import { served } from "./languages.js";
import { asDiagnostic, distinct } from "./protocol.js";
import type { Workspace } from "./workspace/workspace.js";

export class Publisher {
  readonly #workspace: Workspace;
  /** All that the last diagnostics were made from. */
  #causes: readonly unknown[] = [];
  /** The JSON of what the editor was last told of each file. */
  #told = new Map<string, string>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /**
   * What the editor has not been told yet, or undefined if nothing has changed. A file that is not
   * served, and never was, gets nothing.
   */
  news(): PublishDiagnosticsParams[] | undefined {
    const workspace = this.#workspace;
    const { files } = workspace;
    const subjects = files.all
      .flatMap((file) => served(file, workspace) ?? [])
      .filter(({ studies }) => studies.length);
    workspace.keepOnly(subjects.flatMap(({ studies }) => studies));
    const causes = subjects.flatMap(({ file, studies }) => [
      file,
      file.document.version,
      ...studies,
    ]);
    if (
      causes.length === this.#causes.length &&
      causes.every((each, at) => each === this.#causes[at])
    )
      return undefined;
    this.#causes = causes;

    const all = subjects.flatMap((subject) => subject.language.diagnose(subject));
    const byFile = groupBy(all, ({ at }) => [at.file]);
    const byUri = groupBy([...byFile], ([file]) => [files.uriOf(file)]);
    const current = new Set([...subjects.map(({ file }) => file.document.uri), ...byUri.keys()]);
    const before = this.#told;
    this.#told = new Map();
    return [...new Set([...current, ...before.keys()])].flatMap((uri) => {
      const own = byUri.get(uri)?.flatMap(([, placed]) => placed) ?? [];
      const diagnostics = distinct(own.map((each) => asDiagnostic(each, files)));
      const version = files.withUri(uri)?.document.version;
      const news = { uri, diagnostics, ...(version !== undefined && { version }) };
      const json = JSON.stringify(news);
      if (current.has(uri)) this.#told.set(uri, json);
      return json === before.get(uri) ? [] : news;
    });
  }
}
