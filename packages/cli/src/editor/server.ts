// Wires the protocol. Each answer is a function of a file and of the projects that serve it.
import {
  CodeActionKind,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type InitializeResult,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { VERSION } from "../support/build-info.js";
import { crashReport } from "../support/crash.js";
import { served, type Served } from "./languages.js";
import { definitions, hover, quickFixes } from "./protocol.js";
import { Publisher } from "./publisher.js";
import { pathOfUri } from "./workspace/open-files.js";
import { Workspace } from "./workspace/workspace.js";

/** Long enough for the keystrokes that waited behind a check to arrive together. */
const SETTLE_MS = 20;
/** The disk is polled, since not every editor watches files. */
const POLL_MS = 1000;

const INITIALIZED: InitializeResult = {
  serverInfo: { name: "envgen", version: VERSION },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    // Editors do not complete inside comments unasked, except after these.
    completionProvider: { triggerCharacters: ["@", " ", "=", "|", "&", "!", ".", ","] },
    hoverProvider: true,
    definitionProvider: true,
    inlayHintProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  },
};

export function serve(connection: Connection): void {
  const workspace = new Workspace();
  const publisher = new Publisher(workspace);
  const documents = new TextDocuments(TextDocument);
  let client: ClientCapabilities = {};

  /** One thing at a time, on a workspace that is up to date. A fault goes to the log, and ends nothing. */
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(action: () => T): Promise<T | undefined> =>
    (last = last
      .then(() => workspace.catchUp())
      .then(action)
      .catch((error: unknown) => void connection.console.error(crashReport(error))));

  const about = async <T>(
    { uri }: TextDocumentIdentifier,
    answer: (subject: Served) => T,
  ): Promise<NonNullable<T> | null> =>
    (await inTurn(() => {
      const file = workspace.files.withUri(uri);
      const subject = file && served(file, workspace);
      return subject && answer(subject);
    })) ?? null;
  const atCursor =
    <T>(answer: (subject: Served, offset: number) => T) =>
    ({ textDocument, position }: TextDocumentPositionParams) =>
      about(textDocument, (subject) => answer(subject, subject.file.document.offsetAt(position)));

  let timer: NodeJS.Timeout | undefined;
  const publishIn = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      publishIn(POLL_MS);
      if (workspace.files.all.length || delay < POLL_MS)
        void inTurn(() => publish(delay === POLL_MS));
    }, delay);
  };
  const publish = (isPoll: boolean): void => {
    const news = publisher.news();
    if (!news) return;
    for (const each of news) connection.sendDiagnostics(each).catch(() => undefined);
    // An editor asks again by itself only about the file that is being edited.
    if (client.workspace?.inlayHint?.refreshSupport && (isPoll || workspace.files.all.length > 1))
      connection.languages.inlayHint.refresh().catch(() => undefined);
  };

  const pathsOf = (folders: readonly { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => pathOfUri(uri) ?? []);
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    workspace.changeFolders(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])));
    client = capabilities;
    return INITIALIZED;
  });
  connection.onInitialized(() => {
    if (!client.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      workspace.changeFolders(pathsOf(added), pathsOf(removed));
    });
  });
  documents.onDidOpen(({ document }) => workspace.open(document));
  documents.onDidChangeContent(() => publishIn(SETTLE_MS));
  documents.onDidClose(({ document }) => {
    workspace.close(document.uri);
    publishIn(SETTLE_MS);
  });

  connection.onCompletion(
    atCursor((subject, offset) => subject.language.complete(subject, offset)),
  );
  connection.onHover(atCursor(hover));
  connection.onDefinition(atCursor(definitions));
  connection.onCodeAction(({ textDocument, range }) =>
    about(textDocument, (subject) => quickFixes(subject, range)),
  );
  connection.languages.inlayHint.on(({ textDocument, range }) =>
    about(textDocument, (subject) => {
      const { document } = subject.file;
      return subject.language.hint(
        subject,
        document.offsetAt(range.start),
        document.offsetAt(range.end),
      );
    }),
  );
  documents.listen(connection);
  connection.listen();
}
