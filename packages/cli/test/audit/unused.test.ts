import { expect, test } from "vitest";
import { Project } from "../project.js";
import { audited, auditOf } from "./audited.js";

const CONFIG =
  "export interface Config { port: number; db: { host: string; port: number }; legacy?: boolean }";
const IMPORT = 'import { configSchema, loadConfig } from "./config.gen.js";\n';
const SHARED = `${IMPORT}export const config = loadConfig();`;
const USER = 'import { config } from "./env.js";\n';

function unused(files, ...args) {
  const { findings } = audited({ "src/config.ts": CONFIG, ...files }, ...args);
  return findings.flatMap(({ kind, name }) => (kind === "unused" ? name : [])).join(" ");
}

test.each([
  ["export const config = loadConfig()", "import { config as c } from './env.js'"],
  [
    "import { loadOrExit } from './envgen.runtime.js'; export default Object.freeze(loadOrExit(configSchema))",
    "import c from './env'",
  ],
  [
    "import type { Config } from './config.js'; let kept: Config | undefined; export const get = (): Config => (kept ??= loadConfig())",
    "import * as env from '@/env'; const c = env.get()",
  ],
  [
    "let kept; export async function get() { if (!kept) kept = loadConfig({ source: process.env }); return kept }",
    "const { get } = await import('./env.js'); const c = await get()",
  ],
  ["const config = loadConfig(); module.exports = { config }", "const c = require('./env').config"],
  ["export const config = loadConfig()", "import { config as c } from 'an-alias'"],
])("the ordinary layout: %s", (env, user) => {
  const uses = "c.port; const { db: { host } } = c; server.port; 'legacy'; type T = typeof c";
  expect(unused({ "src/env.ts": IMPORT + env, "src/a.ts": `${user}; ${uses}` })).toBe(
    "DB_PORT LEGACY",
  );
});

test.each([
  ["connect(config.db)", "PORT LEGACY"],
  ["if (config.db) config['port']", "LEGACY"],
  ["const { port, ...rest } = config; rest.legacy", "DB_HOST DB_PORT"],
  ["export const f = (db: Config['db'], all: Config) => all.port", "LEGACY"],
  ["process.env.LEGACY; config.db[key]", "PORT"],
  [
    "use(require('./generated.js'), import('unlisted')); require('alias').config.port",
    "DB_HOST DB_PORT LEGACY",
  ],
  ["use(require('alias/env'))", ""],
  ["start(config)", ""],
  ["({ ...config })", ""],
  ["for (const key in config) {}", ""],
  ["const key = 'port'; config[key]", ""],
  ["export const load = () => ({ config })", ""],
  ["export const load = () => config", ""],
  ["export default config", ""],
  ["globalThis.config = config", ""],
  ["class A { config = config }", ""],
  ["export class A { private config: Config }", ""],
  ["use(() => config)", ""],
  ["`${config}`", ""],
  ["import('./env.js').then((module) => module)", ""],
  ["import { configSchema } from './config.gen.js'; register(configSchema)", ""],
  ["config.port +", ""],
  ["eval('config.port')", ""],
  ["config.port; (await import(name)).config.db", "LEGACY"],
  ["config.port; use(require('./' + name))", ""],
  ["config.port; import(`./${name}.js`).then(use)", ""],
  ["config.port; use(import.meta.glob(['./*.ts', '!./a.ts']))", ""],
  ["config.port; use(require.context('.'))", ""],
  ["config.port; const get = createRequire(import.meta.url); get('./env.js').config.db", "LEGACY"],
  [
    "use(config.db, import(`./pages/${name}.js`), require(`./${name}.json`), import.meta.glob('./**/*.md'))",
    "PORT LEGACY",
  ],
])("after %s", (code, expected) => {
  const user = `${USER}import type { Config } from "./config.js";\n${code}`;
  expect(unused({ "src/env.ts": SHARED, "src/a.ts": user })).toBe(expected);
});

