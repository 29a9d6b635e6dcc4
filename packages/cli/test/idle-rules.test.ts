// Rules that generate, but do not do what they seem to.
import { expect, test } from "vitest";
import { analysed } from "./project.js";

const read = (body, head = "") =>
  analysed(`${head}\nexport interface Config {
    /** @default dev */ stage: "dev" | "test" | "live";
    a?: string; b?: number; flag?: boolean;
    ${body} }`);

async function expectOne(body, severity, text, head) {
  expect((await read(body, head)).diagnostics).toMatchObject([
    { severity, message: expect.stringContaining(text) },
  ]);
}

async function expectNone(body, head) {
  expect((await read(body, head)).messages).toEqual([]);
}

test.each([
  ["STAGE = dev x", "warning", "STAGE=dev"],
  ["STAGE =dev x", "warning", "STAGE=dev"],
  ["STAGE =dev", "warning", "STAGE=dev"],
  ["STAGE != dev x", "warning", "STAGE!=dev"],
  ['STAGE === "dev" x', "warning", "STAGE=dev"],
  ["A=1 & B=2 x", "warning", "A=1&B=2"],
  ["A && ! B x", "warning", "A&!B"],
  ["A=x | y z", "warning", "A=x|y"],
  ["A | B z", "warning", "repeat the tag"],
  ["A=x || B=1 z", "warning", "repeat the tag"],
  ["STAGE= dev x", "error", "STAGE=dev"],
  ["A=1& B=2 x", "error", "A=1&B=2"],
  ["! A x", "error", "!A"],
])("@defaultWhen %s gets a %s with %s", async (text, severity, spelling) => {
  await expectOne(`/** @defaultWhen ${text} */ url?: string`, severity, spelling);
});

test.each([
  ["@requiredWhen STAGE = dev", "STAGE=dev"],
  ["@forbiddenWhen A=x | y & B", "A=x|y&B"],
  ["@defaultWhen STAGE = dev 3", "STAGE=dev"],
])("%s is still an error, and gives %s", async (tag, spelling) => {
  await expectOne(`/** ${tag} */ n?: number`, "error", spelling);
});

test.each(['A "= dev x"', "A=x |", "A=x =y", "A=x a | b", "A !x"])(
  "@defaultWhen %s is a default",
  (text) => expectNone(`/** @defaultWhen ${text} */ url?: string`),
);

test("the spelling holds no part of a secret's default", async () => {
  const { messages } = await read(`/** @defaultWhen A =hunter2 @secret */ x?: string;
    /** @secret */ group: { /** @defaultWhen A= hunter2 */ y?: string };
    /** @defaultWhen STAGE = dev hunter2 @secret */ z?: string`);
  expect(messages).toHaveLength(3);
  expect(messages.join()).toMatch(/^(?!.*hunter2).*STAGE=dev/);
});
