import { expect, test } from "vitest";
import { TAG_NAMES } from "../../src/generator/model/tags/table.js";
import { config, editors, LISTED } from "./client.js";

const editor = editors();

async function typed(text, files) {
  return (await editor({ "src/config.ts": "", ...files })).open("src/config.ts", text);
}

test.for([
  [
    "a number",
    config("/** @‸ */", "a: number;"),
    "default min exclusiveMinimum format secret parser requiredWhen",
    "naming prefix flatten pattern separator allowEmpty envgen",
  ],
  [
    "a string",
    config("/** Text. @‸ */", "a?: string;"),
    "pattern min allowEmpty requiredWhen",
    "exclusiveMinimum separator",
  ],
  ["a boolean", config("/** @‸ */", "a: boolean;"), "default allowEmpty", "min pattern"],
  ["a list", config("/** @‸ */", "a: string[];"), "separator pattern max", "keyValueSeparator"],
  [
    "a map",
    config("/** @‸ */", "a: Map<string, number>;"),
    "separator keyValueSeparator",
    "pattern",
  ],
  [
    "a group",
    config("/** @‸ */", "a: { b: string };"),
    "prefix flatten secret lenient checkedBy",
    "default min expand requiredWhen naming",
  ],
  [
    "an optional group",
    config("/** @‸ */", "a?: { b: string };"),
    "requiredWhen forbiddenWhen",
    "defaultWhen",
  ],
  [
    "a key of JSON",
    config("/** @format json */", "a: { /** @‸ */ b: number };"),
    "env default min",
    "expand file defaultWhen absolute",
  ],
  [
    "a property of a list's item",
    config("a: { /** @‸ */ b: number }[];"),
    "default min",
    "pattern",
  ],
  [
    "a discriminant",
    config('a: { k: "x" } | { /** @‸ */ k: "y"; b: string };'),
    "default env",
    "defaultFrom checkedBy min",
  ],
  [
    "a browser's variable",
    `/** @client runtime */\n${config("/** @‸ */", "a: string;")}`,
    "default",
    "secret file unset allowFile",
  ],
  [
    "what has a default",
    config("/** @default 1 @checkedBy f @‸ */", "a?: number;"),
    "defaultWhen checkedBy",
    "default defaultFrom requiredWhen",
  ],
  ["the tag that is being typed", config("/** @defa‸ult 1 */", "a: number;"), "default", "naming"],
  [
    "the config type",
    `/** @‸ */\n${config("a: string;")}`,
    "prefix naming dotenv client serverOnly envgen lenient checkedBy",
    "default min env example ignore format",
  ],
  [
    "a config type for browsers",
    `/** @client runtime @‸ */\n${config("a: string;")}`,
    "prefix",
    "dotenv serverOnly client",
  ],
  [
    "a base",
    `/** @‸ */\ninterface Base { b: string }\nexport interface Config extends Base {}`,
    "dotenv prefix secret",
    "min default",
  ],
  [
    "an alias",
    `/** @‸ */\ntype Port = number;\n${config("a: Port;")}`,
    "format min parser default",
    "pattern naming client",
  ],
  [
    "a type that nothing uses yet",
    `interface Db {\n/** @‸ */\nb: string }\n${config("a: string;")}`,
    "pattern",
    "exclusiveMinimum",
  ],
  [
    "a property that is not typed yet",
    config("a: string;", "/** @‸ */"),
    "default min prefix",
    "naming",
  ],
  ["a property with half a type", config("/** @‸ */", "a: "), "default", "naming"],
  ["a comment with no end", config("/** @‸", "a: number;"), "exclusiveMinimum", "pattern"],
  [
    "one that runs into the next",
    config("/**", " * @‸", "a: number;", "/** B. */", "b: string;"),
    "exclusiveMinimum",
    "pattern",
  ],
  [
    "a file with no end",
    "export interface Config {\n  /** @‸ */\n  a: number;\n",
    "exclusiveMinimum",
    "pattern",
  ],
])("the tags that fit %s", async ([, text, offered, withheld]) => {
  const labels = (await (await typed(text)).labels()).map((label) => label.slice(1));
  expect(labels).toEqual(expect.arrayContaining(offered.split(" ")));
  expect(withheld.split(" ").filter((name) => labels.includes(name))).toEqual([]);
});

test("every tag of the table is offered somewhere, with its docs", async () => {
  const source = await typed(`/** @‸ */\n${config("a: string;")}`);
  const items = await source.items();
  for (const type of ["number", "Record<string, string>", "{ b: string }"])
    items.push(...(await source.type(config("/** @‸ */", `a?: ${type};`)).items()));
  expect(new Set(items.map(({ label }) => label.slice(1)))).toEqual(new Set(TAG_NAMES));
  expect(items.find(({ label }) => label === "@default").documentation.value).toBe(
    'Stands in for an unset or empty variable, and is parsed like one.\n\n`@default 3000` or `@default ""` for an empty text',
  );
});

test("a tag goes by the name that package.json gives it", async () => {
  const envgen = { ...LISTED.envgen, tag: { env: "yaml" } };
  const source = await typed(config("/** @‸ */", "a: string;"), { "package.json": { envgen } });
  expect((await source.labels()).filter((label) => /env|yaml/.test(label))).toEqual(["@yaml"]);
});

