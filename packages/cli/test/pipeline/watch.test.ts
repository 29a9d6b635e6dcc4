import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { Inputs } from "../../src/generator/disk/inputs.js";
import { untilChanged } from "../../src/generator/disk/until-changed.js";
import { CLI, Project, SHORT_LIVED } from "../project.js";
import { withCompiledCode } from "../support/compiled-code.js";

vi.setConfig({ testTimeout: 180_000 });

const db = (host) => `export interface Db { /** @default ${host} */ host: string }`;
const until = (read, text) => vi.waitFor(() => expect(read()).toContain(text), { timeout: 30_000 });

async function watching(files) {
  const project = new Project({
    "src/config.ts": 'import type { Db } from "../lib/db.js";\nexport interface Config { db: Db }',
    "lib/db.ts": db("one"),
    ...files,
  });
  withCompiledCode(project);
  const args = [...SHORT_LIVED, CLI, "src/*.ts", "--watch", "--runtime", "package"];
  const child = spawn(process.execPath, args, {
    cwd: project.folder,
  });
  onTestFinished(() => void child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (printed += data));
  const output = () => printed;
  const loader = () => project.read("src/config.gen.ts");
  /** A person's edit comes after the watcher has gone quiet. */
  const edit = async (change, effect, read = loader) => {
    await pause(1000);
    expect(read()).not.toContain(effect);
    change();
    await until(read, effect);
  };
  await until(output, "Watching");
  return { project, output, loader, edit };
}

test("--watch follows its inputs beside a busy log, survives errors, and runs once for each change", async () => {
  const { project, output, loader, edit } = await watching({ "tsconfig.json": {} });
  let lines = 0;
  const log = setInterval(() => {
    fs.appendFileSync(project.path("app.log"), "line\n");
    project.write(`src/${lines++ % 500}.log`, "line\n");
  }, 20);
  onTestFinished(() => clearInterval(log));

  await edit(() => project.write("lib/db.ts", db("two")), '"two"');
  await edit(() => project.remove("lib"), "cannot be resolved", output);
  expect(loader()).toContain('"two"');
  await edit(() => project.write("lib/db.ts", db("three")), '"three"');
  for (const host of ["four", "five"]) {
    project.write("lib/.db.swp", db(host));
    await edit(() => fs.renameSync(project.path("lib/.db.swp"), project.path("lib/db.ts")), host);
  }
  const compilerOptions = { allowImportingTsExtensions: true };
  await edit(() => project.write("tsconfig.json", { compilerOptions }), '"./config.ts"');
  const more = "export interface More { a: string }";
  await edit(() => project.write("src/more.ts", more), "wrote src/more.gen.ts", output);
  project.write("src/more.ts", more);
  await pause(1500);
  expect(output()).not.toContain("up to date");
});

const QUOTES = "{ singleQuote: false }";
const PLUGIN = `import { singleQuote } from "./style.js";
import { parsers as all } from ${JSON.stringify(
  createRequire(import.meta.url)
    .resolve("prettier/plugins/typescript")
    .replace(/js$/, "mjs"),
)};
const preprocess = (text, options) => ((options.singleQuote = singleQuote), text);
export const parsers = { typescript: { ...all.typescript, preprocess } };`;

test.each([
  ["prettier.config.mjs", `export default ${QUOTES}`, {}],
  [".prettierrc.cjs", `module.exports = ${QUOTES}`, {}],
  [
    "style/quotes.cjs",
    `module.exports = ${QUOTES}`,
    {
      "prettier.config.js": 'export { default } from "./style/index.cjs";',
      "style/index.cjs": 'module.exports = require("./quotes.cjs");',
    },
  ],
  ["shared.js", `export default ${QUOTES}`, { ".prettierrc": "# see: the wiki\n./shared.js" }],
  [
    "style.js",
    "export const singleQuote = false;",
    { ".prettierrc": { plugins: ["./plugin.js"] }, "plugin.js": PLUGIN },
  ],
])("--watch reloads prettier's %s", async (file, text, others) => {
  const { project, output, edit } = await watching({ ...others, [file]: text });
  await edit(() => project.write(file, text.replace("false", "true")), "'one'");
  await edit(() => project.write(file, text), '"one"');
  expect(output()).not.toContain("warning");
});

test("waiting can be stopped", async () => {
  const inputs = new Inputs();
  inputs.read(new Project().path("package.json"));
  expect(await untilChanged(inputs.facts, AbortSignal.timeout(500))).toBe(false);
});

test("an edit between two reads of one run is a change", async () => {
  const project = new Project({ a: "before" });
  const inputs = new Inputs();
  inputs.read(project.path("a"));
  project.write("a", "after");
  inputs.read(project.path("a"));
  expect(await untilChanged(inputs.facts, AbortSignal.timeout(30_000))).toBe(true);
});

test("a slow save is waited for, but a file that stays empty is a change", async () => {
  const project = new Project({ a: "before" });
  const textAtChange = async (save) => {
    const inputs = new Inputs();
    inputs.read(project.path("a"));
    fs.truncateSync(project.path("a"));
    const seen = untilChanged(inputs.facts).then(() => project.read("a"));
    await save?.();
    return seen;
  };
  expect(await textAtChange(() => pause(600).then(() => project.write("a", "after")))).toBe(
    "after",
  );
  expect(await textAtChange()).toBe("");
});
