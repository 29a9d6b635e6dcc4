import { expect, test } from "vitest";
import { application, moved, outcome, propertyIn } from "../support/moved.js";

const ZOD = 'import { z } from "zod";\n';

const keysIn = (source) =>
  [...source.split("\n}")[0].matchAll(/^ {2}(\w+)\??:/gm)].map(([, key]) => key);

test("constants, spreads and helpers are followed across files, and what is kept brings what it needs", async () => {
  const { project, source, loader } = moved(["zod"], {
    "src/env.ts": `${ZOD}import * as parts from "@/parts/index.js";
import { Level } from "./level.js";
interface Pair { left: string }
const { MARK } = { MARK: "=" };
function pair(text: string): Pair { return { left: text.split(MARK)[0] ?? "" }; }
export const schema = parts.base.omit({ OLD: true }).extend({
  ...parts.database("READ", 3),
  ...parts.extra.partial().shape,
  LEVEL: z.enum(Level).default(Level.Low),
  PAIR: z.string().transform(pair).optional(),
});
`,
    "src/level.ts": 'export enum Level { Low = "low", High = "high" }\n',
    "src/parts/index.ts":
      'export * from "./base.js";\nexport { default as database } from "./database.js";\n',
    "src/parts/base.ts": `${ZOD}const MARK = "!";
export const base = z.object({ OLD: z.string(), NAME: z.string().transform((text) => text + MARK).default("a") });
export const extra = z.object({ ODD: z.coerce.number().refine((count) => count % 2 === 1) });
`,
    "src/parts/database.ts": `${ZOD}export default function (prefix: string, step = 1) {
  const size = z.coerce.number();
  return { [\`\${prefix}_POOL\`]: size.multipleOf(step).default(step * 2) };
}
`,
  });
  expect(project.tsc()).toBe("");
  expect(keysIn(source)).toEqual(["NAME", "READ_POOL", "ODD", "LEVEL", "PAIR"]);
  expect(propertyIn(source, "LEVEL")).toBe("@default low LEVEL: Level");
  const load = await loader();
  expect(load({})).toEqual({ NAME: "a", READ_POOL: 6, LEVEL: "low" });
  expect(load({ NAME: "b", READ_POOL: "9", ODD: "1", PAIR: "c=d" })).toMatchObject({
    NAME: "b!",
    READ_POOL: 9,
    ODD: 1,
    PAIR: { left: "c" },
  });
  expect([outcome(() => load({ READ_POOL: "4" })), outcome(() => load({ ODD: "2" }))]).toEqual([
    "refused",
    "refused",
  ]);
});

test("CommonJS is read, and its functions compile as TypeScript", async () => {
  const { project, source, loader } = moved(["zod3"], {
    "src/env.cjs": `const { z } = require("zod");
const { LIMIT } = require("./limits.cjs");
const shout = text => text.toUpperCase();
let suffix;
try { suffix = shout("x"); } catch (error) { suffix = error.message; }
module.exports = z.object({ N: z.coerce.number().max(LIMIT), S: z.string().transform((text) => shout(text) + suffix) });
`,
    "src/limits.cjs": "module.exports = { LIMIT: 5 };\n",
  });
  expect(propertyIn(source, "N")).toBe("@max 5 N: number");
  expect((await loader())({ N: "1", S: "a" })).toEqual({ N: 1, S: "AX" });
  expect(project.tsc()).toBe("");
});

test("a constant that other code may replace is not taken at its first value", async () => {
  const { loader } = moved(["zod"], {
    "src/env.ts": `${ZOD}const usual = { port: 1 };
usual.port = 2;
const merged = { size: 1, ...Object.fromEntries([["size", 3]]) };
const levels = ["a"];
levels.push("b");
export const schema = z.object({
  PORT: z.coerce.number().default(usual.port),
  SIZE: z.coerce.number().default(merged.size),
  LEVEL: z.enum(levels),
});
`,
  });
  expect((await loader())({ LEVEL: "b" })).toEqual({ PORT: 2, SIZE: 3, LEVEL: "b" });
});

test("an object of reads gives the names, their fallbacks and the groups", async () => {
  const { source, loader, report } = moved(["zod"], {
    "src/env.ts": `${ZOD}export const config = z.object({
  debug: z.boolean(),
  db: z.object({ url: z.string().min(1), pool: z.number().int() }),
  cache: z.string().optional().transform((text) => text || process.env.DATABASE_URL),
  origin: z.string(),
}).parse({
  debug: process.env.VERBOSE === "true",
  db: { url: process.env.DATABASE_URL || process.env.PG_URL, pool: Number(process.env.POOL ?? 4) },
  cache: process.env.CACHE,
  origin: \`https://\${process.env.SITE_FOR_TEST ?? "a.test"}\`,
});
`,
  });
  expect(propertyIn(source, "url")).toBe("@env DATABASE_URL|PG_URL @notEmpty url: string");
  expect(report).toMatch(/reads the environment itself.* origin\n/);
  expect((await loader())({ VERBOSE: "true", DATABASE_URL: "pg" })).toEqual({
    debug: true,
    db: { url: "pg", pool: 4 },
    cache: "pg",
    origin: "https://a.test",
  });
});

