import { expect, test } from "vitest";
import { readComment } from "../../src/generator/read/comments/comment.js";
import { vocabulary } from "../../src/generator/read/comments/vocabulary.js";
import { analysed } from "../project.js";

test.each([
  ["/** @default @daily */", "", { default: "@daily" }],
  ["/** @separator @ @default x@y */", "", { separator: "@", default: "x@y" }],
  ["/** @default Ops @acme @env A */", "", { default: "Ops @acme", env: "A" }],
  [
    '/** @default "a @secret \\u00e9\\n" prose @env A */',
    "",
    { default: "a @secret é\n", env: "A" },
  ],
  ["/** @default '\"a\\n\"' */", "", { default: '"a\\n"' }],
  ["/** @default `'a'` */", "", { default: "'a'" }],
  ["/** @default it's */", "", { default: "it's" }],
  ["/** @default * * *\\/2 * * */", "", { default: "* * */2 * *" }],
  [
    "/**\r\n * One\r\n * two.\r\n * @default 0 0 * * *\r\n * More prose.\r\n */",
    "One two.",
    { default: "0 0 * * *" },
  ],
  ["/** @default 1 @see elsewhere */", "", { default: "1" }],
  ["/**@env A*/", "", { env: "A" }],
  ["/** Text. @env A **/", "Text.", { env: "A" }],
  [
    "/** Mail a@env.org, use `x @default 1` or @envgen/runtime. */",
    "Mail a@env.org, use `x @default 1` or @envgen/runtime.",
    {},
  ],
  ["/** Text.\n * ```\n * @default 1\n * @defualt\n * ```\n * @env A\n */", "Text.", { env: "A" }],
  ["/** Text.\n * @someTool x\n * more\n * @minimum 1\n */", "Text.", { min: "1" }],
  ["/** Set: ```sh\n * @env X\n * ```\n * @secret\n */", "Set:", { secret: "" }],
  ["/** ~~~~~~\n * @secret\n */", "~~~~~~", { secret: "" }],
  ["/** @example\n * ```\n * x\n * ``` @secret\n */", "", { example: "", secret: "" }],
  ["/** @example\n * run(); // `@default 3`\n * @env A\n */", "", { example: "", env: "A" }],
  ["/** @deprecated Use @env X */", "", { deprecated: "Use @env X" }],
  [
    "/** @deprecated Replaced by @env X. @env OLD */",
    "",
    { deprecated: "Replaced by @env X.", env: "OLD" },
  ],
  ["/** @deprecated @default 3 */", "", { deprecated: "", default: "3" }],
  ["/** @deprecated Use X. @env OLD */", "", { deprecated: "Use X.", env: "OLD" }],
  ["/** @deprecated use X @env OLD */", "", { deprecated: "use X", env: "OLD" }],
  ["/** @deprecated do not use @default 3 */", "", { deprecated: "do not use", default: "3" }],
  ["/** @deprecated not referred to @secret */", "", { deprecated: "not referred to", secret: "" }],
  ["/** @description Text. @secret */", "Text.", { secret: "" }],
  ["/** @requires x @enum @mixin @examples 1 */", "", {}],
  ['/** @example "open\n * @Min(1) class A {}\n */', "", { example: '"open' }],
])("%j", (text, description, tags) => {
  const comment = readComment({ file: "", text, start: 0, end: text.length }, vocabulary({}));
  expect(comment).toMatchObject({ description, problems: [] });
  expect(Object.fromEntries(comment.tags.map(({ name, value }) => [name, value]))).toEqual(tags);
});

test.each([
  "/** @file Settings. */\nexport interface Config { a?: string }",
  "/** @format */\n\nexport type Config = { a?: string };",
  "/**\n * @file Types.\n */\n\ntype A = string;\nexport interface Config { a?: A }",
  "// @format\nexport interface Config { a?: string }",
  "/** @defualt 1 */ interface Unreached { /** @env */ b: string }\nexport interface Config { a?: string }",
  "/** @example x @deprecated @ignore */ export interface Config { /** @example\n @example 2 */ a?: string }",
  "export interface Config {\n  // /** @default 1 */ old: number;\n  // @ts-expect-error no\n  a?: string;\n}",
])("ordinary comments are no error: %j", async (source) => {
  const { messages, variables } = await analysed(source);
  expect(messages).toEqual([]);
  expect(variables).toMatchObject([{ name: "A", secret: false }]);
});

test("an unquoted undefined is no default", async () => {
  const { load } = await analysed(
    'export interface Config { /** @default undefined */ a?: string; /** @default "undefined" */ b?: string }',
  );
  expect(load({})).toEqual({ b: "undefined" });
});

test("a renamed tag leaves its old name to other tools", async () => {
  const { variables, messages } = await analysed(
    "export interface Config { /** @env OTHER @conf MINE */ a: string; /** @cnof X */ b: string }",
    {},
    { tag: ["env=conf"] },
  );
  expect([variables[0].name, messages]).toEqual([
    "MINE",
    ["unknown tag @cnof; did you mean @conf?"],
  ]);
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`, []],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le"), []],
  [
    "Windows-1252",
    (text) => Buffer.from(text, "latin1"),
    ["the file is not UTF-8; it was read as Windows-1252; if that is right, save it as UTF-8"],
  ],
])("a source saved with %s", async (_, save, warnings) => {
  const { load, messages } = await analysed(
    save(
      "export interface Config {\n  /**\n   * @default Zoë\n   */\n  prénom: string;\n  größe?: number;\n}\n",
    ),
  );
  expect([load({ GRÖSSE: "1" }), messages]).toEqual([{ prénom: "Zoë", größe: 1 }, warnings]);
});

test.each([
  "export interface Config { a: { /** @secret */ [name: string]: string } }",
  "export interface Config { a: { /** @secret */ [K in 'b']: string } }",
  "export interface Config { a: [/** @secret */ b: string] }",
  "export interface Config { a: Array</** @secret */ string> }",
  "type A = | /** @secret */ string | null; export interface Config { a: A }",
  "/** @prefix LOST */\n\n/** Text. */ export interface Config { a: string }",
])("a tag that belongs to nothing is an error: %s", async (source) => {
  expect((await analysed(source)).messages).toEqual([
    expect.stringContaining("attached to nothing"),
  ]);
});