test.each([
  [
    "markup",
    { "src/a.vue": `<script setup>${USER}</script><template>{{ config.db?.host }}</template>` },
    "DB_PORT LEGACY",
  ],
  ["markup that passes it on", { "src/a.svelte": `<script>${USER}</script><A {config} />` }, ""],
  ["JSX", { "src/a.tsx": `${USER}<A {...config} />` }, ""],
  ["MDX", { "src/a.mdx": `${USER}{config.legacy}` }, ""],
  [
    "a nested package",
    { "x/package.json": {}, "x/a.js": "require('../src/env').config.legacy" },
    "DB_HOST DB_PORT",
  ],
  ["a library's entry", { "package.json": { exports: { "./*": "./dist/*.js" } } }, ""],
  [
    "an entry's export",
    { "package.json": { main: "dist/all.js" }, "src/all.ts": "export * from './env.js'" },
    "",
  ],
  ["an entry without it", { "package.json": { main: "dist/main.js" } }, "DB_HOST DB_PORT LEGACY"],
  ["auto-imports", { "package.json": { dependencies: { nuxt: "4" } } }, ""],
])("beside %s", (_, files, expected) => {
  expect(unused({ "src/env.ts": SHARED, "src/main.ts": `${USER}config.port`, ...files })).toBe(
    expected,
  );
});

test("in a large package too, a computed import may lead to the config", () => {
  const filler = Array.from({ length: 501 }, (_, n) => [`src/part/${n}.ts`, "export {}"]);
  expect(
    unused({
      ...Object.fromEntries(filler),
      "src/env.ts": SHARED,
      "src/main.ts": `${USER}config.port`,
      "src/late.ts": "(await import(name)).config.db",
    }),
  ).toBe("LEGACY");
});

test.each([
  ["@acme/api/src/env", []],
  ["@acme/api/dist/env.js", []],
  ["../api/src/env.js", []],
  ["~api/env", []],
  ["@acme/api/src/main", ["unused LEGACY"]],
  ["./env.js", ["unused LEGACY"]],
])("another package of the workspace imports %s", (specifier, expected) => {
  const project = new Project({
    "package.json": { workspaces: ["*"] },
    "api/package.json": { name: "@acme/api" },
    "api/src/config.ts": CONFIG,
    "api/src/env.ts": SHARED,
    "api/src/main.ts": `${USER}use(config.port, config.db)`,
    "web/package.json": { name: "web" },
    "web/tsconfig.json": { compilerOptions: { paths: { "~api/*": ["../api/src/*"] } } },
    "web/a.ts": `import { config } from "${specifier}"; config.legacy`,
  });
  expect(auditOf(project, "api/src/config.ts").found).toEqual(expected);
});

test("nothing is unused if only some of the code was audited, or none loads or imports the config", () => {
  const files = { "src/env.ts": SHARED, "src/main.ts": `${USER}config.port; config.db.host` };
  expect(unused(files, "src")).toBe("DB_PORT LEGACY");
  expect(unused(files, "src/main.ts")).toBe("");
  expect(unused({})).toBe("");
  expect(unused({ "src/env.ts": SHARED })).toBe("");
});

test("a function beside the config type may be given a config from elsewhere", () => {
  const functions = `
    export const a = (config: Config) => config.port;
    export const b = (config: Pick<Config, "legacy">) => config;
    type Key = keyof Config;`;
  expect(unused({ "src/config.ts": CONFIG + functions, "src/a.ts": `${IMPORT}loadConfig()` })).toBe(
    "DB_HOST DB_PORT",
  );
});

test("what the loader reads for another property is used", () => {
  const config = `
    export const double = ({ base }: { base: number }) => base * 2;
    export const ordered = ({ low, high }: { low: number; high: number }) => (low < high ? undefined : "no");
    export const sum = (all: { a: number }) => all.a;
    /** @envgen */
    export interface Config {
      base: number;
      /** @defaultFrom double */ twice: number;
      /** @checkedBy ordered */ range: { low: number; high: number; step: number };
      inner: { a: number; /** @defaultFrom sum */ b: number };
      stage: "dev" | "live";
      /** @requiredWhen STAGE=live */ dsn?: string;
      secure: boolean;
      /** @requiredWhen SECURE */ tls?: { cert: string };
      host: string;
      /** @expand @default http://\${HOST} */ url: string;
      store: { kind: "s3"; bucket: string } | { kind: "disk"; folder: string };
      shards: { host: string; port: number }[];
      tenants: Record<string, { key: string; plan: string }>;
      meant?: string; // envgen-ignore
      /** Kept for the next release. */
      // envgen-ignore
      later?: string;
    }`;
  const user = `${IMPORT}const c = loadConfig(); c.twice; c.inner.b; c.dsn; c.tls.cert; c.url; c.store.bucket; c.shards[0].host`;
  expect(unused({ "src/config.ts": config, "src/a.ts": user })).toBe(
    "RANGE_STEP STORE_FOLDER TENANTS_<KEY>_KEY",
  );
});
