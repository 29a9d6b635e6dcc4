// The command, in real repositories.
import fs from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../project.js";
import { config, Repository } from "./repository.js";

test("it reads the old imports, paths, links and options, and changes nothing", () => {
  const repository = new Repository({
    "app/package.json": { envgen: { files: ["src/**/config.ts"], prefix: "OLD" } },
    "app/tsconfig.json": { compilerOptions: { paths: { "#db": ["./src/linked/db.ts"] } } },
    "app/src/config.ts": config("db: Db", 'import type { Db } from "#db";'),
    "app/src/jobs/config.ts": "export interface Jobs { queue: string }",
    "shared one/db.ts": "export interface Db { host: string }",
  });
  repository.link("app/src/linked", "../../shared one");
  repository.commit();
  repository.write("app/package.json", { envgen: { files: ["src/**/config.ts"], prefix: "NEW" } });
  repository.write("app/tsconfig.json", { compilerOptions: { paths: { "#db": ["./src/db.ts"] } } });
  repository.write("app/src/db.ts", "export interface Db { host: string; port?: number }");
  repository.write("app/node_modules/.keep", "");
  for (const name of ["shared one", "app/src/jobs"]) repository.remove(name);
  fs.unlinkSync(repository.path("app/src/linked"));

  const state = () =>
    repository.list().map((name) => [name, fs.lstatSync(repository.path(name)).mtimeMs]);
  const before = state();
  expect(repository.changes([], "app/src")).toEqual({
    stderr: "",
    changes: ["renamed NEW_DB_HOST", "added NEW_DB_PORT", "removed OLD_QUEUE"],
  });
  expect(state()).toEqual(before);
});

test("the status says whether a change is breaking, and no code is run", () => {
  const head = "process.exit(9);\nexport const read = (text: string) => text;";
  const source = (more) => config(`/** @parser read @default x */\na: string; ${more}`, head);
  const repository = new Repository({ "src/config.ts": source("") });
  const run = (more) => (
    repository.write("src/config.ts", source(more)),
    repository.diff(["HEAD", "src/config.ts"])
  );
  expect(run("")).toEqual({
    status: 0,
    stdout: "No environment variable has changed since HEAD.\n",
    stderr: "",
  });
  expect(run("b?: string").status).toBe(0);
  expect(run("\n/** signs webhooks */\napiKey: string")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("- Set API_KEY (string): signs webhooks\n"),
  });
  expect(run("b: Missing")).toMatchObject({ status: 1, stdout: "" });
});

test.each([
  ["its source", "src/index.ts"],
  ["a build that git ignores", "dist/index.d.ts"],
])("a workspace package that offers %s is read as it was", (_, types) => {
  const db = (type) => `export interface Db { port: ${type} }`;
  const repository = new Repository({
    ".gitignore": "node_modules\ndist",
    "packages/db/package.json": { name: "@repo/db", types },
    "packages/db/src/index.ts": db("string"),
    "packages/api/package.json": {},
    "packages/api/config.ts": config("db: Db", 'import type { Db } from "@repo/db";'),
  });
  repository.write(`packages/db/${types}`, db("number"));
  repository.link("packages/api/node_modules/@repo/db", "../../../db");
  const run = () => repository.changes(["config.ts"], "packages/api");
  expect(run()).toEqual({ stderr: "", changes: ["type DB_PORT"] });
  if (types.startsWith("dist")) return;

  repository.move("packages/db", "packages/storage");
  repository.link("packages/api/node_modules/@repo/db", "../../../storage");
  expect(run().changes).toEqual(["type DB_PORT"]);
  repository.remove("packages/api/node_modules");
  repository.write("packages/api/config.ts", config("dbPort: string"));
  expect(run().changes).toEqual([]);
});

test("an installed package is read as it is now, and the last line says what that hides", () => {
  const head =
    'import type { Base } from "base";\nimport { z } from "zod";\nexport const count = z.coerce.number();';
  const source = (more) => config(`base: Base;\n/** @parser count */\nn: number`, head + more);
  const repository = new Repository({ "src/config.ts": source("") });
  repository.install("zod");
  repository.write("node_modules/base/index.d.ts", "export interface Base { a: string }");
  repository.write("src/config.ts", source("").replace("number()", "number().min(1)"));
  expect(repository.changes(["src/config.ts"])).toEqual({
    stderr: expect.stringMatching(
      /^node_modules\/base\/index.d.ts: note: this file is not in git.*\n$/,
    ),
    changes: ["type N"],
  });
  repository.write("src/config.ts", source(""));
  expect(repository.diff(["HEAD", "src/config.ts"])).toMatchObject({
    status: 0,
    stdout:
      "No change was found since HEAD, but envgen could not check `node_modules/base/index.d.ts`, which is not in git.\n",
  });
});

