import fs from "node:fs";
import { fileURLToPath } from "node:url";
import esbuild from "esbuild";
import { expect, test } from "vitest";
import { Project } from "../project.js";
import { withCompiledCode } from "../support/compiled-code.js";

const CACHE = "node_modules/.cache/envgen";
/** For a test that changes the style: the full copy takes seconds to format. */
const SLIM = { flags: ["--runtime=slim"] };

/** A process fills the cache. `spawn` starts another, which prints whether it loaded the libraries. */
function generated({ flags = [], isCold = false } = {}) {
  const project = new Project({
    "src/config.ts": 'import type { Db } from "./db";\nexport interface Config { db: Db }',
    "src/db/index.ts": "export interface Db { /** @default one */ host: string }",
    "tsconfig.json": { extends: "./base.json" },
    "base.json": { compilerOptions: { module: "nodenext" } },
    ".prettierrc": {},
    "spy.cjs": `process.on("exit", () => console.log(Object.keys(require.cache).some((file) => /ts-morph|prettier/.test(file))));`,
  });
  if (!isCold) withCompiledCode(project);
  const args = ["src/*.ts", "--quiet", ...flags];
  const run = (...more) => project.run(...args, ...more);
  const spawn = (...more) =>
    project.spawn([...args, ...more], { env: { NODE_OPTIONS: "--require ./spy.cjs" } });
  expect(spawn()).toEqual({ status: 0, stdout: "true\n", stderr: "" });
  return { project, run, spawn };
}

test("with nothing changed, neither the compiler nor prettier is loaded, except by --check", () => {
  const { spawn } = generated({ isCold: true });
  expect([spawn(), spawn("--check"), spawn("--check")].map(({ stdout }) => stdout)).toEqual([
    "false\n",
    "true\n",
    "true\n",
  ]);
});

test.each([
  [
    "an imported file",
    "src/db/index.ts",
    "export interface Db { /** @default two */ host: string }",
    '"two"',
  ],
  [
    "a file that an import now prefers",
    "src/db.ts",
    "interface Db { other: string }\nexport type { Db };",
    "DB_OTHER",
  ],
  [
    "the tsconfig's base",
    "base.json",
    { compilerOptions: { allowImportingTsExtensions: true } },
    '"./config.ts"',
  ],
  [
    "a nearer tsconfig",
    "src/tsconfig.json",
    { compilerOptions: { module: "commonjs" } },
    '"./config"',
  ],
  [
    "package.json",
    "package.json",
    { dependencies: { "@envgen/runtime": "*" } },
    '"@envgen/runtime/core"',
  ],
  ["the prettier configuration", ".prettierrc", { singleQuote: true }, "'one'"],
  ["a new .editorconfig", ".editorconfig", "[*]\nindent_style = tab", "\tformat"],
  ["the output", "src/config.gen.ts", "", '"one"'],
])("a change to %s is noticed", (_, file, content, effect) => {
  const { project, run } = generated(file.startsWith(".") ? SLIM : {});
  project.write(file, content);
  expect(run().status).toBe(0);
  expect(project.read("src/config.gen.ts")).toContain(effect);
  expect(run("--check").status).toBe(0);
});

test("a new match of a glob is noticed", () => {
  const { project, spawn } = generated();
  project.write("src/more.ts", "export interface More { a: string }");
  spawn();
  expect(project.exists("src/more.gen.ts")).toBe(true);
});

test("a change to what a prettier script imports is noticed", () => {
  const { project, run } = generated(SLIM);
  project.remove(".prettierrc");
  project.write("prettier.config.js", 'export { default } from "./style.js";');
  for (const quote of ['"', "'"]) {
    project.write("style.js", `export default { singleQuote: ${quote === "'"} };`);
    run();
    expect(project.read("src/config.gen.ts")).toContain(`${quote}one${quote}`);
  }
});

test.each([
  [".prettierrc", '# see: the wiki\n"./style.cjs"'],
  [".prettierrc.yaml", "---\n./style.cjs # width = 80"],
  [".prettierrc.json5", '// see: the wiki\n"./style.cjs"'],
  [
    ".prettierrc.cjs",
    'const a = "src/*";\nmodule.exports = require("./style.cjs");\nconst b = "*/lib";',
  ],
])("a change to the shared configuration behind %s is noticed", (file, text) => {
  const { project, run } = generated(SLIM);
  project.remove(".prettierrc");
  project.write(file, text);
  for (const quote of ['"', "'"]) {
    project.write("style.cjs", `module.exports = { singleQuote: ${quote === "'"} };`);
    run();
    expect(project.read("src/config.gen.ts")).toContain(`${quote}one${quote}`);
  }
});

test.each(["types/empty/more.d.ts", "types/new/more.d.ts", "absent/more.d.ts"])(
  "a new global declaration in %s is noticed",
  (file) => {
    const project = new Project({
      "tsconfig.json": { include: ["src", "types", "absent"], compilerOptions: { lib: ["es5"] } },
      "src/config.ts": "export interface Config { db: Db }",
      "src/globals.d.ts": "interface Db { host: string }",
      "types/empty/notes.txt": "",
      // Making the cache's folder would itself be a change, and hide a missed one.
      "node_modules/.keep": "",
    });
    project.generate();
    project.write(file, "interface Db { port: number }");
    project.generate();
    expect(project.read("src/config.gen.ts")).toContain("DB_PORT");
  },
);

test.each([
  [
    "damaged",
    (project) =>
      fs
        .readdirSync(project.path(CACHE))
        .forEach((name) =>
          project.write(
            `${CACHE}/${name}`,
            fs.readFileSync(project.path(`${CACHE}/${name}`)).fill(7, 40),
          ),
        ),
  ],
  ["missing", (project) => project.remove("node_modules")],
  ["unwritable", (project) => (project.remove(CACHE), project.write(CACHE, "a file in the way"))],
])("a %s cache changes nothing but time", (_, spoil) => {
  const { project, spawn } = generated();
  const output = project.read("src/config.gen.ts") + project.read("src/envgen.runtime.ts");
  spoil(project);
  expect(spawn()).toEqual({ status: 0, stdout: "true\n", stderr: "" });
  expect(project.read("src/config.gen.ts") + project.read("src/envgen.runtime.ts")).toBe(output);
});

test("a library may require a large ES module, which Node then loads itself", () => {
  const project = new Project({
    "library.cjs": 'module.exports = require("./part.mjs").size;',
    "part.mjs": `export const size = "${"a".repeat(30_000)}".length;`,
  });
  esbuild.buildSync({
    stdin: {
      contents: `import { Cache } from "./cache.js"; import { Store } from "./store.js";
        new Cache(new Store()).preload("./library.cjs");
        console.log(require("./library.cjs"));`,
      resolveDir: fileURLToPath(new URL("../../src/generator/cache", import.meta.url)),
    },
    define: { __VERSION__: '""', __BUILD_ID__: '""', __PRETTIER_VERSION__: '""' },
    external: ["./library.cjs"],
    bundle: true,
    platform: "node",
    outfile: project.path("program.cjs"),
  });
  expect(project.node(["program.cjs"])).toMatchObject({ status: 0, stdout: "30000\n" });
});