test("a function that drops empty values before the schema makes them unset", async () => {
  const { loader, report } = moved(["zod"], {
    "src/env.ts": `${ZOD}const tidy = (all: object) => Object.fromEntries(Object.entries(all).filter(([, text]) => text !== ""));
process.env.NAME ??= "b";
export const env = z.object({ NAME: z.string().default("a") }).parse(tidy(process.env));
`,
  });
  expect((await loader())({ NAME: "" })).toEqual({ NAME: "a" });
  expect(report).toContain(
    "src/env.ts:4: whatever `tidy(process.env)` does besides dropping empty values.",
  );
  expect(report).toContain("src/env.ts:3: a change to process.env");
});

test("variables that the schema has only sometimes become optional, and the report says so", () => {
  const { source, report } = moved(["zod"], {
    "src/env.ts": `${ZOD}const storage = z.discriminatedUnion("STORE", [
  z.object({ STORE: z.literal("disk") }),
  z.object({ STORE: z.literal("s3"), BUCKET: z.string().min(1) }),
]);
export const schema = z.object({ A: z.string(), ...(process.platform === "linux" && { SOCKET: z.string().min(1) }) }).and(storage);
`,
  });
  expect(["SOCKET", "STORE", "BUCKET"].map((key) => propertyIn(source, key))).toEqual([
    "@notEmpty SOCKET?: string",
    '@notEmpty STORE?: "disk" | "s3"',
    "@notEmpty BUCKET?: string",
  ]);
  expect(report).toContain(
    "src/env.ts:2: when STORE, BUCKET are read, which is now always and never required",
  );
});

test("an import that cannot be resolved is reported, and the rest loads", async () => {
  const { stderr, report, source, loader } = moved(["zod"], {
    "src/env.ts": `${ZOD}import { common, region, SIZE } from "@acme/shared";
export const schema = z.object({ ...common, REGION: region, POOL: z.coerce.number().default(SIZE), PORT: z.coerce.number() });
`,
  });
  expect(stderr).toContain("src/env.ts:2:38: warning: cannot resolve @acme/shared");
  expect(report).toContain("Translated to types and tags: 1 of 3. Left without one: 2.");
  expect(report).toContain("the variables of `...common`, which could not be followed");
  expect(report).toContain(
    "the schema of REGION, since it needs @acme/shared, which cannot be resolved",
  );
  expect(propertyIn(source, "POOL")).toBe("TODO: its schema was not carried over. POOL?: number");
  expect((await loader())({ PORT: "1", REGION: "eu" })).toEqual({ PORT: 1, REGION: "eu" });
});

test("of several schemas it takes the largest, and not one that is a variable's own", () => {
  const { report, source } = moved(["zod"], {
    "src/env.ts": `${ZOD}export const small = z.object({ Z: z.string() });
export function load() {
  const schema = z.object({
    A: z.string(),
    B: z.string().transform((text) => JSON.parse(text)).pipe(z.object({ a: z.number(), b: z.number(), c: z.number() })),
  });
  return schema.parse(process.env);
}
`,
  });
  expect(keysIn(source)).toEqual(["A", "B"]);
  expect(report).toContain("The file has 2 schemas. This is the one with the most variables");
});

test("comments come along, stay prose, and are not copied from beside a secret", () => {
  const lines = `${ZOD}export const schema = z.object({
  // --- Mail ---

  /** Where mail goes. @default nowhere */
  // eslint-disable-next-line
  HOST: z.string().describe("No port */ here"), // in the cluster
  // OLD: z.string(),
  API_KEY: z.string().min(1), // was hunter2
});
`;
  const { source } = moved(["zod"], { "src/env.ts": `\uFEFF${lines.replaceAll("\n", "\r\n")}` });
  expect(source).toMatchInlineSnapshot(`
    "export interface Config {
      // Mail
      /** Where mail goes. \`@default\` nowhere. No port *\\/ here. in the cluster */
      HOST: string;
      /** @secret */
      API_KEY: string;
    }
    "
  `);
});

test("with no zod installed, a variable on which its versions disagree keeps its schema", () => {
  const project = application([], {
    "src/env.ts": `${ZOD}export const schema = z.object({ A: z.string().default("a"), B: z.string().default("b").optional() });\n`,
  });
  const { stdout } = project.run("init", "--from", "src/env.ts");
  expect(stdout).toMatch(
    /1 of 2\.[^]*For the default only.*\n +B\n[^]*Install zod before you generate/,
  );
});

