// A function of the user's waits only for the properties that it takes.
import { expect, test } from "vitest";
import { walk } from "../../src/generator/model/build/expression.js";
import { analysed, issuesOf, Project } from "../project.js";
import { compiled } from "../support/compiled.js";

const namesIn = (issues) => issues.map((issue) => issue.split(":")[0]);

test("what a function takes is what it destructures, or else what its parameter's type has", async () => {
  const rows = [
    ["const f = ({ a, b: other }: Config) => {}", "a,b"],
    ['function f({ "a": x, c: { d } }: Config) {}', "a,c"],
    ["const f: (config: Config) => void = ({ b }) => {}", "b"],
    ["const g = ({ a }: Config) => {}; export const f = (g) satisfies object", "a"],
    ["const o = { f({ a }: Config) {} }", "a", "o.f"],
    ["const g = ({ b }: Config) => {}; export const o = { f: g }", "b", "o.f"],
    ["class K { static f = ({ a }: Config) => {} }", "a", "K.f"],
    ["function f(c: Config): void; export function f({ b }: Config) {}", "b"],
    ["function f(this: void, { b }: Config) {}", "b"],
    ['const f = (config: Pick<Config, "a">) => {}', "a"],
    ['const f = (config: Omit<Config, "a"> | undefined) => {}', "b,c"],
    ["const f = <T extends { b: number }>(config: T) => {}", "b"],
    ["const f = (config: { a: number } | { b: number }) => {}", "a,b"],
    ['const f = ({ a, ...rest }: Pick<Config, "a" | "b">) => {}', "a,b"],
    ["const f = () => {}", ""],
    // Each of these may read anything.
    ["const f = (config: Config) => {}"],
    ["const f = ({ a, ...rest }: Config) => {}"],
    ['const key = "a"; export const f = ({ [key]: value }: Config) => {}'],
    ["const f = (config: object) => {}"],
    ["const f = (config: unknown) => {}"],
    ["const f = (config: { a: number; [key: string]: any }) => {}"],
    ["const g = ({ a }: Config) => {}; export const f: typeof g = (config) => {}"],
    ["let f = ({ a }: Config) => {}"],
  ];
  const files = Object.fromEntries(
    rows.map(([code, , name = "f"], index) => [
      `src/${index}.ts`,
      `export ${code}\n/** @checkedBy ${name} */ export type Config = { a: number; b: number; c: { d: number } };`,
    ]),
  );
  const { configs, messages } = await analysed(
    `export interface Config { ${rows.map((_, index) => `p${index}: import("./${index}.js").Config`)} }`,
    files,
  );
  expect(messages).toEqual([]);
  const taken = [...configs[0].origins.values()]
    .filter(({ key }) => !key.includes("."))
    .map(({ expression }) => [...walk(expression)].find(({ name }) => name === "taking"));
  expect(taken.map((call, index) => [rows[index][0], call?.args.join()])).toEqual(
    rows.map(([code, keys]) => [code, keys]),
  );
});

test("one bad variable hides no other problem", async () => {
  const { load } = await compiled(`
    export const ordered = ({ min, max }: Config) => (min > max ? [{ path: "min", message: "is over MAX" }] : []);
    export const free = (config: Pick<Config, "port">) => (config.port.toFixed() === "22" ? "22 is taken" : undefined);
    export const secure = ({ cdn }: Config) => (cdn.startsWith("https") ? undefined : "needs https");
    export const whole = (config: Config) => (config.max > 50 ? "is too large" : undefined);
    export const cdnOf = ({ site }: Pick<Config, "site">) => site;
    export const logoOf = ({ cdn }: Pick<Config, "cdn">) => cdn.concat("/logo");
    /** @checkedBy ordered @checkedBy free @checkedBy secure @checkedBy whole */
    export interface Config {
      port: number; min: number; max: number;
      /** @max 20 */ site?: string;
      /** @defaultFrom cdnOf */ cdn: string;
      /** @defaultFrom logoOf */ logo: string;
    }`);
  const good = { PORT: "1", MIN: "1", MAX: "2", SITE: "https://a" };
  const rows = [
    [{ PORT: "x", MIN: "9", SITE: undefined }, "invalid PORT", "missing CDN", "invalid MIN"],
    [{ PORT: "22", MIN: "x" }, "invalid MIN", "invalid Config"],
    [{ PORT: "x", SITE: "http://a" }, "invalid PORT", "invalid Config"],
    [{ SITE: "x".repeat(21), MIN: "9" }, "invalid SITE", "invalid MIN"],
    // A message about the whole is no fault of a property.
    [{ PORT: "22", SITE: "http://a", MAX: "51" }, ...Array(3).fill("invalid Config")],
    [{ PORT: "x", MAX: "51" }, "invalid PORT"],
  ];
  for (const [source, ...issues] of rows)
    expect(namesIn(issuesOf(load, { ...good, ...source }))).toEqual(issues);
  expect(load({ MIN: "9", MAX: "1", SITE: "s" }, { partial: true })).toEqual({
    min: 9,
    max: 1,
    site: "s",
  });
});

test("a function waits for all of a group that it takes, and for a union's discriminant", async () => {
  const { load } = await compiled(`
    export const regional = ({ region }: Store) => region.toUpperCase();
    export const pooled = ({ pool }: Config) => pool.size.toFixed();
    export const low = ({ size }: Item) => (size > 1 ? [{ path: "size", message: "is high" }] : []);
    /** @checkedBy regional */
    type Store = { kind: "s3"; region: string; n?: number } | { kind?: undefined; region: string };
    /** @checkedBy low */ interface Item { size: number; n?: number }
    /** @checkedBy pooled */
    export interface Config { store: Store; pool: { size: number }; poolSize2?: number; items?: Item[] }`);
  expect(namesIn(issuesOf(load, { STORE_KIND: "x", STORE_REGION: "eu" }))).toEqual([
    "invalid STORE_KIND",
    "missing POOL_SIZE",
  ]);
  const source = { STORE_KIND: "s3", STORE_REGION: "eu", STORE_N: "x", POOL_SIZE: "1" };
  const items = { ITEMS_0_SIZE: "x", ITEMS_1_SIZE: "2", ITEMS_1_N: "x" };
  expect(namesIn(issuesOf(load, { ...source, POOL_SIZE2: "x", ...items }))).toEqual(
    ["STORE_N", "store", "POOL_SIZE2", "ITEMS_0_SIZE", "ITEMS_1_N", "ITEMS_1_SIZE", "Config"].map(
      (name) => `invalid ${name}`,
    ),
  );
});

test("with a package from before `taking`, the loader does without it", () => {
  const project = new Project({
    "package.json": { type: "module", dependencies: { "@envgen/runtime": "*" } },
    "src/config.ts": `export const f = ({ a }: Config) => {};
      /** @checkedBy f */ export interface Config { a: string; b: string }`,
    "node_modules/@envgen/runtime/package.json": { version: "0.1.0", main: "index.js" },
    "node_modules/@envgen/runtime/index.js": "export { checked, group, load, string };",
  });
  project.generate();
  expect(project.read("src/config.gen.ts")).toMatch(/=> f\(value\),\s+"Config",\s+\)/);
});
