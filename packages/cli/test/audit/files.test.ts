import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { progressOn } from "../../src/tools/code/files/progress.js";
import { Project } from "../project.js";
import { audited, auditOf, CONFIG } from "./audited.js";

const READ = "process.env.A";
const reading = (...files) => Object.fromEntries(files.map((file) => [file, READ]));
const filesOf = ({ findings }) => findings.map(({ file }) => file);

test("git's rules hold without a repository, and a path that is named is read anyway", () => {
  const kept = ["Dist/a.js", "src/[id]/keep.gen.js", "src/build/a.js", "src/deep/out/a.js"];
  const ignored = ["dist/a.js", "build/a.js", "a.gen.js", "src/out/a.js", "src/[id]/x/local.js"];
  const result = audited({
    ".gitignore": "\ufeffdist\r\nbuild/\r\n*.gen.js\r\n",
    "src/.gitignore": "# comment\n!build\n/out\n",
    "src/[id]/.gitignore": "!keep.gen.js\nlocal.js",
    ...reading(...kept, ...ignored, "node_modules/a/a.js", ".yarn/a.cjs", "src/a.d.ts", "a.md"),
  });
  expect(filesOf(result)).toEqual(kept);
  expect(filesOf(auditOf(result.project, "src/config.ts", "dist", "a.gen.js"))).toEqual([
    "a.gen.js",
    "dist/a.js",
  ]);
});

test("the repository's rules reach a package in it, but not a file that is committed", () => {
  const project = new Project({
    ".gitignore": "/apps/api/out\nlib",
    "apps/api/package.json": { name: "api" },
    "apps/api/config.ts": CONFIG,
    ...reading(
      "root.js",
      ...["a", "out/a", "mine", "lib/old", "lib/new"].map((name) => `apps/api/${name}.js`),
    ),
  });
  const git = (...args) => execFileSync("git", args, { cwd: project.folder });
  git("init", "-q");
  git("add", "-f", "apps/api/lib/old.js");
  project.write(".git/info/exclude", "mine.js");
  const { stdout } = project.runWith(["audit", "apps/api/config.ts", "--json"], {
    env: { PATH: process.env.PATH },
  });
  expect(filesOf(JSON.parse(stdout))).toEqual(["apps/api/a.js", "apps/api/lib/old.js"]);
});

test("a nested package is left out unless it is named", () => {
  const result = audited({
    "tools/package.json": { name: "tools" },
    "src/old/package.json": { type: "commonjs" },
    ...reading("tools/a.js", "src/old/a.js"),
  });
  expect(filesOf(result)).toEqual(["src/old/a.js"]);
  expect(result.project.run("audit", "src/config.ts").stdout).toMatch(
    /Not checked: 1 nested package \(tools\)/,
  );
  expect(filesOf(auditOf(result.project, "src/config.ts", "tools"))).toEqual(["tools/a.js"]);
});

test("links repeat no file, and what envgen wrote is not read", () => {
  const project = new Project({
    "src/config.ts": "/** @client process.env */ export interface Config { port: number }",
    ...reading("src/a.js"),
  });
  project.generate("--runtime", "slim", "--out-dir", "made");
  for (const [link, target] of Object.entries({
    loop: "..",
    up: "../..",
    "b.js": "a.js",
    "gone.js": "nothing",
  }))
    fs.symlinkSync(target, project.path(`src/${link}`));
  expect(filesOf(auditOf(project, "src/config.ts"))).toEqual(["src/a.js"]);
  project.write("src/a.js", "import { loadConfig } from '../made/config.gen.js'; loadConfig()");
  expect(auditOf(project, "src/config.ts").found).toEqual(["unused PORT"]);
});

test.each([
  ["src/a.js", "readFileSync"],
  ["data", "readdirSync"],
])("an unreadable %s is a warning, and puts unused properties in doubt", (closed, method) => {
  const project = new Project({
    "src/config.ts": CONFIG,
    "src/main.js": `import { loadConfig } from "./config.gen.js"; loadConfig(); ${READ}`,
    "src/a.js": "",
    "data/a.js": "",
    // A file's mode would not stop the superuser.
    "node_modules/refuse.cjs": `
      const fs = require("fs"), read = fs.${method};
      fs.${method} = (file, ...rest) => {
        if (file !== require("path").resolve("${closed}")) return read(file, ...rest);
        throw Object.assign(new Error(), { code: "EACCES" });
      }`,
  });
  const run = (...args) =>
    project.spawn(args, { env: { NODE_OPTIONS: "--require ./node_modules/refuse.cjs" } });
  const { status, stdout, stderr } = run("audit", "src/config.ts", "--allow", "A", "--strict");
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^${closed}: warning: this cannot be read`));
  expect(stdout).toMatch(/no findings. Not checked: 1 path that cannot be read; unused properties/);
  expect(run("init", "--from", ".", "--out", "first.ts")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/cannot be read/),
  });
});

test("a function outside the audited paths is still followed", () => {
  const files = {
    "lib/env.js": "export const env = (name) => process.env[name] ?? process.env.OUTSIDE",
    "src/a.js": "import { env } from '../lib/env.js'; env('A')",
  };
  expect(audited(files, "src").found).toEqual(["undeclared A"]);
});

test.each([
  [true, ["\rReading 2 of 10 files", `\r${" ".repeat(21)}\r`]],
  [false, []],
])(
  "progress is drawn now and then, and wiped, if the stream is a terminal: %s",
  (isTTY, expected) => {
    const written = [];
    let time = 0;
    const progress = progressOn({ isTTY, write: (text) => written.push(text) }, () => time);
    for (const done of [1, 2, 3]) {
      time += 200;
      progress.show("Reading", done, 10);
    }
    progress.clear();
    expect(written).toEqual(expected);
  },
);
