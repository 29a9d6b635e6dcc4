// How soon the language server answers a keystroke, and whether it keeps what it no longer needs.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { interfaceSource } from "./config.js";
import { afterEdit, project } from "./generator.js";
import { CLI, env, printTable, quietTime, target } from "./measure.js";

const COUNT = 200;
const ROUNDS = 15;
const WARM_UP = 100;
/** V8 goes on adding machine code for thousands of edits, which would hide a small leak. */
const INTERPRETED = ["--no-opt", "--no-sparkplug"];

/** Gives the memory that is in use after a full collection. */
const PROBE =
  "data:text/javascript,process.on('message',()=>{gc();gc();process.send(process.memoryUsage())})";

async function startEditor({ folder }, flags = []) {
  const child = spawn(process.execPath, [...flags, "--expose-gc", "--import", PROBE, CLI, "lsp"], {
    cwd: folder,
    env,
    stdio: ["pipe", "pipe", "inherit", "ipc"],
  });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const uri = pathToFileURL(path.join(folder, "src/config.ts")).href;
  const source = interfaceSource(COUNT);
  let version = 0;
  let onDiagnostics;
  const published = () => new Promise((resolve) => (onDiagnostics = resolve));
  connection.onNotification("textDocument/publishDiagnostics", (news) => {
    if (news.version === version) onDiagnostics(news.diagnostics);
  });
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
  const textDocument = { uri, languageId: "typescript", version, text: source };
  void connection.sendNotification("textDocument/didOpen", { textDocument });
  assert.deepEqual(await published(), []);

  const type = (text) =>
    void connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text }],
    });
  return {
    /** Each text is new, and has a mistake that the diagnostics must name. */
    async keystroke() {
      type(source.replace("@default 3000", `@default x${version}`));
      const [{ message }] = await published();
      assert.ok(message.includes(`"x${version - 1}"`), message);
    },
    async completion() {
      type(source.replace("/** @default", `/** @ @default x${version}`));
      const position = { line: 1, character: 7 };
      const items = await connection.sendRequest("textDocument/completion", {
        textDocument: { uri },
        position,
      });
      assert.ok(items.some(({ label }) => label === "@pattern"));
    },
    async memory() {
      child.send("");
      return (await once(child, "message"))[0];
    },
    stop() {
      connection.dispose();
      child.kill();
    },
  };
}

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

export async function benchEditor() {
  const [generated, edited] = ["editor-generated", "editor"].map((name) => project(name, COUNT));
  const rounds = { edit: [], start: [], keystroke: [], completion: [] };
  let editor;
  // A new server in each round, so that none has been warmed by more than a person's first keystrokes.
  for (let round = 0; round < ROUNDS; round++) {
    editor?.stop();
    rounds.edit.push(afterEdit(generated));
    rounds.start.push(await timed(async () => (editor = await startEditor(edited))));
    rounds.keystroke.push(await timed(editor.keystroke));
    rounds.completion.push(await timed(editor.completion));
  }
  editor.stop();
  editor = await startEditor(edited, INTERPRETED);
  const memoryAfter = async (edits) => {
    for (let count = 0; count < edits; count++)
      await (count % 10 ? editor.keystroke() : editor.completion());
    return editor.memory();
  };
  const [before, after] = [await memoryAfter(WARM_UP), await memoryAfter(1000)];
  editor.stop();

  const time = (name) => `${quietTime(rounds[name]).toFixed(0)} ms`;
  printTable(
    [`Editor, ${COUNT} variables`, "Wall time"],
    [
      ["The generator after an edit", time("edit")],
      ["From starting the server to its first diagnostics", time("start")],
      ["From a keystroke to its diagnostics", time("keystroke")],
      ["From a keystroke to the tags that fit", time("completion")],
    ],
  );
  const megabytes = ({ heapUsed, rss }) =>
    [heapUsed, rss].map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`);
  printTable(
    ["Server", "Heap in use", "Resident"],
    [
      [`After ${WARM_UP} edits`, ...megabytes(before)],
      ["After 1,000 more", ...megabytes(after)],
    ],
  );
  return [
    target(
      "Diagnostics after a keystroke, to the generator after an edit",
      quietTime(rounds.keystroke) / quietTime(rounds.edit),
      0.4,
    ),
    target(
      "The server's heap after 1,000 edits, to before",
      after.heapUsed / before.heapUsed,
      1.01,
    ),
  ];
}
