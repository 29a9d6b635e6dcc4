import { expect, test } from "vitest";
import { config, editors, LISTED } from "./client.js";

const editor = editors();

async function typed(text, files) {
  return (await editor({ "src/config.ts": "", ...files })).open("src/config.ts", text);
}

test("each property has its full names as a hint", async () => {
  const hinted = `interface Db { host: string; «APP_READ_HOST, APP_WRITE_HOST» }
/** @prefix APP */
export interface Config {
  /** 😀 @absolute */ region?: string; «REGION» // where
  read: Db;
  write: Db;
  level: «APP_LEVEL»
    | "debug"
    | "info";
  store: { kind: "disk"; «APP_STORE_KIND» bucket: string «APP_STORE_BUCKET» } | { kind: "s3"; «APP_STORE_KIND» bucket: string «APP_STORE_BUCKET» };
  shards: { port: number «APP_SHARDS_<n>_PORT» }[]; «APP_SHARDS»
  /** @format json */
  retry: { times: number }; «APP_RETRY»
  /** @ignore */
  clock?: () => number;
}
`.replaceAll("\n", "\r\n");
  const source = await typed(hinted.replace(/ «.*?»/g, ""));
  expect(await source.hinted()).toBe(hinted);
  const range = { start: { line: 3, character: 0 }, end: { line: 4, character: 0 } };
  expect((await source.hinted(range)).match(/«.*?»/g)).toEqual(["«REGION»"]);
});

test("hints stay while the code is half typed", async () => {
  const source = await typed("export interface Config {\n  port: number;\n  db: { host: \n");
  expect(await source.hinted()).toContain("port: number; «PORT»");
});

test.for([
  [
    config(
      "db: {",
      "/** Connections to *keep*. @default 5 @min 1 @format int */",
      "pool‸Size: number };",
    ),
    "`DB_POOL_SIZE`: `int`\n\nDefault: `5`. At least 1.",
  ],
  [config("/** @env A|B */", "‸a: string;"), "`A`: `string`\n\nRequired. Also read from `B`."],
  [
    config("b: boolean;", "/** @requiredWhen B */", "a‸?: URL;"),
    "`A`: `URL`\n\nRequired when B is true.",
  ],
  [
    config("/** @secret @default hunter2 @example hunter3 */", "‸a: string;"),
    "`A`: `string`\n\nIt has a default. Secret. Also read from `A_FILE`.",
  ],
  [config("‸db: { host: string; port: number };"), "`DB_HOST`, `DB_PORT`"],
  [
    config("/** @mi‸n 1 */", "a: number;"),
    "The least number, written in its format, or the least length.\n\n`@min 1`",
  ],
  [config("b?: boolean;", "/** @requiredWhen ‸B */", "a?: URL;"), "`B`: `boolean`\n\nOptional."],
  [
    config("/** @default pg://u:hunter2@db */", "‸a: string;"),
    "`A`: `string`\n\nDefault: `pg://u:***@db`.",
  ],
  [config("a: str‸ing;"), undefined],
  [`export interface Con‸fig { a: string }`, undefined],
])("the hover in %s", async ([text, expected]) => {
  expect(await (await typed(text)).hover()).toBe(expected);
});

test("a property of two config types shows both of its variables", async () => {
  const source = await typed(
    "interface Base { ‸a: string }\n/** @prefix X */\nexport interface X extends Base {}\n/** @prefix Y */\nexport interface Y extends Base {}",
    { "package.json": LISTED },
  );
  expect((await source.hover()).match(/\w_A/g)).toEqual(["X_A", "Y_A"]);
});

const HEAD = `import { parse } from "./code.js";
import * as code from "./code.js";
export class Version { static fromEnv(text: string) { return text; } }
export interface Config {
  stage: "dev" | "live";
  host: string;
  db: {
    host: string;
`;

test.for([
  ["@requiredWhen ST‸AGE=dev", "src/config.ts:5:3"],
  ["@requiredWhen STAGE=dev&!‸HOST", "src/config.ts:8:5"],
  ["@forbiddenWhen DB_HOST‸", "src/config.ts:8:5"],
  ["@defaultWhen ‸STAGE=dev a", "src/config.ts:5:3"],
  ["@default a/${STA‸GE} @expand", "src/config.ts:5:3"],
  ["@parser par‸se", "src/code.ts:2:17"],
  ["@checkedBy code.par‸se", "src/code.ts:2:17"],
  ["@parser Vers‸ion.fromEnv", "src/config.ts:3:14"],
  ['@parser "Version.from‸Env"', "src/config.ts:3:31"],
  ["@requiredWhen STAGE=d‸ev"],
  ["@requiredWhen NO‸NE"],
  ["@default ${STA‸GE}"],
  ["@parser Num‸ber"],
  ["ST‸AGE"],
])("the definition in %s", async ([comment, ...expected]) => {
  const files = { "src/code.ts": "\nexport function parse(text: string) { return text; }" };
  const source = await typed(`${HEAD}/** ${comment} */\nown?: string } }`, files);
  expect(await source.definitions()).toEqual(expected);
});
