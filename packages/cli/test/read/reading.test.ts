import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { analysed, Project } from "../project.js";

describe("config types", () => {
  test.each([
    [
      "export interface A { a: string } export interface B extends A {} export type C = { b: B[] }",
      ["C"],
    ],
    [
      "export interface A { a: string } type Hidden = Omit<A, 'x'>; export interface B { h: Hidden }",
      ["B"],
    ],
    [
      "interface A { a: string } export { A as Renamed }; export default interface B { b: string }",
      ["B", "Renamed"],
    ],
    ["/** @envgen */ export interface A { a: string } export interface B { a: A }", ["A"]],
    [
      "export type A = 'a'; export type B = string[]; export type C = Date; export type D = () => void; export interface E<T> { e: T } export type F = E<A>",
      ["F"],
    ],
    ["export type A = { kind: 'a' } | { kind: 'b' }", ["A"]],
    [
      "export interface A { db?: { a: string } } export type Db = NonNullable<A['db']>; export type Keys = keyof A",
      ["A"],
    ],
    ["export interface A { a: string } export interface B { key: keyof A }", ["A", "B"]],
    ["export type { Far } from './far.js'", ["Far"]],
  ])("%s", async (source, names) => {
    const result = await analysed(source, { "src/far.ts": "export interface Far { a: string }" });
    expect([result.names.sort(), result.messages]).toEqual([names, []]);
  });

  test.each([
    ["interface A { a: string }", {}, "no config type found"],
    ["/** @envgen */ interface A { a: string }", {}, "export it"],
    ["export interface Config { a: string }", { type: ["Confgi"] }, "did you mean Config?"],
    ["export interface A<T> { a: T }", { type: ["A"] }, "is generic"],
    ["export type A = string", { type: ["A"] }, "cannot be a config type"],
    ["export type A = Omit<Gone, 'a'>", {}, "needs Gone"],
    ["export interface A { a: string", {}, "'}' expected."],
  ])("%s is an error", async (source, flags, message) => {
    expect((await analysed(source, {}, flags)).messages).toEqual([
      expect.stringContaining(message),
    ]);
  });
});

describe("where types come from", () => {
  const DB =
    "/** @format duration */ type Span = number; export interface Db { /** @default 1s */ ttl: Span }";
  const importing = (specifier) =>
    `import type { Db } from "${specifier}"; export interface Config { db: Db }`;
  const paths = { compilerOptions: { paths: { "@/*": ["./lib/*"] } } };

  test.each([
    [
      "a base tsconfig's paths",
      importing("@/db"),
      {
        "lib/db.ts": DB,
        "base.json": `// A comment.\n${JSON.stringify(paths)}`,
        "tsconfig.json": { extends: "./base.json" },
      },
    ],
    [
      "the referenced project that includes the file",
      importing("@/db"),
      {
        "lib/db.ts": DB,
        "tsconfig.json": { files: [], references: [{ path: "./a.json" }, { path: "./b.json" }] },
        "a.json": { include: ["."], exclude: ["src"] },
        "b.json": { ...paths, include: ["src"] },
      },
    ],
    [
      "baseUrl",
      importing("lib/db"),
      {
        "lib/db.ts": DB,
        "tsconfig.json": {
          compilerOptions: {
            baseUrl: ".",
            module: "commonjs",
            moduleResolution: "node",
            unknownOption: 1,
          },
        },
      },
    ],
    [
      "package.json imports",
      importing("#db"),
      { "lib/db.ts": DB, "package.json": { imports: { "#db": "./lib/db.ts" } } },
    ],
    [
      "a package",
      importing("db"),
      {
        "node_modules/db/main.d.ts": DB,
        "node_modules/db/package.json": { exports: { import: { types: "./main.d.ts" } } },
      },
    ],
    [
      "a global declaration",
      "export interface Config { db: Db }",
      { "types/db.d.ts": DB.replace("export ", ""), "tsconfig.json": {} },
    ],
  ])("%s", async (_, source, files) => {
    const { load, messages } = await analysed(source, files);
    expect([messages, load({})]).toEqual([[], { db: { ttl: 1000 } }]);
  });

  test("--tsconfig", async () => {
    const project = new Project({
      "src/config.ts": importing("@/db"),
      "lib/db.ts": DB,
      "other.json": paths,
      "tsconfig.json": {},
    });
    expect((await project.analyse()).messages).toEqual([expect.stringContaining("needs Db")]);
    expect((await project.analyse({ tsconfig: project.path("other.json") })).messages).toEqual([]);
  });

  test("a workspace package, whose parser is imported by the package's name", () => {
    const project = new Project({
      "packages/ids/package.json": { name: "ids", type: "module", exports: "./index.ts" },
      "packages/ids/index.ts":
        "export class Id { text = ''; static parse(text: string): Id { return Object.assign(new Id(), { text }); } }",
      "src/config.ts":
        'import type { Id } from "ids"; export interface Config { /** @default x */ id: Id }',
    });
    fs.mkdirSync(project.path("node_modules"));
    fs.symlinkSync(project.path("packages/ids"), project.path("node_modules/ids"), "junction");
    project.generate();
    expect(project.read("src/config.gen.ts")).toContain('import { Id } from "ids";');
    expect(
      project.execute(
        'import { loadConfig } from "./config.gen.js"; console.log(loadConfig().id.text)',
      ).stdout,
    ).toBe("x\n");
  });

  test("Node's own URL and Buffer", async () => {
    const project = new Project({
      "src/config.ts":
        'import type { URL } from "node:url"; export interface Config { a: URL; b: Buffer }',
      "tsconfig.json": {},
    });
    project.install("@types/node");
    expect((await project.analyse()).load({ A: "http://a/", B: "AQ" })).toEqual({
      a: new URL("http://a/"),
      b: Buffer.of(1),
    });
  });

  test("a user's own Date is a group", async () => {
    const { variables } = await analysed(
      "interface Date { day: number } export interface Config { start: Date }",
    );
    expect(variables[0].name).toBe("START_DAY");
  });

  test("unrelated errors do not block", async () => {
    const source =
      'import "./broken.js"; import { x } from "absent"; import { loadConfig } from "./config.gen.js"; const n: number = "";\nexport interface Config { a: string }';
    expect(await analysed(source, { "src/broken.ts": "export const = ;" })).toMatchObject({
      messages: [],
      names: ["Config"],
    });
  });

  test.each([
    ["{ broken", "expected"],
    ['{ "extends": "./absent.json" }', "absent.json"],
  ])("the tsconfig %s is an error", async (tsconfig, message) => {
    expect(
      (
        await analysed("export interface Config { a: string }", { "tsconfig.json": tsconfig })
      ).messages.join(),
    ).toContain(message);
  });
});

