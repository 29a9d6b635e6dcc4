import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Folder } from "./support/folder.js";
import { createProject, installProject } from "./support/project.js";
import { MODES, REPOSITORY, TYPESCRIPTS } from "./support/tools.js";

const VERSIONS = Object.keys(TYPESCRIPTS).sort();
const checkout = new Folder(REPOSITORY);
const FIXTURES = fs
  .readdirSync(checkout.path("fixtures"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !/^(error-|node_modules$|\.)/.test(entry.name))
  .map(({ name }) => `fixtures/${name}`);

const filesIn = (project, folder) =>
  fs.readdirSync(project.path(folder), { recursive: true }).map((name) => `${folder}/${name}`);

/** The fixtures with the repository's compiler options, and the tarballs in place of the workspace. */
async function copyFixtures(mode) {
  const project = await installProject([], mode);
  const configs = ["tsconfig.base.json", "fixtures/tsconfig.json"];
  const filter = (file) => !/^(node_modules|envgen\.runtime\.ts)$/.test(path.basename(file));
  for (const name of [...configs, "fixtures/package.json", ...FIXTURES])
    fs.cpSync(checkout.path(name), project.path(name), { recursive: true, filter });
  // TypeScript 5.0 does not know this option.
  for (const name of configs)
    project.editJson(name, ({ compilerOptions }) => delete compilerOptions.erasableSyntaxOnly);
  const { devDependencies } = JSON.parse(project.read("fixtures/package.json"));
  for (const [name, range] of Object.entries(devDependencies)) {
    if (range.startsWith("workspace:")) continue;
    const link = project.path(`fixtures/node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(checkout.path(`fixtures/node_modules/${name}`), link);
  }
  return project;
}

/** Writes the loaders anew, by the commands in their headers. */
async function regenerate(project, loaders, mode) {
  const commands = loaders.map((loader) => {
    const [, args] = /^\/\/ To regenerate: npx envgen (.*)$/m.exec(project.read(loader));
    let root = path.dirname(loader);
    while (!project.has(`${root}/package.json`)) root = path.dirname(root);
    return `cd "${root}" && "$0" ${args} --runtime ${mode}`;
  });
  for (const loader of loaders) fs.rmSync(project.path(loader));
  for (const command of new Set(commands))
    await project.run(["bash", "-c", command, project.path("node_modules/.bin/envgen")]);
  for (const loader of loaders)
    expect(project.read(loader).includes("envgen.runtime"), loader).toBe(mode === "copy");
}

describe.each(MODES)("with runtime %s", (mode) => {
  describe("the loaders of every fixture", () => {
    let project, loaders;
    beforeAll(async () => {
      project = await copyFixtures(mode);
      loaders = FIXTURES.flatMap((fixture) => {
        const own = filesIn(project, fixture).filter((file) => file.endsWith(".gen.ts"));
        expect(own, `the loaders of ${fixture}`).not.toEqual([]);
        return own;
      });
      await regenerate(project, loaders, mode);
    });

    test.each(VERSIONS)("compile under TypeScript %s", async (version) => {
      const roots = ["fixtures", ...FIXTURES].filter((root) =>
        project.has(`${root}/tsconfig.json`),
      );
      const compiled = [];
      for (const root of roots) {
        const { stdout } = await project.run([TYPESCRIPTS[version], "-p", root, "--listFiles"]);
        compiled.push(...stdout.split("\n"));
      }
      expect(loaders.filter((loader) => !compiled.includes(project.path(loader)))).toEqual([]);
    });
  });

  describe.each(VERSIONS)("under TypeScript %s", (version) => {
    test("a loader compiles until it is stale", async () => {
      // This project has no skipLibCheck and no @types, so the runtime's own types are checked too.
      const project = await createProject(["service"], mode);
      const tsc = [TYPESCRIPTS[version], "--noEmit", "--skipDefaultLibCheck"];
      expect((await project.run([tsc[0], "--version"])).stdout).toContain(`Version ${version}.`);
      await project.run(tsc);

      const source = project.read("src/config.ts");
      for (const [before, after] of [
        ["port: number;", "port: number; region: string;"],
        ["ttl: number;", "ttl: string;"],
      ]) {
        project.write("src/config.ts", source);
        project.replace("src/config.ts", before, after);
        const { stdout } = await project.attempt(tsc);
        expect(stdout, after).toMatch(/^src\/config\.gen\.ts\(\d+,\d+\): error TS/m);
      }
    });
  });
});
