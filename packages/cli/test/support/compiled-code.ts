// The first process in a project spends 40% of its time on compiling the libraries and caching that
// code. The code suits any project, so a test that needs processes can start with it.
import fs from "node:fs";
import { expect } from "vitest";
import { Project, SMALL } from "../project.js";

const CACHE = "node_modules/.cache/envgen";

let entries;

/** Gives a project the cache that a process has left in another. */
export function withCompiledCode(project) {
  entries ??= firstCache();
  for (const [name, content] of entries) project.write(name, content);
  return project;
}

function firstCache() {
  const project = new Project({ "src/config.ts": SMALL });
  expect(project.spawn(["src/config.ts"])).toMatchObject({ status: 0, stderr: "" });
  return fs
    .readdirSync(project.path(CACHE))
    .map((name) => [`${CACHE}/${name}`, fs.readFileSync(project.path(`${CACHE}/${name}`))]);
}
