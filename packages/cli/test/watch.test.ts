import { spawn } from "node:child_process";
import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, Project } from "./project.js";

const db = (host) => `export interface Db { /** @default ${host} */ host: string }`;

test("--watch follows its inputs, survives errors, and runs once for each change", async () => {
  const project = new Project({
    "src/config.ts": 'import type { Db } from "../lib/db.js";\nexport interface Config { db: Db }',
    "lib/db.ts": db("one"),
    "tsconfig.json": {},
  });
  const child = spawn(
    process.execPath,
    [CLI, "src/*.ts", "--watch", "--runtime", "package", "--example", "env"],
    { cwd: project.folder },
  );
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const until = (read, text) =>
    vi.waitFor(() => expect(read()).toContain(text), { timeout: 30_000 });
  const loader = () => project.read("src/config.gen.ts");

  await until(() => output, "Watching");
  project.write("lib/db.ts", db("two"));
  await until(() => project.read("env"), "two");

  project.remove("lib");
  await until(() => output, "cannot be resolved");
  expect(loader()).toContain('"two"');
  project.write("lib/db.ts", db("three"));
  await until(loader, '"three"');

  for (const host of ["four", "five"]) {
    project.write("lib/.db.swp", db(host));
    fs.renameSync(project.path("lib/.db.swp"), project.path("lib/db.ts"));
    await until(loader, host);
  }

  project.write("tsconfig.json", { compilerOptions: { allowImportingTsExtensions: true } });
  await until(loader, '"./config.ts"');
  project.write("src/more.ts", "export interface More { a: string }");
  await until(() => output, "wrote src/more.gen.ts");
  await new Promise((resolve) => setTimeout(resolve, 1500));
  expect(output).not.toContain("up to date");
});
