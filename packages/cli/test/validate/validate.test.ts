import { execFileSync, spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { Project, SMALL } from "../project.js";

const CONFIG = `export interface Config {
  /** @default 3000 */ port: number;
  /** @env DATABASE_URL|DB_URL */ database: URL;
  /** @secret */ token: string;
  /** @expand */ folder?: string;
  big?: bigint;
  ids?: Set<number>;
}`;

const FILES = {
  "src/config.ts": CONFIG,
  "a.env": "TOKEN=old\nDB_URL=pg://u:hunter3@db/app\nPROT=1\nROOT=/srv\n",
  "b.env": "FOLDER=$ROOT/a\nTOKEN=hunter2\nBIG=1\nIDS=1,2",
};

test("validate shows each value with its origin, and writes nothing", () => {
  const project = new Project(FILES);
  const before = project.list();
  expect(
    project.runWith(["validate", "src/config.ts", "a.env", "b.env"], {
      env: { PORT: "unread" },
    }),
  ).toEqual({
    status: 0,
    stdout: `NAME          VALUE              FROM
PORT          3000               default
DATABASE_URL  pg://u:***@db/app  a.env:2 as DB_URL
TOKEN         [secret]           b.env:2
FOLDER        /srv/a             b.env:1
BIG           1                  b.env:3
IDS           1,2                b.env:4

The environment is valid.
`,
    stderr: "warning: a.env:3: PROT is not a variable of this config; did you mean PORT?\n",
  });
  expect(project.list()).toEqual(before);
});

test("--json reports the process environment", () => {
  const validate = (env) =>
    new Project(FILES).runWith(["validate", "src/config.ts", "--json"], { env });
  expect(
    JSON.parse(validate({ DB_URL: "pg://db", TOKEN: "t", BIG: "1", IDS: "1", OTHER: "x" }).stdout),
  ).toEqual({
    ok: true,
    issues: [],
    warnings: [],
    config: { port: 3000, database: "pg://db", token: "[secret]", big: "1", ids: [1] },
  });
  const bad = validate({ DB_URL: "pg://db" });
  expect([bad.status, JSON.parse(bad.stdout)]).toMatchObject([
    1,
    { ok: false, config: null, issues: [{ code: "missing", name: "TOKEN" }] },
  ]);
});

test("a missing .env file is a wrong call", () => {
  expect(new Project(FILES).spawn(["validate", "src/config.ts", "absent"])).toMatchObject({
    status: 2,
    stderr: "error: cannot read absent: no such file\n",
  });
});

const configOf = ({ stdout }) => JSON.parse(stdout).config;

// Node itself acts on --env-file, so this needs a process.
test("env files are data, and the last on the command line wins", () => {
  const project = new Project({
    "package.json": { envgen: { files: ["src/config.ts"] } },
    "src/config.ts": SMALL,
    "a.env": "PORT=1",
    "b.env": "NODE_OPTIONS=--require ./absent.cjs\nPORT=2",
  });
  const port = (...args) =>
    configOf(project.spawn(["validate", ...args, "--json"], { input: "PORT=3" })).port;
  expect(port("src/config.ts", "--env-file", "a.env", "b.env")).toBe(2);
  expect(port("src/config.ts", "b.env", "--env-file=a.env")).toBe(1);
  expect(port("a.env", "-")).toBe(3);
});

test.skipIf(process.platform === "win32")("a FIFO is read, however late its writer", () => {
  const project = new Project({ "src/config.ts": SMALL });
  execFileSync("mkfifo", [project.path("fifo")]);
  const writer = spawn("sh", ["-c", "exec >fifo; printf PORT=; sleep 1; echo 4"], {
    cwd: project.folder,
  });
  onTestFinished(() => void writer.kill());
  expect(project.spawn(["validate", "src/config.ts", "fifo"]).stdout).toMatch(/^PORT +4 +fifo:1$/m);
});

test.each([
  [["a.env"], "name the TypeScript file"],
  [["a.env", "src/config.ts"], "src/config.ts is not an env file"],
  [["src/config.ts", "-", "-"], "only once"],
  [["src/config.ts", "src"], "cannot read src: it is a directory"],
  [["src/config.ts", "--expand"], "--expand is for env files"],
])("validate %j is a wrong call", (args, message) => {
  expect(new Project(FILES).run("validate", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("user code is not imported without a parser", () => {
  const project = new Project({
    "src/config.ts": 'export interface Config { a?: string }\nthrow new Error("imported");',
  });
  expect(project.run("validate", "src/config.ts").status).toBe(0);
});

test("parsers work, though their module loads a loader that does not exist and keeps a timer", () => {
  const project = new Project({
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "src/factor.ts": "export const factor = Number(process.env.FACTOR);",
    "src/config.ts": `import { factor } from "@/factor";
      import { loadConfig } from "./config.gen.js";
      export const scaled = (text: string): number => factor * Number(text);
      export interface Config { /** @parser scaled */ size: number; factor: number }
      console.log(loadConfig());
      setInterval(() => {}, 1000);`,
    "good.env": "SIZE=2\nFACTOR=3",
    "bad.env": "FACTOR=3",
  });
  const report = (file) =>
    JSON.parse(project.spawn(["validate", "src/config.ts", file, "--json"]).stdout);
  expect(report("good.env").config).toEqual({ size: 6, factor: 3 });
  expect(report("bad.env").issues).toMatchObject([{ name: "SIZE" }]);
});

test("usage lists the variables", () => {
  const project = new Project(FILES);
  expect(project.run("usage", "src/config.ts", "--prefix", "APP").stdout).toMatch(
    /^APP_PORT +number +3000$/m,
  );
  expect(JSON.parse(project.run("usage", "src/config.ts", "--json").stdout)[2]).toEqual({
    name: "TOKEN",
    path: "token",
    type: "string",
    required: true,
    secret: true,
    notEmpty: true,
  });
});

test("a module may load several configs, and a parser's value may be circular", () => {
  const project = new Project({
    "src/config.ts": `import { loadA } from "./a.gen.js";
      import { loadB } from "./b.gen.js";
      export class Loop { self = this; static parse(text: string): Loop { return new Loop(); } }
      export interface A { /** @default x */ loop: Loop }
      export interface B { b?: string }
      loadA(), loadB();`,
  });
  expect(JSON.parse(project.spawn(["validate", "src/config.ts", "--json"]).stdout).config).toEqual({
    A: { loop: { self: "[circular]" } },
    B: {},
  });
});
