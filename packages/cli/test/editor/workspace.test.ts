import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { config, editors, eventually, LISTED } from "./client.js";

const editor = editors();

const SLIP = config("/** @defualt 1 */", "port: number;");
const FOUND = ["error [@defualt] unknown tag @defualt; did you mean @default?"];
const USES_DB = `import type { Db } from "./db.js";\n${config("db: Db;")}`;
const DB = "export interface Db {\n  /** @default 1 */\n  port: number;\n}\n";

const fixtures = path.join(import.meta.dirname, "../../../../fixtures");
const faulty = fs
  .readdirSync(fixtures)
  .filter((name) => name.startsWith("error-") && !fs.existsSync(`${fixtures}/${name}/args.json`));

test.for(faulty)("the diagnostics of %s are the generator's", async (name) => {
  const { project, open } = await editor();
  fs.cpSync(`${fixtures}/${name}/src`, project.path("src"), { recursive: true });
  const { stderr } = project.run("--check");
  const printed = stderr.match(/(?<=^src\/config\.ts:)\d+:\d+: (error|warning): .*/gm);
  const shown = (await open().diagnostics()).map(
    ({ range: { start }, severity, message }) =>
      `${start.line + 1}:${start.character + 1}: ${severity === 1 ? "error" : "warning"}: ${message}`,
  );
  expect(shown).toEqual(printed);
});

test("places count as the editor does, after a byte-order mark, CRLF and emoji", async () => {
  const text = `\ufeff/** 😀 @prefx A */\r\n${config("/** 𝒜😀 @defualt 1 */", "port: number;").replaceAll("\n", "\r\n")}`;
  const source = (await editor({ "src/config.ts": "" })).open("src/config.ts", text);
  expect(await source.problems()).toEqual([expect.stringContaining("[@prefx]"), ...FOUND]);
});

test("an imported file's unsaved text stands in for the disk until it is closed", async () => {
  const { open, publishedFor } = await editor({ "src/config.ts": USES_DB, "src/db.ts": DB });
  expect(await open().problems()).toEqual([]);
  const db = open("src/db.ts");
  expect(await db.type(DB.replace("default", "defualt")).problems()).toEqual(FOUND);
  await db.type(DB.replace("Db", "Database")).ask("hover");
  await eventually(() => publishedFor("src/config.ts")[0]?.message).toContain("db needs Db");
  db.close();
  await eventually(() => publishedFor("src/config.ts")).toEqual([]);
  expect(publishedFor("src/db.ts")).toEqual([]);
});

test("a change on the disk shows with no word from the editor, also in a file that is not open", async () => {
  const { project, open, publishedFor } = await editor({
    "src/config.ts": USES_DB,
    "src/db.ts": DB,
  });
  const source = open();
  await source.diagnostics();
  project.write("src/db.ts", DB.replace("default", "defualt"));
  await eventually(() => publishedFor("src/db.ts")).toHaveLength(1);
  project.write("package.json", {});
  await eventually(() => publishedFor("src/db.ts")).toEqual([]);
});

test("files that have never been saved count, under a glob too", async () => {
  const envgen = { files: ["src/*config.ts"] };
  const { open } = await editor({
    "package.json": { envgen },
    "src/a-config.ts": "export interface A { a: string }",
  });
  await open("src/a-config.ts").diagnostics();
  open("src/db.ts", DB);
  expect(await open("src/config.ts", USES_DB + SLIP).problems()).toEqual(FOUND);
});

test("other files get nothing, those that a source imports for its code included", async () => {
  const source = `export { helper } from "./helper.js";\n${config("a: string;")}`;
  const { open, publishedFor } = await editor({ "src/config.ts": source, "src/helper.ts": "" });
  const names = ["src/helper.ts", "src/other.ts", "src/env.d.ts", ".envrc", "src/app.env.js"];
  for (const name of names) {
    const other = open(name, SLIP.replace("@", "@‸"));
    expect([await other.labels(), await other.hinted()]).toEqual([[], SLIP]);
  }
  await open().diagnostics();
  expect(names.filter(publishedFor)).toEqual([]);
});

test("a loader's header names its source, and the options that it was written with", async () => {
  const text = `export interface Settings {\n  /** @yaml N */\n  a: string;\n}\nexport interface All { s: Settings }`;
  const { project, open } = await editor({ "package.json": {}, "my src/config.ts": text });
  const source = open("my src/config.ts");
  expect(await source.hinted()).toBe(text);
  const flags = ["--type=Settings", "--prefix=IT'S", "--separator=--naming", "--tag=env=yaml"];
  project.run("my src/config.ts", "--out-dir=.out/deep", "--runtime=slim", ...flags);
  await eventually(() => source.hinted()).toContain("a: string; «IT'S_N»\n");
});