test("the last line names a parser that is a package's", () => {
  const repository = new Repository({
    ".gitignore": "node_modules",
    "node_modules/ms/index.d.ts": "export function ms(text: string): number;",
    "config.ts": config("/** @parser ms */\nwait: number", 'export { ms } from "ms";'),
  });
  expect(repository.diff(["HEAD", "config.ts"]).stdout).toBe(
    "No change was found since HEAD, but envgen could not check the code of the package ms.\n",
  );
});

test("a submodule is read at its commit of that time", () => {
  const shared = new Repository({ "db.ts": "export interface Db { a: string }" });
  const repository = new Repository({
    "config.ts": config("db: Db", 'import type { Db } from "./shared/db.js";'),
  });
  repository.git("submodule", "add", shared.folder, "shared");
  repository.commit();
  repository.write("shared/db.ts", "export interface Db { b: string }");
  expect(repository.changes(["config.ts"]).changes).toEqual(["added DB_B", "removed DB_A"]);
});

test("a source that has moved is followed, and one that is new is all added", () => {
  const repository = new Repository({
    "package.json": { envgen: { files: ["other.ts"] } },
    "other.ts": "export interface Other { other: string }",
    "api/package.json": { envgen: { files: ["config.ts"], prefix: "API" } },
    "api/config.ts": config("host: string; port: number"),
  });
  repository.move("api", "server");
  repository.write("server/config.ts", config("host: string; port: number; debug?: boolean"));
  expect(repository.changes([], "server")).toEqual({
    stderr:
      "config.ts: warning: this file is not in HEAD, so it is compared with ../api/config.ts\n",
    changes: ["added API_DEBUG"],
  });
  repository.write("web/package.json", { envgen: { files: ["*.ts"] } });
  repository.write("web/config.ts", config("title: string"));
  expect(repository.changes([], "web").changes).toEqual(["added TITLE"]);
});

test("a config type that was not there yet is all added", () => {
  const repository = new Repository({ "a.ts": "export const a = 1;", "b.ts": config("a: string") });
  repository.write("a.ts", config("a: string"));
  repository.write("b.ts", config("a: string", "export interface Jobs { b: string }"));
  expect(repository.changes(["a.ts"]).changes).toEqual(["added A"]);
  expect(repository.changes(["b.ts", "--type", "Jobs"]).changes).toEqual(["added B"]);
});

