import fs from "node:fs";
import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

const DOCUMENTS = ["--example", ".env.example", "--json-schema", "env.json"];

function generated(...flags) {
  const project = new Project({ "src/config.ts": SMALL });
  project.generate("--runtime=slim", ...DOCUMENTS, ...flags);
  return project;
}

test.each([
  ["is renamed", undefined],
  ["keeps other code", 'import type { Config } from "./env.js";\nexport let config: Config;'],
  ["passes the type on", 'export type { Config } from "./env.js";'],
])("the new source takes over the loader and the documents if the old one %s", (_, rest) => {
  const project = generated();
  fs.renameSync(project.path("src/config.ts"), project.path("src/env.ts"));
  if (rest) project.write("src/config.ts", rest);
  expect(project.run("src/env.ts", ...DOCUMENTS)).toEqual({
    status: 0,
    stdout: "wrote src/config.gen.ts\nwrote .env.example\nwrote env.json\n",
    stderr: "",
  });
  expect(project.read("src/config.gen.ts")).toContain('from "./env.js"');
});

test("a source may move to another folder, away from --out-dir", () => {
  const project = generated("--out-dir=out");
  fs.renameSync(project.path("src"), project.path("lib"));
  expect(project.run("lib/config.ts", "--out-dir=out").stdout).toBe("wrote out/config.gen.ts\n");
});

test.each([
  ["its own", SMALL],
  ["another file's", 'export type { Config } from "./third.js";'],
])("a source that still exports a Config, %s, keeps its files", (_, source) => {
  const project = generated();
  project.write("src/config.ts", source);
  project.write("src/third.ts", SMALL);
  project.write("src/env.ts", SMALL);
  const { status, stderr } = project.run("src/env.ts", ...DOCUMENTS);
  expect([status, stderr.match(/^\S+(?=: error: .* another source, src.config.ts)/gm)]).toEqual([
    1,
    ["src/config.gen.ts", "env.json", ".env.example"],
  ]);
});