test("a file that does not parse gets a warning", () => {
  const project = application(["zod"], {
    "src/env.ts": `${ZOD}export const schema = z.object({ A: z.string() });\nlet = = ;\n`,
  });
  expect(project.run("init", "--from", "src/env.ts").stderr).toContain(
    "src/env.ts:3:7: warning: this file does not parse",
  );
});

test("helpers that never end do not stop init", () => {
  const project = application(["zod"], {
    "src/env.ts": `${ZOD}const twice = (n: number): number => twice(n) + twice(n);
export const schema = z.object({ A: z.coerce.number().transform(twice).default(twice(1)), B: z.string() });
`,
  });
  expect(project.run("init", "--from", "src/env.ts").stdout).toContain(
    "1 of 2. Kept their own schema: 1.",
  );
});

test("init takes a .env file or code, and overwrites neither the schema nor a config", () => {
  const schema = `${ZOD}export const schema = z.object({ A: z.string() });\n`;
  const project = application(["zod"], { "src/config.ts": schema, ".env": "A=1\n" });
  expect(project.run("init", ".env", "--from", "src/config.ts")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not both"),
  });
  expect(project.run("init", "--from", "src/config.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--out"),
  });
  expect(project.read("src/config.ts")).toBe(schema);
});

test("values that are spread before the environment are defaults", async () => {
  const { source, loader } = moved(["zod"], {
    "src/env.ts": `${ZOD}const usual = { HOST: "localhost", NAME: " a " };
export const env = z.object({ HOST: z.string().min(1), NAME: z.string().trim() }).parse({ ...usual, ...process.env });
`,
  });
  expect(propertyIn(source, "HOST")).toBe("@default localhost HOST: string");
  const load = await loader();
  expect([load({}), load({ HOST: "h", NAME: " n" })]).toEqual([
    { HOST: "localhost", NAME: "a" },
    { HOST: "h", NAME: "n" },
  ]);
});

test("a schema that code chooses is still required where it was", async () => {
  const { loader } = moved(["zod3"], {
    "src/env.ts": `${ZOD}export const schema = z.object({ DSN: Date.now() > 0 ? z.string() : z.string().optional() });\n`,
  });
  const load = await loader();
  expect(() => load({})).toThrow("its schema wants it to be set");
  expect(load({ DSN: "a" })).toEqual({ DSN: "a" });
});

test("zod/mini is read too", () => {
  const { source } = moved(["zod"], {
    "src/env.ts": `import * as z from "zod/mini";\nexport const schema = z.extend(z.object({}), { PORT: z._default(z.coerce.number(), 80) });\n`,
  });
  expect(propertyIn(source, "PORT")).toBe("@default 80 PORT: number");
});

test("a zod object that is not about the environment is no schema", () => {
  const project = application(["zod"], {
    "src/server.ts": `${ZOD}export const body = z.object({ name: z.string() });\nexport const port = Number(process.env.PORT);\n`,
  });
  project.run("init", "--from", "src/server.ts");
  expect(keysIn(project.read("src/config.ts"))).toEqual(["PORT"]);
});

test("a default that names its own folder still means the schema's", () => {
  const { source } = moved(["zod"], {
    "src/lib/env.ts": `${ZOD}export const schema = z.object({
  DATA: z.string().default(\`\${__dirname}/data\`),
  SEED: z.string().default(() => import.meta.url.replace("env.ts", "seed")),
});
`,
  });
  expect(source).toContain('`${__dirname + "/lib"}/data`');
  expect(source).toContain('new URL("lib/env.ts", import.meta.url).href');
});

test("a base that cannot be resolved leaves what is added to it", () => {
  const { source, report, stderr } = moved(["zod"], {
    "src/env.ts": `${ZOD}import { base } from "./absent.js";
const level = z.enum(["debug", "info"]);
export const env = base.extend({ LEVEL: z.enum(level.options).default(level.enum.info) }).parse(process.env);
`,
  });
  expect(propertyIn(source, "LEVEL")).toBe('@default info LEVEL: "debug" | "info"');
  expect(report).toContain("the variables of `base`, which could not be followed");
  expect(stderr).toContain("cannot resolve ./absent.js");
});

test("a schema of which nothing can be followed is an error that names the cause", () => {
  const project = application([], {
    "src/env.ts":
      'import { cleanEnv } from "envalid";\nimport { specs } from "@acme/specs";\ncleanEnv(process.env, specs);\n',
  });
  expect(project.run("init", "--from", "src/env.ts")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("at src/env.ts:3; @acme/specs cannot be resolved"),
  });
  expect(project.exists("src/config.ts")).toBe(false);
});

test("a tsconfig whose base is not installed does not stop the translation", () => {
  const project = application([], {
    "tsconfig.json": { extends: "@acme/tsconfig/base.json" },
    "src/env.ts": `${ZOD}export const schema = z.object({ A: z.coerce.number() });\n`,
  });
  expect(project.run("init", "--from", "src/env.ts").stdout).toContain("1 of 1.");
});
