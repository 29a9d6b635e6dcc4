import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

const fixture = (name) =>
  fs.readFileSync(
    path.join(import.meta.dirname, `../../../../fixtures/${name}/src/config.ts`),
    "utf8",
  );

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noFallthroughCasesInSwitch: true,
  allowUnreachableCode: false,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  isolatedDeclarations: true,
  declaration: true,
};

const PLAIN = `export const twice = (text: string): number => 2 * Number(text);
export interface Config { /** @parser twice */ a: number; b?: { c: string[]; d: Date | null } }
/** @client import.meta.env */ export interface Client { a: string }`;

test.each([
  [
    "nodenext, with no DOM and no @types",
    "module",
    { ...STRICTEST, module: "nodenext", lib: ["es2020"] },
    PLAIN,
    "./config.js",
  ],
  [
    "nodenext in a CommonJS package",
    "commonjs",
    { module: "nodenext", types: ["node"] },
    fixture("every-type"),
    "./config",
  ],
  [
    "a bundler",
    "module",
    { ...STRICTEST, module: "preserve", noEmit: true },
    fixture("service"),
    "./config",
  ],
  [
    ".ts imports",
    "module",
    { ...STRICTEST, module: "nodenext", allowImportingTsExtensions: true, noEmit: true },
    fixture("expansion"),
    "./config.ts",
  ],
  [
    "commonjs for ES2017, with strict off",
    "commonjs",
    { module: "commonjs", target: "es2017", strict: false },
    fixture("structured"),
    "./config",
  ],
  [
    "strict off, with every type",
    "module",
    { module: "nodenext", strict: false, types: ["node"] },
    fixture("every-type"),
    "./config.js",
  ],
])("the loader and the copy compile under %s", (_, type, compilerOptions, source, specifier) => {
  const project = new Project({
    "package.json": { type },
    "tsconfig.json": {
      compilerOptions: { skipLibCheck: true, ...compilerOptions },
      include: ["src"],
    },
    "src/config.ts": source,
  });
  project.install("@types/node");
  project.generate();
  expect(project.read("src/config.gen.ts")).toContain(
    `import type { Config } from "${specifier}";`,
  );
  expect(project.tsc()).toBe("");
});

test.each([
  ["node16", "src/config.mts", true],
  ["node18", "src/config.mts", true],
  ["node16", "src/shared/config.ts", true],
  ["nodenext", "src/config.mts", false],
  ["node16", "src/config.cts", false],
])("under %s, a CommonJS loader of %s compiles and runs", (module, file, hasMode) => {
  const project = new Project({
    "package.json": {},
    "src/shared/package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { module, strict: true, skipLibCheck: true, rootDir: "src", outDir: "dist" },
    },
    [file]: SMALL,
  });
  expect(project.run(file, "--out-dir", "src")).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("src/config.gen.ts").includes("resolution-mode")).toBe(hasMode);
  expect(project.tsc()).toBe("");
  project.write("main.js", 'console.log(require("./dist/config.gen.js").loadConfig().port);');
  expect(project.node(["main.js"]).stdout).toBe("3000\n");
});

/** A type before and after an edit. */
const EDITS = [
  ["{ a: string }", "{ a: string; b: string }"],
  ["{ a: string }", "{ a: string; b?: string }"],
  ["{ a: string; b: string }", "{ a: string }"],
  ["{ a?: string }", "{ a: string }"],
  ["{ a: string }", "{ a?: string }"],
  ["number", "string"],
  ["number", "number | string"],
  ["string", "'a' | 'b'"],
  ["string", "string | null"],
  ["string | null", "string"],
  ["'a' | 'b'", "'a' | 'b' | 'c'"],
  ["'a' | 'b'", "'a'"],
  ["'a' | 'b'", "string"],
  ["Big", "Small"],
  ["Small", "Big"],
  ["number | 'a'", "number"],
  ["string & { b: 1 }", "number & { b: 1 }"],
  ["URL", "string"],
  ["Uint8Array", "string"],
  ["string[]", "number[]"],
  ["string[]", "string"],
  ["string[]", "[string, string]"],
  ["string[]", "Set<string>"],
  ["[string, number]", "[string, string]"],
  ["Record<string, string>", "Record<string, number>"],
  ["Record<string, string>", "string[]"],
  ["Record<string, string>", "{ a: string }"],
  ["Map<string, string>", "Map<number, string>"],
  ["{ a: string }", "string"],
  ["{ a: string }", "{ a: string } | { b: string }"],
  ["{ a: string }[]", "{ a: number }[]"],
  ["Record<string, { a: string }>", "Record<string, { b: string }>"],
  ["{ k: 'a' } | { k: 'b' }", "{ k: 'a' } | { k: 'b'; c: string }"],
  ["{ k: 'a' } | { k: 'b' }", "{ k: 'a' } | { k: 'b' } | { k: 'c' }"],
];

test("a stale loader fails tsc", () => {
  const sourceOf = (side) =>
    `enum Small { A = "a" }\nenum Big { A = "a", B = "b" }\n${EDITS.map((edit, n) => `export interface C${n} { value: ${edit[side]} }`).join("\n")}`;
  const project = new Project({ "src/config.ts": sourceOf(0) });
  project.generate();
  const failing = () => {
    const loaders = EDITS.map((_, n) => project.path(`src/c${n}.gen.ts`));
    const program = ts.createProgram(loaders, {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
    });
    return EDITS.filter(
      (_, n) => program.getSemanticDiagnostics(program.getSourceFile(loaders[n])).length,
    );
  };
  expect(failing()).toEqual([]);
  project.write("src/config.ts", sourceOf(1));
  expect(failing()).toEqual(EDITS);
});

test("the copy has the package's exports", async () => {
  const project = new Project({ "src/config.ts": PLAIN });
  project.generate();
  const { stdout } = project.execute(
    'import * as copy from "./envgen.runtime.js"; console.log(Object.keys(copy).sort().join())',
  );
  expect(stdout.trim()).toBe(
    Object.keys(await import("../../../runtime/src/index.js"))
      .sort()
      .join(),
  );
});

test.each(["config", "config.gen"])(
  "a config that loads itself works when %s is imported first",
  (first) => {
    const project = new Project({
      "src/other.ts":
        "/** @parser same */ export type Name = string; export const same = (text: string): Name => text;",
      "src/config.ts": `import { loadConfig } from "./config.gen.js";
import type { Name } from "./other.js";
${PLAIN}
export interface Config { /** @default n */ name: Name }
console.log(loadConfig().a);`,
    });
    project.generate("--type", "Config");
    for (const name of ["config", "config.gen", "other", "envgen.runtime"]) {
      project.write(
        `out/${name}.js`,
        ts.transpile(project.read(`src/${name}.ts`), {
          module: ts.ModuleKind.ESNext,
          target: ts.ScriptTarget.ES2022,
        }),
      );
    }
    expect(project.node([`out/${first}.js`], { env: { A: "2" } })).toMatchObject({
      stdout: "4\n",
      stderr: "",
    });
  },
);
