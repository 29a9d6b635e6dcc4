// Under --strict a warning fails the run, so each one names a way to say that the source is meant.
import { expect, test } from "vitest";
import { analysed, Project } from "../project.js";

const NEXT = { "package.json": { dependencies: { next: "*" } } };
const YUP = `export const schema = {
  __isYupSchema__: true,
  "~standard": { types: { input: "", output: "" } },
};`;

test.each([
  [
    "a: string; /** @env A */ b: string",
    "give both an @env",
    "/** @env A */ a: string; /** @env A */ b: string",
  ],
  [
    "a: string; /** @absolute A */ b: string",
    "give both an @env",
    "/** @env A */ a: string; /** @absolute A */ b: string",
  ],
  [
    "/** @default file:./dev.db */ db: URL",
    "put it in quotes",
    '/** @default "file:./dev.db" */ db: URL',
  ],
  [
    "a?: string; /** @forbiddenWhen A */ b: string",
    "add @required",
    "a?: string; /** @forbiddenWhen A @required */ b: string",
  ],
  [
    "/** Not @allowFiles. */ a: string",
    "put it in backticks",
    "/** Not `@allowFiles`. */ a: string",
  ],
  [
    "/** @default x @allowFiles */ a: string",
    "put the value in quotes",
    '/** @default "x @allowFiles" */ a: string',
  ],
  ["/** @parser schema */ a: string", "name in quotes", '/** @parser "schema" */ a: string'],
  [
    "list: { /** @prefix DB */ db: { /** @env DB_A */ a: string } }[]",
    "@env with the name in quotes",
    'list: { /** @prefix DB */ db: { /** @env "DB_A" */ a: string } }[]',
  ],
])("%s", async (doubtful, advice, meant) => {
  const read = (body) => analysed(`${YUP}\nexport interface Config { ${body} }`);
  expect((await read(doubtful)).diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringContaining(advice) },
  ]);
  expect((await read(meant)).messages).toEqual([]);
});

test("one @env in a group that is used twice does not say that they share the variable", async () => {
  const messagesOf = async (tag) =>
    (
      await analysed(`interface Db { /** ${tag} */ host: string }
      export interface Config { main: Db; replica: Db }`)
    ).messages;
  expect(await messagesOf("@env HOST")).toEqual([expect.stringContaining("write @absolute HOST")]);
  expect(await messagesOf("@absolute HOST")).toEqual([]);
});

test("a name that is inlined by other means is put in quotes", async () => {
  const messagesOf = async (tag) =>
    (
      await analysed(
        `/** @client process.env */ export interface Config { /** ${tag} */ a: string }`,
        NEXT,
      )
    ).messages;
  expect(await messagesOf("@env A")).toEqual([expect.stringContaining('write @absolute "A"')]);
  expect(await messagesOf('@absolute "A"')).toEqual([]);
});

test("@envgen says that an unresolved type is to have no loader", async () => {
  const messagesOf = async (comment) =>
    (await analysed(`export type Other = Absent; ${comment} export interface Config { a: string }`))
      .messages;
  expect(await messagesOf("")).toEqual([expect.stringContaining("@envgen")]);
  expect(await messagesOf("/** @envgen */")).toEqual([]);
});

test("a doubt about an installed package's comment is a note, which --strict ignores", () => {
  const project = new Project({
    "node_modules/db/index.d.ts": "export interface Db { /** @allowFiles */ host: string }",
    "src/config.ts": 'import type { Db } from "db"; export interface Config { db: Db }',
  });
  expect(project.run("src/config.ts", "--strict")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(": note: unknown tag @allowFiles"),
  });
});
