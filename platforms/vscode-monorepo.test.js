// One window on several packages, which have envgen in different ways.
import fs from "node:fs";
import { expect, inject, test } from "vitest";
import { startVsCode } from "./support/code-server.js";
import { Folder } from "./support/folder.js";
import { serversIn } from "./support/language-servers.js";
import { installWithPnpm, installWithYarn } from "./support/managers.js";
import { copyProject, eventually } from "./support/project.js";

/** Each package misspells `@secret` in its own way, so that its error can be told from the others. */
const SLIPS = {
  "pnpm/api": "secrt",
  "pnpm/web": "secre",
  "pnpm/web/admin": "secrett",
  "yarn/app": "sekret",
};

async function monorepo() {
  const top = copyProject([]);
  const devDependencies = { envgen: `file:${inject("tarballs").cli}` };
  for (const [folder, slip] of Object.entries(SLIPS)) {
    const manifest = { name: slip, envgen: { files: ["config.ts"] }, devDependencies };
    top.write(`${folder}/package.json`, JSON.stringify(manifest));
    top.write(`${folder}/config.ts`, `export interface Config { /** @${slip} */ key: string }`);
  }
  top.replace("pnpm/api/config.ts", "key: string", 'key: string; db: import("../types/db").Db');
  top.write("pnpm/types/db.ts", "export interface Db { /** @scret */ password: string }");
  top.write("pnpm/types/package.json", '{ "name": "types" }');
  top.write("pnpm/package.json", "{}");
  top.write("pnpm/pnpm-workspace.yaml", "packages: [api, web, types]");
  top.write("yarn/package.json", '{ "workspaces": ["app"] }');
  top.write("all.code-workspace", '{ "folders": [{ "path": "pnpm" }, { "path": "yarn" }] }');
  await Promise.all([
    installWithPnpm(new Folder(top.path("pnpm"))),
    installWithYarn(new Folder(top.path("yarn"))),
  ]);
  // This one lies inside another package, whose server could answer for it too.
  await installAsFromGit(new Folder(top.path("pnpm/web/admin")));
  return top;
}

/** Moves the tarball's files to where an install from git has them, which saves building one. */
async function installAsFromGit(project) {
  await project.link(`${inject("scratch")}/installed/copy/node_modules`, "node_modules");
  const envgen = new Folder(project.path("node_modules/envgen"));
  const manifest = JSON.parse(envgen.read("package.json"));
  // It is a hard link, which other tests share.
  fs.rmSync(envgen.path("package.json"));
  const bin = { envgen: "packages/cli/dist/envgen.cjs" };
  envgen.write("package.json", JSON.stringify({ ...manifest, bin }));
  fs.renameSync(envgen.path("dist"), new Folder(envgen.path("packages/cli")).path("dist"));
}

test("each file of a monorepo goes to its own envgen, and each copy runs once", async () => {
  const top = await monorepo();
  const count = (folder) => serversIn(new Folder(top.path(folder))).length;
  const code = await startVsCode(top.path("all.code-workspace"));
  const slips = async () =>
    (await code.problems()).flatMap((text) => /unknown tag @(\w+)/.exec(text)?.[1] ?? []).sort();
  await code.trust();
  await code.showProblems();

  // This file has no envgen above it, and no config is open yet.
  await code.open(top.path("pnpm/types/db.ts"));
  await eventually(slips).toContain("scret");
  expect(count("yarn")).toBe(0);

  for (const folder of Object.keys(SLIPS)) await code.open(top.path(`${folder}/config.ts`));
  await eventually(slips).toEqual(["scret", ...Object.values(SLIPS)].sort());
  // pnpm's two links lead to one copy.
  expect(["pnpm/node_modules", "pnpm/web/admin", "yarn"].map(count)).toEqual([1, 1, 1]);
  expect(await code.notifications()).toBe("");
});