const CODE = `import { imported, LIMIT } from "./code.js";
import * as code from "./code.js";
export { passedOn } from "./code.js";
export function own(text: string) { return text; }
export const schema = { "~standard": { validate: (value: unknown) => ({ value }) } };
export class Version { static fromEnv(text: string) { return text; } static latest = 1; }
function hidden() {}
`;
const CODE_FILE = {
  "src/code.ts": "export const LIMIT = 5, imported = () => 1;\nexport function passedOn() {}",
};
const OTHERS = ['stage: "dev" | "live";', "debug: boolean;", "/** @secret */", 'key: "k1" | "k2";'];
const beside = (comment, type = "string") =>
  config(...OTHERS, `/** ${comment} */`, `own?: ${type};`);

test.for([
  [beside("@format ‸"), "url email hostname host ip uuid timezone json"],
  [beside("@format ‸", "bigint[]"), "int int64 uint64 json"],
  [beside("@format ‸", "Uint8Array"), "base64 hex json"],
  [beside("@format url ‸"), ""],
  [beside("@default ‸"), ""],
  [beside("@default ‸", "boolean"), "true false"],
  [beside("@default a‸", 'number | "auto"'), "auto"],
  [beside("@default a, ‸", '("a" | "b" | "c")[]'), "b c"],
  [beside("@default a ‸", '"a" | "b"'), ""],
  [beside("@defaultWhen DEBUG ‸", '"a" | "b"'), "a b"],
  [`enum Level { Low = "low" }\n${beside("@default ‸", "Level")}`, "low"],
  [`enum Level { Low, High }\n${beside("@default ‸", "Level | null")}`, "Low High 0 1"],
  [`/** @default ‸ */\ntype Level = "a" | "b";\n${config("a: Level;")}`, "a b"],
  [config('a: { /** @default ‸ */ k: "x" } | { k: "y"; b: string };'), "x y"],
  [config("/** @format json */", 'a: { /** @default ‸ */ b: "x" | "y" };'), "x y"],
  [beside("@requiredWhen ‸"), "STAGE DEBUG KEY"],
  [beside("@forbiddenWhen DEBUG&!‸"), "STAGE DEBUG KEY"],
  [beside("@defaultWhen ‸", "boolean"), "STAGE DEBUG KEY"],
  [config(...OTHERS, "/** @requiredWhen ‸ */"), "STAGE DEBUG KEY"],
  [config(...OTHERS, "/** @requiredWhen STAGE=‸ */", "own"), "dev live"],
  [beside("@default ‸ like /*.ts", "boolean"), "true false"],
  [config("/** @default ‸", "a: boolean;/** B. */", "b: string;"), "true false"],
  [beside("@requiredWhen STAGE!=‸"), "dev live"],
  [beside("@requiredWhen DEBUG&STAGE=dev|‸"), "live"],
  [beside("@requiredWhen KEY=‸"), ""],
  [beside("@requiredWhen NONE=‸"), ""],
  [beside("@requiredWhen STAGE=dev ‸"), ""],
  [beside("@requiredWhen ‸", "{ inner: string }"), "STAGE DEBUG KEY"],
  [
    config("stage: string;", "db: { host: string; /** @requiredWhen ‸ */ user?: string };"),
    "STAGE DB_HOST",
  ],
  [
    `interface Db { tls: boolean; /** @requiredWhen ‸ */ ca?: string }\n${config("stage: string;", "a: Db;", "b: Db;")}`,
    "STAGE TLS B_TLS",
  ],
  [
    config("stage: string;", "a: { tls: boolean; /** @requiredWhen ‸ */ ca?: string }[];"),
    "STAGE A TLS",
  ],
  [`/** @naming ‸ */\n${config("a: string;")}`, "derived explicit flexible path"],
  [`/** @client process.‸ */\n${config("a: string;")}`, "process.env import.meta.env runtime"],
  [`/** @dotenv ‸ */\n${config("a: string;")}`, "literal"],
  [CODE + beside("@checkedBy ‸"), "own passedOn imported"],
  [CODE + beside("@parser ‸"), "own passedOn schema imported"],
  [CODE + beside("@defaultFrom ‸"), "own passedOn schema imported LIMIT"],
  [CODE + beside("@parser Version.‸"), "fromEnv"],
  [CODE + beside("@parser code.p‸"), "imported passedOn"],
  [beside("Mail me@‸"), ""],
  [beside("As in `a @‸"), ""],
  [config("/**", " * ```", " * @‸", " * ```", " */", "a: string;"), ""],
  [config("// @‸", "a: string;"), ""],
  [config('a: "/** @‸ */";'), ""],
  [`/** @‸ */\nexport function f() {}\n${config("a: string;")}`, ""],
])("%s offers: %s", async ([text, expected]) => {
  const labels = await (await typed(text, CODE_FILE)).labels();
  expect(labels.sort()).toEqual(expected.split(" ").filter(Boolean).sort());
});

test.for([
  ["@sec‸", "string", "@secret", "@secret"],
  ["@form‸at url", "string", "@format", "@format url"],
  ["😀 @format ur‸i", "string", "url", "😀 @format url"],
  ["@requiredWhen STAGE=dev|l‸", "string", "live", "@requiredWhen STAGE=dev|live"],
  ["@default us‸-east", '"us-east" | "us-west"', "us-west", "@default us-west"],
  ["@default ‸", '"a */ b" | "c"', "a */ b", "@default a *\\/ b"],
  ["@default ‸", '"undefined" | "c"', "undefined", '@default "undefined"'],
  ["@default ‸", '"@min" | "c"', "@min", '@default "@min"'],
])("taking an offer in %s writes what is read back", async ([before, type, label, after]) => {
  const source = await typed(beside(before, type).replaceAll("\n", "\r\n"));
  const text = await source.completed(label);
  expect(text).toBe(beside(after, type).replaceAll("\n", "\r\n"));
  expect(await source.type(text).problems()).toEqual([]);
});