test("the order of a union does not depend on what else the checker has seen", async () => {
  const config =
    "export interface Config { a: 'z' | 'm' | 'a'; b: keyof { z: 1; a: 1 }; c: Omit<{ z: string; a: string; x: 1 }, 'x'> }";
  const results = await Promise.all(
    [config, `export type First = 'a' | 'm' | 'z'; ${config}`].map((source) => analysed(source)),
  );
  for (const { variables } of results) {
    expect(variables.map(({ name, type }) => `${name} ${type}`)).toEqual([
      "A z | m | a",
      "B a | z",
      "C_Z string",
      "C_A string",
    ]);
  }
});

test("a tag on the type wins over a flag", async () => {
  const source =
    "/** @prefix OWN @separator ; @naming derived */ export interface Config { a: string[] }";
  const { load } = await analysed(
    source,
    {},
    { prefix: "FLAG", separator: " ", naming: "explicit" },
  );
  expect(load({ OWN_A: "a b;c" })).toEqual({ a: ["a b", "c"] });
});

test("@secret on a group covers its variables, and on an item's type the whole list", async () => {
  const { variables } = await analysed(
    "/** @secret */ type Key = string; export interface Config { /** @secret */ db: { a: { b: string } }; keys: Key[]; c: string }",
  );
  expect(variables.map(({ secret }) => secret)).toEqual([true, true, false]);
});

const DECLARATIONS = `
  /** @secret */ type Secret = string;
  /** @secret */ interface Login { a: string }
  interface Base { a: Secret }
  interface Plain { /** @format port @default 1 */ a: number }
  class Holder<T> { a!: T }
  interface Derived extends Holder<Secret> {}
  type Expand<T> = T extends infer O ? { [K in keyof O]: O[K] } : never;
  type Unwrap<T> = T extends (infer U)[] ? U : T;
  type Get<T, K extends keyof T> = T[K];
  declare const secret: Secret;
  const values = { /** @secret */ a: "" };`;

test.each([
  "{ [K in keyof Plain]: Secret }",
  "Expand<Login>",
  "Unwrap<Secret[]>",
  "Get<Base, 'a'>",
  "Login['a']",
  "[number, Secret][1]",
  "Derived",
  "typeof secret",
  "(typeof values)['a']",
  "{ [K in keyof Base as `x${K}`]: Base[K] }",
])("tags travel through %s", async (type) => {
  const { variables, messages } = await analysed(
    `${DECLARATIONS} export interface Config { value: ${type} }`,
  );
  expect([messages, variables]).toMatchObject([
    [],
    [{ type: "string", secret: true, required: true }],
  ]);
});

test("each record of an intersection keeps its own tags", async () => {
  const { variables } = await analysed(
    `${DECLARATIONS} export type Config = Record<"a", Secret> & Record<"b", string>`,
  );
  expect(variables.map(({ secret }) => secret)).toEqual([true, false]);
});

test("a type that is built from a package's value is read with that package", async () => {
  const source =
    'import { levels } from "log"; const all = { ...levels, trace: 1 }; export interface Config { a: keyof typeof all & string }';
  const { variables } = await analysed(source, {
    "node_modules/log/index.d.ts": "export const levels: { info: 1 };",
  });
  expect(variables[0].type).toBe("info | trace");
});

test("the members of a wide union do not count as nesting", async () => {
  const members = Array.from({ length: 40 }, (_, n) => `{ kind: "k${n}"; size${n}: number }`);
  const { messages, load } = await analysed(`export type Config = ${members.join(" | ")};`);
  expect(messages).toEqual([]);
  expect(load({ KIND: "k39", SIZE39: "1" })).toEqual({ kind: "k39", size39: 1 });
});