test("a type that --type left out is no config type, unless none is left", async () => {
  const text = `${config("a: string;")}export interface Other { b: () => void }`;
  const { project, open } = await editor({ "package.json": {}, "src/config.ts": text });
  project.generate("--type=Config", "--runtime=slim");
  const source = open();
  expect(await source.problems()).toEqual([]);
  expect(await source.type(SLIP.replace("Config", "Renamed")).problems()).toEqual(FOUND);
});

test("an option in package.json wins over that of a loader which has fallen behind", async () => {
  const { project, open } = await editor({ "src/config.ts": config("a: string;") });
  project.generate("--prefix=OLD", "--runtime=slim");
  const source = open();
  expect(await source.hinted()).toContain("«OLD_A»");
  project.write("package.json", { envgen: { ...LISTED.envgen, prefix: "NEW" } });
  await eventually(() => source.hinted()).toContain("«NEW_A»");
});

test("listed files that have no loader are read with those that have", async () => {
  const envgen = { files: ["src/*.ts"] };
  const files = {
    "package.json": { envgen },
    "src/config.ts": config("a: string;"),
    "src/code.ts": "",
  };
  const { project, open } = await editor(files);
  project.run("--prefix=APP", "--runtime=slim");
  expect(await open("src/code.ts").problems()).toEqual([]);
  expect(await open("src/code.ts", DB).hinted()).toContain("«APP_PORT»");
});

test("a source with no package, tsconfig or workspace is served if it has a loader", async () => {
  const { project, open } = await editor(
    { "src/config.ts": config("port: number;") },
    { folder: null },
  );
  project.remove("package.json");
  project.generate("--runtime=slim");
  expect(await open("src/config.ts", SLIP).problems()).toEqual(FOUND);
  expect(await open("src/.env", "PORT=x").problems()).toHaveLength(1);
});

test("in a monorepo each package has its own settings, and a shared type serves them all", async () => {
  const app = (name, type) => ({
    [`apps/${name}/package.json`]: { envgen: { ...LISTED.envgen, prefix: name.toUpperCase() } },
    [`apps/${name}/src/config.ts`]: USES_DB.replace("./db.js", "shared").replace(
      "db: Db;",
      `db: Db; size: ${type};`,
    ),
  });
  const { project, open, publishedFor } = await editor({
    "package.json": { workspaces: ["apps/*", "shared"] },
    "shared/package.json": { name: "shared", exports: "./db.ts" },
    "shared/db.ts": DB,
    ...app("api", "number"),
    ...app("web", "string"),
  });
  fs.mkdirSync(project.path("node_modules"));
  fs.symlinkSync(project.path("shared"), project.path("node_modules/shared"));
  const db = open("shared/db.ts");
  expect(await db.hinted()).toContain("«API_DB_PORT, WEB_DB_PORT»");
  expect(await db.type(DB.replace("default", "defualt")).problems()).toEqual(FOUND);
  const text = "API_SIZE=x\nWEB_SIZE=x\nWEB_DB_PORT=x";
  open(".env", text);
  expect(await open("apps/api/.env", text).problems()).toEqual([
    expect.stringContaining("API_SIZE"),
  ]);
  expect(await open("apps/web/.env", text).problems()).toEqual([
    expect.stringContaining("WEB_DB_PORT"),
  ]);
  expect(publishedFor(".env")).toBeUndefined();
});

test("a project that is opened through a link is told of under the editor's own paths", async () => {
  const files = {
    "real/package.json": LISTED,
    "real/src/config.ts": USES_DB,
    "real/src/db.ts": DB,
  };
  const { project, open } = await editor({ "package.json": {}, ...files });
  fs.symlinkSync(project.path("real"), project.path("link"));
  expect(await open("link/src/db.ts", DB.replace("default", "defualt")).problems()).toEqual(FOUND);
});

test.for([
  [
    "an unknown option",
    { "package.json": { envgen: { ...LISTED.envgen, prefx: "A" } } },
    /unknown key "envgen.prefx"/,
  ],
  [
    "a listed file that is gone",
    { "package.json": { envgen: { files: ["src/config.ts", "gone.ts"] } } },
    /^cannot read gone.ts/,
  ],
  [
    "a broken tsconfig",
    { "tsconfig.json": { extends: "./gone.json" } },
    /^tsconfig.json: .*gone.json/,
  ],
  ["no config type", { "src/config.ts": "export const a = 1;\n" }, /^no config type found/],
])("%s is an error on the source's first line", async ([, files, message]) => {
  const { open } = await editor({ "src/config.ts": config("a: string;"), ...files });
  expect(await open().diagnostics()).toMatchObject([
    { severity: 1, range: { start: { line: 0 } }, message: expect.stringMatching(message) },
  ]);
});