test("what cannot be compared gets its cause, and status 2", () => {
  const repository = new Repository({ "config.ts": config("a: Missing") });
  repository.write("config.ts", config("a: string"));
  repository.commit();
  repository.git("clone", "-q", "--depth=1", `file://${repository.folder}`, "shallow");
  const outside = new Project({ "config.ts": config("a: string") });
  const failures = [
    [repository.diff(["nowhere", "config.ts"]), "unknown revision nowhere"],
    [repository.diff(["config.ts"]), "name one before the file"],
    [repository.diff(["HEAD~1..HEAD", "config.ts"]), "not a range"],
    [repository.diff(["--", "--output=x", "config.ts"]), 'cannot start with "-"'],
    [repository.diff(["HEAD~1", "config.ts"], "shallow"), "shallow clone"],
    [repository.diff(["HEAD~1", "config.ts"]), /Missing[^]*as they were at HEAD~1/],
    [
      outside.runWith(["diff", "HEAD", "config.ts"], { env: { PATH: process.env.PATH } }),
      "not in a git repository",
    ],
    [outside.spawn(["diff", "HEAD", "config.ts"], { env: { PATH: outside.folder } }), "needs git"],
  ];
  for (const [result, cause] of failures)
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

/** `main` has dropped B since `topic`, which is checked out, left it. */
function forked() {
  const repository = new Repository({ "config.ts": config("a?: string; b: string") });
  repository.git("branch", "topic");
  repository.write("config.ts", config("a?: string"));
  repository.commit();
  repository.git("checkout", "-q", "topic");
  repository.write("other.txt", "");
  repository.commit();
  return repository;
}

test("three dots compare with the merge base, so a branch answers for its own changes only", () => {
  const repository = forked();
  expect(repository.diff(["main", "config.ts"]).status).toBe(1);
  for (const range of ["main...", "main...HEAD"])
    expect(repository.diff([range, "config.ts"])).toEqual({
      status: 0,
      stdout: "No environment variable has changed since the merge base with main.\n",
      stderr: "",
    });
  repository.write("config.ts", config("a?: string; b: string; c: number"));
  expect(repository.diff(["main...", "config.ts"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/changes\n\n- Set C \(number\)\.\n$/),
  });
});

test("a merge base that cannot be found gets its cause, and status 2", () => {
  const repository = forked();
  const url = `file://${repository.folder}`;
  repository.git("clone", "-q", "--depth=1", "--no-single-branch", url, "shallow");
  const run = (range, cwd) => repository.diff([range, "config.ts"], cwd);
  const failures = [
    [run("nowhere..."), "unknown revision nowhere;"],
    [run("main...", "shallow"), "did you mean origin/main\\.\\.\\.\\?"],
    [run("origin/main...", "shallow"), "no merge base.*shallow clone.*fetch-depth: 0"],
    ...["main...topic", "main..topic", "main..", "...main", "..."].map((range) => [
      run(range),
      /not a range.*"main\.\.\."/,
    ]),
  ];
  repository.git("checkout", "-q", "--orphan", "apart");
  failures.push([run("main..."), "no merge base.*nothing has been committed on this branch"]);
  repository.git("commit", "-qm", "Start again");
  failures.push([run("main..."), "no merge base.*share no history"]);
  for (const [result, cause] of failures)
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

const RENAME = "note: a rename is safe if the old name is still read, as under @renamedFrom\n";

test("--accept lifts the status for the names that it gives, and leaves the report as it is", () => {
  const repository = new Repository({
    "config.ts": config("poolSize?: number; hosts: { a: string }[]", "/** @dotenv */"),
  });
  repository.write("config.ts", config("dbPoolSize: number; hosts: { a: string; b: number }[]"));
  const run = (names, ...flags) =>
    repository.diff([
      "HEAD",
      "config.ts",
      ...flags,
      ...names.flatMap((name) => ["--accept", name]),
    ]);
  const { status, stdout, stderr } = run([]);
  expect([status, stderr]).toEqual([
    1,
    "note: if these breaking changes are meant, add --accept Config --accept DB_POOL_SIZE --accept 'HOSTS_<n>_B'\n" +
      RENAME,
  ]);
  expect(run(["Config", "HOSTS_<n>_B"])).toEqual({
    status: 1,
    stdout,
    stderr: "note: if these breaking changes are meant, add --accept DB_POOL_SIZE\n" + RENAME,
  });
  const all = ["Config", "DB_POOL_SIZE", "HOSTS_<n>_B"];
  for (const names of [all, ["Config", "POOL_SIZE", "HOSTS"]])
    expect(run(names)).toEqual({ status: 0, stdout, stderr: "" });
  expect(run(all, "--json")).toEqual({ ...run([], "--json"), status: 0, stderr: "" });
});

test("an --accept that matches no change is only noted", () => {
  const repository = new Repository({ "config.ts": config("a?: string") });
  const run = (name) => repository.diff(["HEAD", "config.ts", "--accept", name]);
  expect(run("API_KEY")).toMatchObject({
    status: 0,
    stderr: "note: --accept API_KEY matches no change\n",
  });
  repository.write("config.ts", config("a?: string; apiKey: string"));
  expect(run("API_*").stderr).toContain(
    "no change; give each name in full, after a flag of its own\n",
  );
  expect(run("apiKey")).toMatchObject({
    status: 1,
    stderr:
      "note: --accept apiKey matches no change; did you mean API_KEY?\n" +
      "note: if this breaking change is meant, add --accept API_KEY\n",
  });
});

test("a check has changed if something that it imports from the project has", () => {
  const head = `import { MIN as least } from "./lib/index.js";
import * as limits from "#limits";
import step from "./step.js";
enum Ends { Last = 9 }
const { top } = { top: 9 };
export const named = (n: number) => (n < least ? "no" : undefined);
export const whole = (n: number) => (n > limits.MAX ? "no" : undefined);
export const byDefault = (n: number) => (n % step() ? "no" : undefined);
export const local = (n: number) => (n > Ends.Last ? "no" : undefined);
export const picked = (n: number) => (n > top ? "no" : undefined);`;
  const checks = ["named", "whole", "byDefault", "local", "picked"];
  const properties = checks.map((name) => `/** @checkedBy ${name} */\n${name}: number;`).join("\n");
  const filesWith = (n, other) => ({
    "tsconfig.json": { compilerOptions: { paths: { "#limits": ["./limits.ts"] } } },
    "config.ts": config(properties, head.replaceAll("9", n)),
    "lib/index.ts": 'export * from "./min.js";',
    "lib/min.ts": `export * from "./index.js"; const low = ${n}; export { low as MIN }; export const OTHER = ${other};`,
    "limits.ts": `export const MAX = ${n};`,
    "step.ts": `export default function () { return ${n}; }`,
  });
  const repository = new Repository(filesWith(1, 1));
  const changesWith = (...values) => {
    for (const file of Object.entries(filesWith(...values))) repository.write(...file);
    return repository.changes(["config.ts"]).changes;
  };
  expect(changesWith(1, 2)).toEqual([]);
  expect(changesWith(2, 1)).toEqual(
    ["NAMED", "WHOLE", "BY_DEFAULT", "LOCAL", "PICKED"].map((name) => `type ${name}`),
  );
});
