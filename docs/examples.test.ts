// Runs the examples in the docs. Their code blocks are read in order:
//   ts that declares Config   is src/config.ts from here on; a first line "// envgen …" gives flags
//   dotenv                    is the environment from here on, or the file that a first line "# .env…" names
//   any other ts              is a program, which must compile
//   js                        is the config that loads
//   text                      is what the last program prints, or else the error of a load
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Project } from "../packages/cli/test/project.js";
import { parseEnvFile } from "../packages/runtime/src/index.js";

// The recipes for platforms are run by the platform tests.
const pages = [
  "../README.md",
  ...fs.readdirSync(import.meta.dirname).filter((name) => name.endsWith(".md")),
];
const read = (page) => fs.readFileSync(path.join(import.meta.dirname, page), "utf8");

const examples = pages
  .filter((page) => !/^(platforms|vite|nextjs|browser|frameworks|linters)\.md$/.test(page))
  .flatMap((page) => {
    const found = [];
    const early = [];
    for (const { 1: language, 2: code, index } of read(page).matchAll(
      /^```(ts|dotenv|js|text)\n([^]*?)^```$/gm,
    )) {
      const line = read(page).slice(0, index).split("\n").length;
      if (code.includes("export interface Config"))
        found.push({ place: `${page}:${line}`, config: code, blocks: early.splice(0) });
      else (found.at(-1)?.blocks ?? early).push({ language, code });
    }
    return found;
  });

const compilerOptions = {
  strict: true,
  module: "nodenext",
  noEmit: true,
  skipLibCheck: true,
  types: ["node"],
  paths: { "@envgen/runtime": ["./src/envgen.runtime.ts"] },
};

test.each(examples)("$place", ({ config, blocks }) => {
  const project = new Project({ "src/config.ts": config, "tsconfig.json": { compilerOptions } });
  for (const name of ["zod", "@types/node"]) project.install(name);
  project.generate(...(/^\/\/ envgen \S+ (.*)/.exec(config)?.[1].split(" ") ?? []));
  const run = (program) =>
    project.execute(
      `import { EnvError as Failure } from "./config.gen.js";
    process.on("uncaughtException", (error) => console.log(error instanceof Failure ? error.message : error));
    await import("./${program}");`,
      environment,
    );
  project.write(
    "src/load.ts",
    'import { loadConfig } from "./config.gen.js";\nexport const config = loadConfig();',
  );

  let environment = {};
  let program = "load.ts";
  expect(blocks).not.toEqual([]);
  for (const { language, code } of blocks) {
    const file = /^# (\.env\S*)\n/.exec(code)?.[1];
    if (file) project.write(file, code);
    else if (language === "dotenv") environment = parseEnvFile(code);
    if (language === "text") {
      const { stdout, stderr } = run(program);
      expect(stdout + stderr).toBe(code);
    }
    if (language === "ts") {
      project.write(`src/${(program = "program.ts")}`, code);
      expect(project.tsc()).toBe("");
    }
    if (language === "js") {
      const check = `import assert from "node:assert/strict"; import { config } from "./load.js"; const expected = ${code} assert.deepEqual(config, expected);`;
      expect(project.execute(check, environment)).toMatchObject({ status: 0, stderr: "" });
    }
  }
});

test.each([...pages, "../CONTRIBUTING.md"])("the links of %s lead somewhere", (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return (
        !fs.existsSync(path.join(import.meta.dirname, target)) ||
        (anchor && !anchorsOf(read(target)).includes(anchor))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
