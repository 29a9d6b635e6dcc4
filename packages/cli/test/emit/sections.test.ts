import dotenv from "dotenv";
import prettier from "prettier";
import { expect, test } from "vitest";
import { documentsOf, filler, outlineOf } from "./documents.js";

test("sections start at 21 variables", async () => {
  const source = (count) => `export interface Config { ${filler(count)} db: { host: string } }`;
  const [small, large] = [await documentsOf(source(19)), await documentsOf(source(20))];
  expect(small.markdown).toMatch(/^(\|.*\n)+$/);
  expect(outlineOf(small.template)).toBe("DB_HOST");
  expect(outlineOf(large.markdown)).toBe("### General ### DB DB_HOST");
  expect(outlineOf(large.template)).toBe("General DB DB_HOST");
});

test.each([
  [
    "its own variables stay together, and every kind of group has a section",
    `/** @dotenv */ export interface Config {
      before: string; rateLimit?: { max: number }; between: string; smtp: { host: string } | null;
      store: { kind: "a" } | { kind: "b"; size: number };
      shards: { host: string }[]; hooks: Record<string, { url: URL }>;
      /** @flatten */ misc: { debug: boolean }; /** @format json */ data: { a: string };
      none: { /** @ignore */ a?: string }; ${filler()}
    }`,
    "### General BEFORE BETWEEN DATA ### Rate limit RATE_LIMIT_MAX ### SMTP SMTP_HOST ### Store STORE_KIND STORE_SIZE ### Shards SHARDS SHARDS_<n>_HOST ### Hooks HOOKS_<KEY>_URL ### Misc DEBUG",
  ],
  [
    "bases come first, with their groups under them",
    `interface Core { a: string; b: string } interface Web extends Core { tls: { key: string }; c: string }
    interface Timed<T> { wait: T } interface Mail { from: string; to: string }
    export interface Config extends Web, Timed<number>, Partial<Pick<Mail, "to">>, Record<"k", string> { b: "x"; ${filler()} }`,
    "### Core A ### Web C #### TLS TLS_KEY ### Timed WAIT ### Mail TO ### General B K",
  ],
  [
    "an intersection",
    `type A = { a: string }; interface B { b: string } export type Config = B & A & { ${filler()} };`,
    "### B B ### A A ### General",
  ],
  [
    "a union's discriminant belongs to none of its members",
    `interface Common { ${filler()} } interface Local extends Common { mode: "local"; dir: string }
    interface Remote extends Common { mode: "remote"; url: URL } export type Config = Local | Remote;`,
    "### General MODE ### Common ### Local DIR ### Remote URL",
  ],
  [
    "a type that declares everything is no base",
    `interface All { ${filler()} db: { a: string } } export type Config = Readonly<All>;`,
    "### General ### DB DB_A",
  ],
  ["a flat config needs no heading", `export interface Config { a: string; ${filler()} }`, "A"],
  [
    "wrappers round the root",
    `export const check = () => undefined;
    /** @naming path @checkedBy check @dotenv literal */
    export interface Config { /** @env x */ x: string; /** @env general */ general: { ${Array.from({ length: 20 }, (_, at) => `/** @env v${at} */ v${at}: string;`).join("")} } }`,
    "### Other X ### General",
  ],
  [
    "a title is spelt as its section's descriptions spell it",
    `export interface Config { /** Sign in with GitHub. */ githubApp: { /** Not GITHUB_APP_ID. */ a: string }; "x=1 #": { ${filler()} } }`,
    "### GitHub app GITHUB_APP_A ### X 1",
  ],
])("%s", async (_, source, outline) => {
  expect(outlineOf((await documentsOf(source)).markdown)).toBe(outline);
});

test("two bases of one name are two sections", async () => {
  const { markdown } = await documentsOf(
    `import type { Config as A } from "./a.js"; import type { Config as B } from "./b.js";
    export interface Config extends A, B { ${filler()} }`,
    {
      "src/a.ts": "/** First. */ export interface Config { a: string }",
      "src/b.ts": "/** Second. */ export interface Config { b: string }",
    },
  );
  expect(markdown).toMatch(/First\.[^]*`A`[^]*Second\.[^]*`B`[^]*### General/);
});

test("descriptions are prose, whatever they start with", async () => {
  const texts = [
    "# a",
    "- a",
    "+ a",
    "1. a",
    "2) a",
    "---",
    "===",
    "A=1",
    "export A=1",
    "a: `b|c`",
  ];
  const { markdown, template } = await documentsOf(`/** The shop. */ export interface Config {
    ${texts.map((text, at) => `/** ${text} */ g${at}: { ${filler(3)} };`).join("\n")} }`);
  expect(markdown).toMatch(/^The shop\.\n/);
  expect(markdown).toContain("\na: `b|c`.\n");
  const formatted = await prettier.format(markdown, { parser: "markdown" });
  expect(await prettier.format(formatted, { parser: "markdown" })).toBe(formatted);
  expect(formatted.match(/^(#+ (?!G\d)|[-+=]|\d+[.)] ).*/gm)).toBeNull();
  const names = Object.keys(dotenv.parse(template.replace(/^# ?/gm, "")));
  expect(names.filter((name) => !/^G\d_V\d$/.test(name))).toEqual([]);
});

test("several configs say what they share once", async () => {
  const { markdown, template, entry } =
    await documentsOf(`interface Shared { a: string; ${filler()} }
    /** @envgen */ export interface Web extends Shared { port: number; db: { url: URL } }
    /** @envgen */ export interface Worker extends Shared { jobs: number; db: { url: URL; pool: number } }`);
  expect(outlineOf(markdown)).toBe(
    "### Web #### Shared A #### General PORT #### DB DB_URL ### Worker #### Shared #### General JOBS #### DB DB_URL DB_POOL",
  );
  expect(markdown).toContain("#### Shared\n\nThe same as under Web.\n");
  expect(outlineOf(template)).toBe("Shared A Web PORT DB DB_URL Worker JOBS DB DB_POOL");
  expect(template).toContain("# -- These are read by Web and Worker.\n");
  expect(entry("DB_POOL")).toContain("Read by Worker.");
});
