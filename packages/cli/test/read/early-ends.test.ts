// A `*/` in a value ends its comment, and TypeScript then reads the rest as code.
import { expect, test } from "vitest";
import { formatDiagnostics } from "../../src/generator/report/diagnostics.js";
import { analysed } from "../project.js";

const CAUSE = expect.stringContaining("*\\/");

test.each([
  "/** @default */5 * * * * */ a: string",
  "/** @default 0 */2 */3 * * */\na: string",
  "/** @default **/*.ts */\na: string",
  "/** @default src/**/*.ts */ a: string",
  "/** @default **/dist/*.js */ a: string",
  '/** @default "*/5 * * * *" */ a: string',
  "/** @pattern ^a.*/$ */ a: string",
  "/**\n * When.\n * @default */5 * * * *\n * @env A\n */\na: string",
  "/**\n * @default **/*.ts\n */\na: string",
])("%j gets one error, at the cause", async (member) => {
  const source = `export interface Config {\n/** Fine. */ z: string;\n${member};\n/** @default 1 */ b: number }`;
  const { diagnostics } = await analysed(source);
  const start = source.indexOf("*/", source.indexOf(member));
  expect(diagnostics).toMatchObject([{ severity: "error", message: CAUSE, at: { start } }]);
});

test("each comment gets its own", async () => {
  const { messages } = await analysed(`export interface Config {
    /** @default */5 * * * * */ a: string;
    /** @default **/*.ts */ b: string;
  }`);
  expect(messages).toEqual([CAUSE, CAUSE]);
});

test("the cause is given where the rest happens to parse", async () => {
  const { messages } = await analysed(
    "export interface Config {\n/** @default **/dist/*.js */\na: string }",
  );
  expect(messages).toContainEqual(CAUSE);
});

test("another syntax error is reported as it is", async () => {
  const { messages } = await analysed(`/** A glob. */ export const glob = "**/*.ts";
    export interface Config { /** @default 1 */a: number; /* b */ b: ; }`);
  expect(messages).toEqual(["Type expected."]);
});

test("the frame hides a secret's default", async () => {
  const { diagnostics } = await analysed(
    "export interface Config {\n/** @default hunter*/hunter @secret */ a: string }",
  );
  expect(await formatDiagnostics(diagnostics)).not.toContain("hunter");
});

test("the fix works", async () => {
  const { load } = await analysed(
    String.raw`export interface Config { /** @default *\/5 * * * * */ a: string; /** @default **\/*.ts */ b: string }`,
  );
  expect(load({})).toEqual({ a: "*/5 * * * *", b: "**/*.ts" });
});
