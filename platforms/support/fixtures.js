import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { Folder } from "./folder.js";
import { installProject } from "./project.js";
import { REPOSITORY } from "./tools.js";

const checkout = new Folder(REPOSITORY);
export const FIXTURES = fs
  .readdirSync(checkout.path("fixtures"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !/^(error-|node_modules$|\.)/.test(entry.name))
  .map(({ name }) => `fixtures/${name}`);

const filesIn = (project, folder) =>
  fs.readdirSync(project.path(folder), { recursive: true }).map((name) => `${folder}/${name}`);

/** The fixtures with the repository's compiler options, and the tarballs in place of the workspace. */
async function copyFixtures(mode) {
  const project = await installProject([], mode === "slim" ? "copy" : mode);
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
    expect(project.read(loader).includes("envgen.runtime"), loader).toBe(mode !== "package");
}

/** A project with every fixture's loaders, generated for a runtime mode. */
export async function generatedFixtures(mode) {
  const project = await copyFixtures(mode);
  const loaders = FIXTURES.flatMap((fixture) => {
    const own = filesIn(project, fixture).filter((file) => file.endsWith(".gen.ts"));
    expect(own, `the loaders of ${fixture}`).not.toEqual([]);
    return own;
  });
  await regenerate(project, loaders, mode);
  return { project, loaders };
}
