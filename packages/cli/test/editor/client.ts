// An editor's side of the protocol, against the built command. In a text, ‸ marks the cursor.
import { spawn } from "node:child_process";
import os from "node:os";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, vi } from "vitest";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI, Project } from "../project.js";

const CURSOR = "‸";

export const LISTED = { type: "module", envgen: { files: ["src/config.ts"] } };

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 10 });

export class Server {
  published = new Map();
  log = [];

  constructor(args = ["--stdio"]) {
    this.child = spawn(process.execPath, [CLI, "lsp", ...args], { cwd: os.tmpdir(), env: {} });
    this.child.stderr.on("data", (data) => this.log.push(`${data}`));
    this.connection = createProtocolConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (news) => {
      this.published.set(news.uri, news);
    });
    this.connection.onNotification("window/logMessage", ({ message }) => this.log.push(message));
    this.connection.listen();
    const capabilities = { workspace: { workspaceFolders: true } };
    this.ready = this.ask("initialize", {
      processId: process.pid,
      rootUri: null,
      capabilities,
    }).then(() => this.connection.sendNotification("initialized", {}));
  }

  ask = (method, parameters) => this.connection.sendRequest(method, parameters);
  tell = (method, parameters) => void this.connection.sendNotification(method, parameters);

  stop() {
    this.connection.dispose();
    this.child.kill();
  }
}

/** One server for a file of tests, which gives each a workspace of its own. A line in its log fails the test. */
export function editors() {
  let server;
  afterAll(() => server?.stop());
  return async (files, { folder = "" } = {}) => {
    await (server ??= new Server()).ready;
    const project = new Project({ "package.json": LISTED, ...files });
    const folders = folder === null ? [] : [{ uri: uriIn(project, folder), name: "" }];
    const change = (event) => server.tell("workspace/didChangeWorkspaceFolders", { event });
    const documents = [];
    change({ added: folders, removed: [] });
    onTestFinished(() => {
      for (const document of documents) document.close();
      change({ added: [], removed: folders });
      expect(server.log.splice(0)).toEqual([]);
    });
    const open = (name = "src/config.ts", text = project.read(name)) => {
      documents.push(new Document(server, project, uriIn(project, name), text));
      return documents.at(-1);
    };
    const publishedFor = (name) => server.published.get(uriIn(project, name))?.diagnostics;
    return { project, open, publishedFor, server };
  };
}

const uriIn = (project, name) => pathToFileURL(project.path(name)).href;

/** Versions never repeat, so diagnostics from before a document was reopened are not taken for new. */
let version = 0;

class Document {
  constructor(server, project, uri, text) {
    Object.assign(this, { server, project, uri });
    this.#set(text);
    const textDocument = { uri, languageId: "", version: this.version, text: this.text };
    server.tell("textDocument/didOpen", { textDocument });
  }

  #set(text) {
    this.version = ++version;
    this.text = text.replace(CURSOR, "");
    this.model = TextDocument.create(this.uri, "", 0, this.text);
    this.position = this.model.positionAt(text.indexOf(CURSOR));
  }

  type(text) {
    this.#set(text);
    const textDocument = { uri: this.uri, version: this.version };
    this.server.tell("textDocument/didChange", {
      textDocument,
      contentChanges: [{ text: this.text }],
    });
    return this;
  }

  close = () => this.server.tell("textDocument/didClose", { textDocument: { uri: this.uri } });

  ask(method, parameters = { position: this.position }) {
    const textDocument = { uri: this.uri };
    return this.server.ask(`textDocument/${method}`, { textDocument, ...parameters });
  }

  get whole() {
    return { start: { line: 0, character: 0 }, end: this.model.positionAt(this.text.length) };
  }

  /** Those of its present text. */
  async diagnostics() {
    const last = () => this.server.published.get(this.uri);
    await vi.waitUntil(() => last()?.version === this.version, { timeout: 60_000, interval: 5 });
    return last().diagnostics;
  }

  /** Each as "severity [the marked text] message". */
  async problems() {
    return (await this.diagnostics()).map(
      ({ severity, range, message }) =>
        `${["", "error", "warning", "note"][severity]} [${this.model.getText(range)}] ${message}`,
    );
  }

  items = async () => (await this.ask("completion")) ?? [];
  labels = async () => (await this.items()).map(({ label }) => label);
  hover = async () => (await this.ask("hover"))?.contents.value;

  /** The text after taking a completion. */
  async completed(label) {
    const item = (await this.items()).find((each) => each.label === label);
    return item && TextDocument.applyEdits(this.model, [item.textEdit]);
  }

  /** The text after each quick fix, by its title. */
  async fixes() {
    const actions = await this.ask("codeAction", {
      range: this.whole,
      context: { diagnostics: [] },
    });
    const apply = ({ changes }) => TextDocument.applyEdits(this.model, changes[this.uri] ?? []);
    return Object.fromEntries(actions.map(({ title, edit }) => [title, apply(edit)]));
  }

  /** The text with each inlay hint in it. */
  async hinted(range = this.whole) {
    const hints = (await this.ask("inlayHint", { range })) ?? [];
    const edits = hints.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: ` «${label}»`,
    }));
    return TextDocument.applyEdits(this.model, edits);
  }

  /** Each as "file:line:column", from 1. */
  async definitions() {
    return ((await this.ask("definition")) ?? []).map(({ uri, range: { start } }) => {
      const file = fileURLToPath(uri).slice(this.project.folder.length + 1);
      return `${file}:${start.line + 1}:${start.character + 1}`;
    });
  }
}

/** A source whose config type has these lines. */
export const config = (...lines) =>
  `export interface Config {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
