import { expect, test } from "vitest";
import { formatDiagnostics } from "../../src/generator/report/diagnostics.js";
import { analysed } from "../project.js";

const config = (comment, property = "a: string") =>
  `export const check = (_: string) => undefined;\nexport interface Config {\n/** ${comment} */\n${property} }`;

test.each([
  ["@requiredIf STAGE=live", "@requiredWhen"],
  ["@required-unless B", "@requiredWhen"],
  ["The token. @sensitive", "@secret"],
  ["@sensitive=true", "@secret"],
  ["@devDefault x", "@defaultWhen"],
  ["@regex ^a$", "@pattern"],
  ["@multipleOf 5", "@checkedBy"],
  ["@uniqueItems", "Set"],
  ["@type uint32", "@format"],
  ["@type=port", "@format"],
  ["@TJS-type integer", "@format"],
  ["@TJS-pattern ^a", "@pattern"],
  ["@items.minimum 1", "item's type"],
  ["@elementMaxLength 3", "item's type"],
  ['@enum ["a", "b"]', "union"],
  ["@choices a b", "union"],
  ["@optional", "?"],
  ["@nullable", "null"],
  ["@email", "@format email"],
  ["@IsEmail()", "@format email"],
  ["@IsCreditCard()", "@checkedBy"],
  ["@MinLength(3)", "@min"],
  ["@max(3)", "@max"],
  ["@regex ^a$ @pattern ^b$", "@pattern"],
])("%s gets a warning that names %s", async (comment, advice) => {
  expect((await analysed(config(comment))).diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringMatching(/ignores @.*backticks$/) },
  ]);
  expect((await analysed(config(comment))).messages[0].split(";")[1]).toContain(advice);
});

test.each([
  ["@since 2 @see x @internal @category Mail @title T @readOnly @docs x @unit ms @isInternal"],
  ["@type {string}\n * @enum {string}\n * @const\n * @url https://a.test\n * @email me@a.test"],
  ["Not `@sensitive`, a@regex or @regex/core."],
  ['@default "a @sensitive"'],
  ["@default @integer"],
  ["@example\n * @IsEmail() a: string;"],
  ["\n * ```\n * @sensitive\n * ```\n"],
  ["@sensitive @secret"],
  ["@regex ^a$ @pattern ^a$"],
  ["@multipleOf 5 @checkedBy check"],
  ["@optional @default x"],
  ["@optional", "a?: string"],
  ["@nullable", "a: string | null"],
])("%j gets none", async (comment, property = "a: string") => {
  expect((await analysed(config(comment, property))).messages).toEqual([]);
});

test("it ends no value", async () => {
  const { load, messages } = await analysed(config("@default x @sensitive"));
  expect(load({})).toEqual({ a: "x @sensitive" });
  expect(messages).toEqual([expect.stringContaining("put the value in quotes")]);
});

test("--tag makes the name envgen's, and the advice uses it", async () => {
  const flags = { tag: ["secret=sensitive"] };
  const { messages, variables } = await analysed(config("@sensitive"), {}, flags);
  expect([messages, variables[0].secret]).toEqual([[], true]);
  expect((await analysed(config("@redact"), {}, flags)).messages[0]).toContain("write @sensitive");
});

test.each([
  "@default hunter2\n * @example hunter2 @sensitive",
  "@sensitive @default hunter2",
  "@devDefault hunter2 @regex x",
  "@secret @example hunter2 @regex x",
])("the frame hides what may be a secret: %j", async (comment) => {
  const text = await formatDiagnostics((await analysed(config(comment))).diagnostics);
  expect(text).toContain("warning");
  expect(text).not.toContain("hunter2");
});
