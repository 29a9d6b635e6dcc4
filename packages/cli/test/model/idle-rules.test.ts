// Rules that generate, but do not do what they seem to.
import { expect, test } from "vitest";
import { analysed } from "../project.js";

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

test.each([
  "/** @requiredWhen STAGE */ x?: string",
  "/** @forbiddenWhen A&STAGE */ x?: string",
  "/** @defaultWhen STAGE y */ x?: string",
])("a choice that always has a value is not tested for being set: %s", (body) =>
  expectOne(body, "warning", "STAGE=dev"),
);

test.each([
  '/** @requiredWhen "STAGE" */ x?: string',
  '/** @default a */ level: "a" | "b"; /** @forbiddenWhen LEVEL */ x?: string',
  "/** @requiredWhen !STAGE */ x?: string",
  "/** @default false */ on: boolean; /** @requiredWhen ON */ x?: string",
  '/** @default a */ kind: "a" | "b"; /** @defaultWhen KIND&KIND!=b 1 */ x: number',
  'kind?: "a" | "b"; /** @requiredWhen KIND */ x?: string',
  'mail?: { kind: "a" | "b" }; /** @requiredWhen MAIL_KIND */ x?: string',
])("%s may be", (body) => expectNone(body));

test.each([
  "@default true @forbiddenWhen STAGE=live",
  "@default yes @forbiddenWhen A",
  "@default true @forbiddenWhen !FLAG&B!=3",
  "@default true @forbiddenWhen STAGE!=dev @defaultWhen STAGE=live false",
  "@default true @forbiddenWhen STAGE=live @defaultWhen STAGE=live&A false",
  "@default false @defaultWhen STAGE!=dev true @forbiddenWhen STAGE=live",
  "@default false @defaultWhen A true @defaultWhen STAGE=live false @forbiddenWhen STAGE=live",
  "@default true @forbiddenWhen DEBUG&STAGE=live",
])("a true default gets past %s", (tags) =>
  expectOne(`/** ${tags} */ debug: boolean`, "warning", "defaults to true"),
);

test.each([
  "@default false @forbiddenWhen STAGE=live",
  '@default "true" @forbiddenWhen STAGE=live',
  "@default true @defaultWhen STAGE=live false @forbiddenWhen STAGE=live",
  "@default true @defaultWhen STAGE!=dev false @forbiddenWhen STAGE=live&A",
  "@default true @defaultWhen STAGE=test|live undefined @forbiddenWhen STAGE!=dev",
  "@default false @defaultWhen STAGE=dev true @forbiddenWhen STAGE=live",
  "@default false @defaultWhen !A true @forbiddenWhen A=x",
])("none gets past %s", (tags) => expectNone(`/** ${tags} */ debug?: boolean`));

test.each([
  "smtp?: { /** @requiredWhen STAGE=live */ host?: string; /** @default 25 */ port: number }",
  "smtp?: { tls: { /** @requiredWhen STAGE=live&A */ key?: string }; auth?: { user: string } }",
  "mail?: { from: string; smtp?: { /** @requiredWhen MAIL_FROM=x */ host?: string } }",
])("an absent group skips the rule: %s", (body) => expectOne(body, "warning", "smtp"));

test.each([
  'smtp?: { /** @requiredWhen "STAGE=live" */ host?: string }',
  "smtp: { /** @requiredWhen STAGE=live */ host?: string }",
  "smtp?: { /** @requiredWhen STAGE=live */ host?: string; port: number }",
  "smtp?: { /** @requiredWhen STAGE=live */ host?: string; auth: { user: string } }",
  "smtp?: { /** @requiredWhen STAGE=live&PORT */ host?: string; port?: number }",
  "smtp?: { servers?: { /** @requiredWhen STAGE=live */ host?: string; port?: number }[] }",
])("%s is as it seems", (body) => expectNone(body));

const TYPES = `export const parse = (text: string): never => { throw text; };
  export const check = (_: number) => undefined;
  /** @format duration */ type Wait = number;
  /** @separator ; */ type Names = string[];
  /** @min 1 */ type Count = number;
  /** @checkedBy check */ type Checked = number;
  /** @secret @min 3 */ type Token = string;
  /** @defualt 1 */ type Unread = number;
  /** @parser parse @format duration */ type Own = number;`;

test.each([
  ["Wait", "@format"],
  ["Names", "@separator"],
  ["Count[]", "@min"],
  ["Record<string, Set<Wait>>", "@format"],
  ["[Checked, string]", "@checkedBy"],
])("a parser leaves a tag of %s without effect", async (type, tag) => {
  await expectOne(`/** @parser parse */ x: ${type}`, "warning", tag, TYPES);
  await expectNone(`/** @parser "parse" */ x: ${type}`, TYPES);
});

test.each(["Count", "Checked", "Token", "Unread[]"])("a parser leaves %s as it is", (type) =>
  expectNone(`/** @parser parse */ x: ${type}; own: Own`, TYPES),
);
