import { expect, test } from "vitest";
import { analysed, Project } from "../project.js";

const HEAD = `import os from "node:os";
export const DEFAULT_DIR = "/data", config = {};
const defaults = { dir: "/data" };
const info = 1;\n`;

const withDefaults = (texts) =>
  `${HEAD}export interface Config {\n${texts.map((text, n) => `/** @default ${text} */ v${n}: string;`).join("\n")} }`;

test.each([
  [
    "looks like code",
    [
      "os.tmpdir()",
      "os.EOL",
      "DEFAULT_DIR",
      "defaults.dir",
      "process.env.HOME",
      "new Date()",
      "randomUUID()",
      'join(__dirname, "a")',
      "null",
    ],
  ],
  ["// remark", ["info // the usual", "https://a.test //ours"]],
  ["add @expand", ["${HOME}/x"]],
])("a default gets the warning: %s", async (message, texts) => {
  const { messages } = await analysed(withDefaults(texts));
  expect(messages).toEqual(texts.map(() => expect.stringContaining(message)));
});

test("ordinary and quoted defaults get none", async () => {
  const texts = [
    '"os.tmpdir()"',
    "'${HOME}'",
    '"a // b"',
    "${HOME} @expand",
    "https://a.test//b",
    "//a.test //b.test",
    "rgb(0,0,0)",
    "rate(5 minutes)",
    "config.json",
    "info",
    "US_EAST",
    "$5",
    "Acme Inc. (EU)",
  ];
  expect((await analysed(withDefaults(texts))).messages).toEqual([]);
});

test("a doubled prefix gets a warning, unless the name is spelt out", async () => {
  const { messages } = await analysed(`export interface Config {
    /** @prefix APP */
    web: { APP_A: string; /** @env APP_B */ b: string; /** @absolute APP_APP_C */ c: string; app: string; apple: string };
    db: { DB_HOST: string; dbName: string };
  }`);
  expect(messages.map((message) => /reads (\w+), .* twice/.exec(message)[1])).toEqual([
    "APP_APP_A",
    "APP_APP_B",
    "DB_DB_HOST",
  ]);
});

test("a fallback on another property's variable is meant", async () => {
  const { messages } = await analysed(`export interface Config {
    /** @env CDN_URL|URL @secret */ cdn: string;
    /** @secret */ url: string;
    /** @env API_URL|URL */ api: string;
    apiUrl: string;
  }`);
  expect(messages).toEqual([expect.stringContaining("apiUrl and api both read API_URL")]);
});

test("no frame of a warning shows a secret's default", () => {
  const { status, stderr } = new Project({
    "src/config.ts": `/** @prefix APP */ export interface Config {
      /** @secret @default hunter2 // weak */ APP_KEY: string;
      APP_A: string; /** @default hunter2 @secret */ b: string;
    }`,
  }).run("src/config.ts");
  expect([status, stderr.match(/warning/g).length]).toEqual([0, 3]);
  expect(stderr).not.toContain("hunter2");
});

test.each([
  ["os.totalmem()", "string", "warning"],
  ["os.totalmem()", "number", "error"],
  ["DEFAULT_DIR", "URL", "error"],
  ["5 * 60_000", "number", "error"],
  ["process.stdout.isTTY", "boolean", "error"],
])("the default %s on a %s is pointed to @defaultFrom", async (text, type, severity) => {
  const { diagnostics } = await analysed(
    `${HEAD}export interface Config { /** @default ${text} */ a: ${type} }`,
  );
  expect(diagnostics).toMatchObject([
    { severity, message: expect.stringContaining("@defaultFrom") },
  ]);
});
