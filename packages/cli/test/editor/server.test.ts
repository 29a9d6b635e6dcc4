import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI } from "../project.js";
import { config, editors, Server } from "./client.js";

const editor = editors();

const SOURCE = `import type { Db } from "./db.js";
/** @parser parse */
type Point = { x: number };
export const parse = (text: string): Point => ({ x: Number(\`\${text}\`) });
/** 😀 @dotenv literal @prefix APP */
export interface Config extends Pick<Db, "host"> {
  /**
   * @defaultWhen STAGE=dev|live&!HOST "https://a" @expand
   * @format url
   */
  url?: string; // note
  stage: "dev" | "live";
  store: { /** @default a */ kind: "a" } | { kind: "b"; at: Point[] };
}
`;
const ENV = `# 😀\nexport APP_STAGE='dev' # a\nAPP_HOST="a\\n\n\${OTHER:-b}"\nAPP_STORE_AT: [1]\n`;

async function askAll(document) {
  const context = { diagnostics: [] };
  await Promise.all([
    ...["completion", "hover", "definition"].map((method) => document.ask(method)),
    document.ask("inlayHint", { range: document.whole }),
    document.ask("codeAction", { range: document.whole, context }),
  ]);
}

test.for([
  ["src/config.ts", SOURCE, 5],
  [".env", ENV, 1],
])(
  "each request is answered while %s is typed, with no fault in the log",
  async ([name, text, step]) => {
    const { open } = await editor({
      "src/config.ts": SOURCE,
      "src/db.ts": "export interface Db { host: string }",
    });
    const document = open(name, "");
    for (let at = 0; at < text.length; at += step) {
      const restOfFile = text.slice(text.indexOf("\n", at));
      await askAll(document.type(`${text.slice(0, at)}‸${at % 2 ? "" : restOfFile}`));
      expect((await document.problems()).filter((each) => each.includes("crashed"))).toEqual([]);
    }
    expect(await document.type(text).problems()).toEqual([]);
  },
);

test("no input ends it", async () => {
  const { open, server } = await editor({ "src/config.ts": SOURCE });
  const source = open();
  const texts = [
    "\0\0\ufffd\ud800/** @‸",
    config(`a: ${"{ a: ".repeat(20_000)}/** @‸ */`),
    config(`/** @pattern ^(a+)+$ @default ${"a".repeat(60)}! */`, "a‸: string;"),
  ];
  for (const text of texts) await askAll(source.type(text));
  expect(await source.problems()).toEqual([expect.stringMatching(/^note .* took too long/)]);
  server.tell("textDocument/didOpen", {
    textDocument: { uri: "untitled:1", version: 1, text: "@" },
  });
  server.tell("textDocument/didOpen", { textDocument: { uri: "file://%", version: 1, text: "@" } });
  server.tell("textDocument/didChange", {});
  server.child.stdin.write("Content-Length: 3\r\n\r\n{{{");
  await source.ask("hover", { position: null }).catch(() => undefined);
  await source.ask("hover", { position: { line: 1e9, character: -1 } });
  await expect(source.ask("rename")).rejects.toThrow("Unhandled method");
  expect(await source.type(config("a: string;")).hinted()).toContain("«A»");
  // It has told of what it could not understand.
  expect(server.log.splice(0)).not.toEqual([]);
});

test("it writes nothing, and runs neither a source nor a prettier configuration", async () => {
  const trap =
    'import fs from "node:fs";\nfs.writeFileSync(new URL("ran", import.meta.url), "");\n';
  const text = `${trap}export const f = (text: string) => text;\n${config("/** @parser f @checkedBy f @default a */", "a: string;")}`;
  const { project, open } = await editor({ "src/config.ts": text, "prettier.config.js": trap });
  const before = project.list();
  for (const document of [open(), open(".env", "A=b")]) {
    await askAll(document);
    expect(await document.problems()).toEqual([]);
  }
  expect(project.list()).toEqual(before);
});

test.for([
  ["is told to", [], async (server) => (await server.ask("shutdown"), server.tell("exit")), 0],
  [
    "loses its input",
    [`--clientProcessId=${process.pid}`],
    (server) => server.child.stdin.end(),
    1,
  ],
])("it ends when it %s", async ([, args, end, status]) => {
  const server = new Server(args);
  onTestFinished(() => server.stop());
  await server.ready;
  const [[code]] = await Promise.all([once(server.child, "exit"), end(server)]);
  expect([code, server.log]).toEqual([status, []]);
});

test("no other bundle holds its code", () => {
  const folder = path.dirname(CLI);
  const holding = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(".cjs"))
    .filter((name) =>
      /vscode-languageserver|src\/editor\/|read\/cursor\//.test(
        fs.readFileSync(path.join(folder, name), "utf8"),
      ),
    );
  expect(holding).toEqual(["lsp.cjs"]);
});
