import fs from "node:fs";
import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

function link(project, name, target) {
  project.write("node_modules/.keep", "");
  fs.symlinkSync(project.path(target), project.path(`node_modules/${name}`), "junction");
}

test("a linked tsconfig finds its own base from where it really is", async () => {
  const project = new Project({
    "src/config.ts": SMALL,
    "tsconfig.json": { extends: "shared/tsconfig.json" },
    "store/node_modules/shared/tsconfig.json": { extends: "base/tsconfig.json" },
    "store/node_modules/base/tsconfig.json": {},
  });
  link(project, "shared", "store/node_modules/shared");
  expect(await project.analyse()).toMatchObject({ names: ["Config"], messages: [] });
});

const TAGGED = "export interface Db {\n  /** @secret */\n  password: string;\n}";
const BARE = "export interface Db { password: string }";
const STRIPS = { compilerOptions: { removeComments: true, outDir: "dist" } };

test.each([
  ["its tsconfig", { "db/tsconfig.json": STRIPS }, true],
  ["its build's tsconfig", { "db/tsconfig.json": {}, "db/tsconfig.build.json": STRIPS }, true],
  ["a base", { "db/tsconfig.json": { extends: "../base.json" }, "base.json": STRIPS }, true],
  ["a source without tags", { "db/tsconfig.json": STRIPS, "db/src/db.ts": BARE }, false],
  ["a build that kept them", { "db/tsconfig.json": STRIPS, "db/dist/index.d.ts": TAGGED }, false],
])("removeComments in a workspace package: %s", async (_, files, warns) => {
  const project = new Project({
    "src/config.ts": 'import type { Db } from "db";\nexport interface Config { db: Db }',
    "db/package.json": { name: "db", types: "dist/index.d.ts" },
    "db/src/db.ts": TAGGED,
    "db/dist/index.d.ts": BARE,
    ...files,
  });
  link(project, "db", "db");
  const { messages } = await project.analyse();
  expect(messages).toEqual(warns ? [expect.stringContaining("removeComments")] : []);
});
