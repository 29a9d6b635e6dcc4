// Each row is a config before and after, and then its changes; a "!" marks one that is breaking,
// and a "?" one that counts as breaking because it could not be decided.
import { expect, test } from "vitest";
import { changesBetween } from "../../src/tools/diff/changes.js";
import { plainText } from "../../src/tools/diff/message.js";
import { jsonReport, markdownReport } from "../../src/tools/diff/report.js";
import { versionsOf } from "./versions.js";

/** In a row, `«…»` is a comment, and what is no whole type or file is the inside of an object. */
function sourceOf(text) {
  const source = text.replaceAll("«", "\n/** ").replaceAll("»", " */\n");
  return /^[{(]|^export /m.test(source) ? source : `{ ${source} }`;
}

function compare(...sources) {
  const [before, after] = versionsOf(sources.map(sourceOf));
  expect([...before.errors, ...after.errors]).toEqual([]);
  return changesBetween(before, after);
}

function expectRows(rows) {
  const versions = versionsOf(rows.flatMap((row) => row.slice(0, 2).map(sourceOf)));
  const actual = rows.map(([old, next], index) => {
    const [before, after] = versions.slice(index * 2);
    expect([old, next, before.errors, after.errors]).toEqual([old, next, [], []]);
    expect([next, changesBetween(after, after)]).toEqual([next, []]);
    const changes = changesBetween(before, after);
    const names = changes.map(({ kind, name, breaking, message }) => {
      const mark = plainText(message).includes("could not decide") ? "?" : "!";
      return `${breaking ? mark : ""}${kind} ${name}`;
    });
    return [old, next, ...names];
  });
  expect(actual.map((row) => row.join("  ~  "))).toEqual(rows.map((row) => row.join("  ~  ")));
}

const storage = (disk, s3, more = "", fallback = "disk") =>
  `{ «@default ${fallback}» driver: "disk"; ${disk} } | { driver: "s3"; ${s3} } ${more}`;
const MODE = `«@default dev» mode: "dev" | "live";`;

test("added and removed", () => {
  expectRows([
    ["a: string", "a: string; b: string", "!added B"],
    ["a: string", "a: string; b?: string; «@default 1» c: number", "added B", "added C"],
    ["a: string; b: string", "a: string", "removed B"],
    ["a: string", "a: string; «@ignore» b?: Date"],
    ["a: string", "a: string; smtp?: { host: string }", "added SMTP_HOST"],
    ["smtp?: { host: string }", "smtp?: { host: string; user: string }", "!added SMTP_USER"],
    [storage("", ""), storage("", "bucket: string"), "!added BUCKET"],
    [
      storage("", ""),
      storage("", "", `| { driver: "gcs"; key: string }`),
      "type DRIVER",
      "added KEY",
    ],
    [
      "a: string",
      `a: string; s: ${storage("", "bucket: string")}`,
      "added S_DRIVER",
      "added S_BUCKET",
    ],
    ["a: string", `a: string; s: ${storage("dir: string", "")}`, "!added S_DIR", "added S_DRIVER"],
    ["a: string", "a: string; s?: { x: string }[]", "added S", "added S_<n>_X"],
    ["a: string", "a: string; s: { x: string }[]", "!added S", "added S_<n>_X"],
    ["s: { x: string }[]", "s: { x: string; y: number }[]", "!added S_<n>_Y"],
    ["s: { x: string }[]", "s: { x: string; y?: number }[]", "added S_<n>_Y"],
    ["a: string", "a: string; s: Record<string, { x: string }>", "added S_<KEY>_X"],
    [
      "a: string",
      "a: string; «@notEmpty» s: Record<string, { x: string }>",
      "!added S_<KEY>",
      "added S_<KEY>_X",
    ],
    [
      "s: { eu: { x: string } }",
      "s: Record<string, { x: string }>",
      "added S_<KEY>_X",
      "required S_EU_X",
    ],
    ["a: string", "a: string; «@env B|A» b: string", "added B"],
    ["a: string", "a: string; «@env B|A» b?: number", "!type B", "added B"],
    [MODE, `${MODE} «@requiredWhen MODE=live» b?: string`, "!added B"],
    ["a: string", "a: string; x?: boolean; «@requiredWhen X» b?: string", "added X", "added B"],
    ["a: string", "a: string; x?: boolean; «@requiredWhen !X» b?: string", "!added B", "added X"],
    ["«@notEmpty» a: string", "«@notEmpty» a: string; «@requiredWhen !A» b?: string", "added B"],
    [MODE, `${MODE} «@defaultWhen MODE=dev 1» b: number`, "!added B"],
    [MODE, `${MODE} «@defaultWhen MODE=dev|live 1» b: number`, "added B"],
  ]);
});

test("renamed", () => {
  expectRows([
    ["a: string", "«@env B» a: string", "!renamed B"],
    ["a: string", "«@env A» b: string"],
    ["a: string", "«@renamedFrom A» b: string", "renamed B"],
    ["«@renamedFrom A» b: string", "b: string", "!renamed B"],
    ["a: string", "«@env A|B» a: string", "renamed A"],
    ["«@env A|B» a: string", "a: string", "!renamed A"],
    ["a?: string", "«@secret» a?: string", "renamed A"],
    ["«@secret» a?: string", "a?: string", "!renamed A"],
    ["«@secret» a?: string", "«@allowFile» a?: string"],
    ["«@secret» a: string", "«@secret @renamedFrom A» b: string", "!renamed B"],
    ["«@secret» a: string", "«@secret @env B|A» b: string", "renamed B"],
    ["«@file @notEmpty» keyFile: string", "«@secret» key: string", "renamed KEY"],
    ["db: { a: string }", "«@prefix PG» db: { a: string }", "!renamed PG_A"],
    ["db: { a: string }", "dbA: string"],
    ["«@env A» a: string; «@env B» b: string", "«@env B» a: string; «@env A» b: string"],
    [
      "«@default []» s: { x: string }[]",
      "s: Record<string, { x: number }>",
      "!type S_<n>_X",
      "added S_<KEY>_X",
      "removed S",
    ],
    ["a: string", "«@env B» a: number", "!renamed B", "!type B"],
    ["s: { x: string }[]", "«@renamedFrom S» t: { x: string }[]", "renamed T", "renamed T_<n>_X"],
    ["s: { x: string }[]", "«@env T» s: { x: string }[]", "!renamed T", "!renamed T_<n>_X"],
    [
      "export interface Config { a: string }",
      "«@prefix P»export interface Settings { a: string }",
      "!renamed P_A",
    ],
    [
      "export interface Api { a: string; b: string }\nexport interface Worker { c: string }",
      "export interface Api { a: string }\nexport interface Worker { b: string; c: string }",
    ],
  ]);
});

test("a name that goes and one much like it that comes are a likely rename", () => {
  const row = (old, next, ...changes) => [
    `«@env ${old}» a?: string`,
    `«@env ${next}» b?: string`,
    ...changes,
  ];
  const alike = [
    "POOL_SIZE DB_POOL_SIZE",
    "SMTP_HOST MAIL_HOST",
    "TIMEOUT TIMEOUT_MS",
    "MAX_RETRIES RETRIES_MAX",
    "DB_PASS DB_PASSWORD",
    "DB_URL DB_URI",
    "MAX_RETRIES MAX_RETRY",
    "LOGLEVEL LOG_LEVEL",
    "poolSize dbPoolSize",
    "CACHE CACHE_ENABLED",
  ];
  const apart = [
    "LEGACY WORKERS",
    "DB_HOST DB_USER",
    "DB_POOL_MIN DB_POOL_MAX",
    "A B",
    "OLD_CACHE_DIR UPLOAD_TMP_DIR",
    "MY_APP_OLD_CACHE_DIR MY_APP_UPLOAD_TMP_DIR",
    "METRICS_ENABLED TRACING_ENABLED",
  ];
  expectRows([
    ...alike.map((pair) => pair.split(" ")).map(([a, b]) => row(a, b, `!renamed ${b}`)),
    ...apart
      .map((pair) => pair.split(" "))
      .map(([a, b]) => row(a, b, `added ${b}`, `removed ${a}`)),
  ]);
});

test("a likely rename has one type, and is paired one to one, best first", () => {
  const mail = (name) => `${name}?: { host: string; port: number }`;
  expectRows([
    ["«Threads.» legacy?: number", "«Threads.» workers?: number", "!renamed WORKERS"],
    [
      "«Threads.» legacy?: number",
      "«Threads.» workers?: string",
      "added WORKERS",
      "removed LEGACY",
    ],
    ["ids?: string[]", "userIds?: number[]", "added USER_IDS", "removed IDS"],
    [`mode?: "a" | "b"`, `logMode?: "x" | "y"`, "added LOG_MODE", "removed MODE"],
    [`mode?: "a" | "b"`, `logMode?: "a" | "b" | "c"`, "!renamed LOG_MODE", "type LOG_MODE"],
    ["port?: number", "«@format port» httpPort?: number", "!renamed HTTP_PORT", "!type HTTP_PORT"],
    ["«Threads.» legacy?: number", "«threads» workers?: number", "!renamed WORKERS"],
    [mail("smtp"), mail("mailServer"), "!renamed MAIL_SERVER_HOST", "!renamed MAIL_SERVER_PORT"],
    [
      "smtp?: { host: string }",
      "mailServer?: { host: string }",
      "added MAIL_SERVER_HOST",
      "removed SMTP_HOST",
    ],
    [mail("smtp"), mail("mail"), "!renamed MAIL_HOST", "!renamed MAIL_PORT"],
    ["poolSize?: number", "«@renamedFrom POOL_SIZE» dbPoolSize?: number", "renamed DB_POOL_SIZE"],
    ["poolSize?: number", "poolSize?: number; dbPoolSize?: number", "added DB_POOL_SIZE"],
    [
      "poolSize?: number",
      "maxSize?: number; dbPoolSize?: number",
      "!renamed DB_POOL_SIZE",
      "added MAX_SIZE",
    ],
    [
      "maxSize?: number; poolSize?: number",
      "dbPoolSize?: number",
      "!renamed DB_POOL_SIZE",
      "removed MAX_SIZE",
    ],
    [
      "«Relay.» smtpHost?: string",
      "dbHost?: string; «Relay.» relay?: string",
      "!renamed RELAY",
      "added DB_HOST",
    ],
    ["s?: { host: string }[]", "s?: { hostname: string }[]", "!type S", "!renamed S_<n>_HOSTNAME"],
    ["s?: { host: string }[]", "t?: { host: string }[]", "!renamed T", "!renamed T_<n>_HOST"],
    ["s?: { host: string }[]", "sHost?: string", "added S_HOST", "removed S", "removed S_<n>_HOST"],
  ]);
});

test("a likely rename says that it is a guess", () => {
  expect(messagesOf("«@secret» token: string", "«@secret» apiToken: string")).toEqual([
    "Rename TOKEN to API_TOKEN if they are the same setting: the old name is no longer read, and the new one is required. Rename TOKEN_FILE to API_TOKEN_FILE.",
  ]);
});

test("required", () => {
  expectRows([
    ["a?: number", "a: number", "!required A"],
    [
      "«@notEmpty» s: Record<string, { x?: 1; y?: 1 }>",
      "«@notEmpty» s: Record<string, { x?: 1 }>",
      "!required S_<KEY>",
      "removed S_<KEY>_Y",
    ],
    ["a: number", "a?: number", "required A"],
    ["«@default 1» a: number", "a: number", "!required A"],
    ["a: number", "«@default 1» a: number", "required A"],
    ["«@default 1» a: number", "a?: number", "required A"],
    ["a?: number", "«@required» a?: number", "!required A"],
    ["a?: number", "a: number | undefined"],
    ["g?: { a: number }", "g: { a: number }", "!required G_A"],
    ["g: { a: number }", "g?: { a: number }", "required G_A"],
    ["g?: { a?: number }", "g: { a?: number }"],
    ["g?: { a: number }; gB?: number", "g?: { a: number; b?: number }", "!required G_A"],
    [storage("", "a: string"), storage("a: string", "a: string"), "!required A"],
    [storage("a: string", "a: string"), storage("", "a: string"), "required A"],
    [
      "s: Record<string, { x: string }>",
      "«@notEmpty» s: Record<string, { x: string }>",
      "!required S_<KEY>",
    ],
    [`${MODE} a?: string`, `${MODE} «@requiredWhen MODE=live» a?: string`, "!required A"],
    [`${MODE} a: number`, `${MODE} «@requiredWhen MODE=live» a?: number`, "required A"],
    [
      `${MODE} «@requiredWhen MODE=live» a?: number`,
      `${MODE} «@requiredWhen MODE!=dev» a?: number`,
      "required A",
    ],
    [`${MODE} a?: string`, `${MODE} «@forbiddenWhen MODE=live» a?: string`, "!required A"],
    [`${MODE} «@forbiddenWhen MODE=live» a?: string`, `${MODE} a?: string`, "required A"],
    [
      `${MODE} «@default 1» a: number`,
      `${MODE} «@defaultWhen MODE=dev 1» a: number`,
      "!required A",
    ],
    [
      `${MODE} «@requiredWhen MODE=live» a?: string`,
      `${MODE.replace("» mode", " @renamedFrom MODE» stage")} «@requiredWhen STAGE=live» a?: string`,
      "renamed STAGE",
    ],
  ]);
});

test.each([
  [
    "choices",
    [
      [`a: "x" | "y"`, `a: "x"`, true],
      [`a: "x"`, `a: "x" | "y"`, false],
      [`a: "x" | "y"`, "a: string", false],
      [`a: "x" | "y"`, `a: "x" | "X" | "y"`, true],
      ["a: string", `a: "x"`, true],
      ["a: 1 | 2", "«@format port» a: number", false],
      ["a: boolean", `a: boolean | "auto"`, false],
      ["a: boolean", "a: boolean | number", true],
      ["a: boolean", "a: string", true],
      ["a: number", `a: number | "auto"`, false],
      [`a: number | "auto"`, "a: number", true],
      ["a?: number", "a?: number | null", false],
      ["a?: number | null", "a?: number", true],
    ],
  ],
  [
    "numbers",
    [
      ["a: number", "«@format int» a: number", true],
      ["«@format port» a: number", "«@format int» a: number", false],
      ["«@format uint» a: number", "«@format port» a: number", true],
      ["«@format int @min 1 @max 9» a: number", "«@format uint8» a: number", false],
      ["«@min 0 @max 1» a: number", "«@format uint8» a: number", true],
      ["«@min 1» a: number", "«@min 2» a: number", true],
      ["«@max 1» a: number", "«@max 2» a: number", false],
      ["«@format duration @max 1h» a: number", "«@format duration @max 59m» a: number", true],
      ["«@format duration @min 1h» a: number", "«@format duration @min 59m» a: number", false],
      ["«@format size» a: number", "«@format size @max 1gb» a: number", true],
      ["a: number", "«@format duration» a: number", true],
      ["«@format duration» a: number", "«@format milliseconds» a: number", false],
      ["«@format seconds» a: number", "«@format minutes» a: number", true],
      ["«@format kilobytes» a: number", "«@format size» a: number", true],
      ["«@format seconds» a: number", "a: string", true],
      ["a: number", "a: string", false],
      ["«@format int64» a: bigint", "a: bigint", false],
      ["a: bigint", "a: number", true],
    ],
  ],
  [
    "strings",
    [
      ["a: string", "«@format email» a: string", true],
      ["«@format email» a: string", "a: string", false],
      ["«@format ip» a: string", "«@format host» a: string", false],
      ["a: URL", "«@format url» a: string", false],
      ["«@format url» a: string", "a: URL", true],
      ["a: URL", "«@pattern ^https» a: URL", true],
      ["«@pattern a» a: string", "«@pattern b» a: string", true],
      ["«@pattern ^sk_» a: string", "«@pattern ^(sk|rk)_» a: string", "?"],
      ["«@pattern ^sk_» a: string", "«@pattern ^(sk|rk)_ @max 9» a: string", true],
      ["«@format uuid» a: string", "«@format hostname» a: string", "?"],
      ["«@pattern a» a: string", "a: string", false],
      ["«@max 9» a: string", "«@max 8» a: string", true],
      ["a: `x${string}`", "a: `x${string}` | `y${string}`", false],
      ["a: Uint8Array", "«@format hex» a: Uint8Array", true],
    ],
  ],
  [
    "tags",
    [
      ["a: string", "«@notEmpty» a: string", true],
      ["«@notEmpty» a: string", "a: string", false],
      ["«@default x» a: string", "«@default x @allowEmpty» a: string", true],
      ["«@allowEmpty» a?: string", "a?: string", true],
      ["a: boolean", "«@allowEmpty» a: boolean", false],
      ["«@allowEmpty» a: boolean", "a: boolean", true],
      ["a: string", "«@expand» a: string", true],
      ["a: number", "«@expand» a: number", false],
      ["«@expand» a: number", "a: number", true],
      ["a: string", "«@file» a: string", true],
      ["«@file» a: string", "a: string", true],
      ["«@secret @default 1» a?: number", "«@secret @default 1» a: number", true],
      [storage("", "a?: number"), storage("a?: number", "a?: number"), true],
      [storage("a: string", "a: number"), storage("a: number", "a: string"), true],
      [storage("a: string", "«@max 1» a: number"), storage("a: string", "a: number"), false],
    ],
  ],
  [
    "collections",
    [
      ["a: string[]", "«@separator ;» a: string[]", true],
      ["a: string[]", "a: number[]", true],
      ["a: string", "a: string[]", true],
      [`a: "x"[]`, `a: ("x" | "y")[]`, false],
      ["a: string[]", "«@max 2» a: string[]", true],
      ["a: [number, number]", "a: [number, number, number?]", false],
      ["a: [number, number?]", "a: [number, number]", true],
      ["a: [number, number]", "a: number[]", false],
      ["a: Map<string, number>", "«@keyValueSeparator =» a: Map<string, number>", true],
      ["a: { x: string; y: string }[]", "a: { y: string; x: string }[]", true],
      ["a: { x: string }[]", "«@max 2» a: { x: string }[]", true],
    ],
  ],
  [
    "JSON",
    [
      ["{ x: number }", "{ x: number; y: number }", true],
      ["{ x: number }", "{ x: number; y?: number }", false],
      ["{ x: number; y: number }", "{ x: number }", false],
      ["{ x?: number }", "{ x: number }", true],
      ["{ x: number }", "{ x: string }", true],
      ["{ x: number }", "{ x: unknown }", false],
      ["{ «@env z» x?: number }", "{ x?: number }", true],
      ["{ x: { y: number }[] }", "{ x: { «@max 1» y: number }[] }", true],
      [`{ k: "a" } | { k: "b" }`, `{ k: "a" } | { k: "b" } | { k: "c"; x: number }`, false],
      [`{ k: "a"; x: 1 } | { k: "b" } | { k: "c" }`, `{ k: "a"; x: 1 } | { k: "b" }`, true],
      [`{ k: "a"; x: 1 } | { k: "b" }`, `{ k: "a"; x: 1 } | { k: "b"; x: 1 }`, true],
    ].map(([old, next, breaking]) => [
      `«@format json» a: ${old}`,
      `«@format json» a: ${next}`,
      breaking,
    ]),
  ],
])("type: %s", (_, rows) => {
  expectRows(
    rows.map(([old, next, breaking]) => [
      old,
      next,
      `${breaking === true ? "!" : breaking || ""}type A`,
    ]),
  );
});

test("what changes nothing for an operator is not reported", () => {
  expectRows([
    ["«One.» a: string", "«Another. @deprecated @example x» a: string"],
    ["a: string; b: string", "b: string; a: string"],
    ["a: string[]", "a: Set<string>"],
    ["a: Record<string, number>", "a: Map<string, number>"],
    [`a: "x" | "y"`, `a: "y" | "x"`],
    ["«@format duration @default 1h» a: number", "«@format duration @default 60m» a: number"],
    ["«@default yes» a: boolean", "«@default true» a: boolean"],
    ["a: string", `a: string & { __brand: "a" }`],
  ]);
});

test("default", () => {
  const rule = "«@requiredWhen MODE=live» a?: string";
  expectRows([
    ["«@default 1» a: number", "«@default 2» a: number", "default A"],
    [storage("", "a: string"), storage("", "a: string", "", "s3"), "!default DRIVER"],
    [MODE + rule, MODE.replace("dev»", "live»") + rule, "!default MODE"],
    [
      `mode?: "dev" | "live"; ${rule}`,
      MODE.replace("dev»", "live»") + rule,
      "!default MODE",
      "required MODE",
    ],
    [`mode: "dev" | "live"; ${rule}`, MODE + rule, "required MODE"],
    [
      `${MODE} «@defaultWhen MODE=dev 1» a: number; «@requiredWhen A=2» b?: string`,
      `${MODE} «@default 1» a: number; «@requiredWhen A=2» b?: string`,
      "required A",
    ],
    [
      `${MODE} «@defaultWhen MODE=dev 1» a?: number; «@requiredWhen A=1» b?: string`,
      `${MODE} «@default 1» a?: number; «@requiredWhen A=1» b?: string`,
      "!default A",
      "required A",
    ],
    [
      MODE + rule,
      `ci?: boolean; «@defaultWhen CI live @default dev» mode: "dev" | "live"; ${rule}`,
      "added CI",
      "required MODE",
    ],
    [
      `${MODE} «@defaultWhen MODE=dev 1» a?: number`,
      `${MODE} «@defaultWhen MODE=dev 2» a?: number`,
      "default A",
    ],
    [
      "«@format json» a: { «@default 1» x: number }",
      "«@format json» a: { «@default 2» x: number }",
      "default A",
    ],
  ]);
});

const reading = (tag, name = "Config", properties = "a?: string") =>
  `${tag && `«${tag}»`}export interface ${name} { ${properties} }\n`;

test("a change in how .env files are read is breaking", () => {
  const [plain, literal, none] = ["@dotenv", "@dotenv literal", ""].map((tag) => reading(tag));
  const services = (api, worker) => reading("@dotenv", "Api", api) + reading("", "Worker", worker);
  expectRows([
    [plain, none, "!type Config"],
    [literal, none, "!type Config"],
    [plain, literal, "!type Config"],
    [literal, plain, "!type Config"],
    [none, literal, "type Config"],
    [plain, reading("", "Settings"), "!type Settings"],
    [plain, reading("@dotenv", "Settings")],
    [plain, reading("", "Config", "b?: number"), "!type Config", "added B", "removed A"],
    [plain, plain + reading("", "Worker", "b?: 1"), "added B"],
    [services("a?: 1; b?: 1", "c?: 1"), services("a?: 1", "b?: 1; c?: 1"), "!type B"],
    [
      reading("@dotenv literal", "Config", "a: 1"),
      reading("@dotenv literal", "Config", "«@expand» a: 1"),
      "type A",
    ],
  ]);
  expect(
    [messagesOf(plain, none), messagesOf(plain, literal), messagesOf(literal, plain)].flat(),
  ).toEqual([
    "Move what .env files set for Config into the real environment: those files are no longer read.",
    'Check what .env files set for Config: references such as "${HOME}" are no longer substituted, and "$$" stays as it is written.',
    'Check what .env files set for Config: "$" now starts a reference, so put a value that holds the sign in single quotes.',
  ]);
});

test("the user's code", () => {
  const file = (code, properties) => `${code}\nexport interface Config { ${properties} }`;
  const parser = (body, name = "read") =>
    file(
      `const base = ${body};\nexport const ${name} = (text: string) => parseInt(text, base);`,
      `«@parser ${name}» a: number`,
    );
  const check = (body) => `export const sane = (value: unknown) => (${body} ? undefined : "no");`;
  const one = "export const one = () => 1;";
  expectRows([
    [parser("10"), parser("/* decimal */ (10)")],
    [parser("10"), parser("16"), "?type A"],
    [parser("10"), parser("10", "other"), "?type A"],
    [parser("10"), "a: number", "?type A"],
    ["a: number", file(check("value"), "«@checkedBy sane» a: number"), "?type A"],
    [file(check("value"), "«@checkedBy sane» a: number"), "a: number", "type A"],
    [
      file(check("value"), "«@checkedBy sane» g: { a: number }"),
      file(check("!value"), "«@checkedBy sane» g: { a: number }"),
      "?type g",
    ],
    ["a: number", file(`${check("value")}«@checkedBy sane»`, "a: number"), "?type Config"],
    [
      "a: number",
      file(check("value"), "a: number; «@checkedBy sane» g?: { b: number }"),
      "added G_B",
    ],
    ["a: number", file(one, "a: number; «@defaultFrom one» b: number"), "added B"],
    [file(one, "«@defaultFrom one» a: number"), "a: number", "!required A"],
    ["«@default 1» a: number", file(one, "«@defaultFrom one» a: number"), "default A"],
  ]);
});

const CODE = `export const sane = (value: unknown) => (value ? undefined : "no");
export const read = (text: string) => +text;
export const one = () => 1;`;
const withCode = (properties) => `${CODE}\nexport interface Config { ${properties} }`;

test("a new default that only the deployment or the user's code can judge is undecided", () => {
  const row = (template, ...changes) => [
    ...["1", "2"].map((text) => withCode(template.replace("#", text))),
    ...changes,
  ];
  const group = (member) => withCode(`«@checkedBy sane» g: { max: number; ${member} }`);
  expectRows([
    row("«@checkedBy sane» g: { min: number; «@default #» max: number }", "?default G_MAX"),
    row("«@checkedBy sane» g: { min: number }; «@default #» a: number", "default A"),
    [group("min?: number"), group("«@default 1» min: number"), "?required G_MIN"],
    [group("min: number"), group("«@default 1» min: number"), "required G_MIN"],
    [group(""), group("«@default 1» min: number"), "added G_MIN"],
    row("«@checkedBy sane @default #» a: number", "?default A"),
    row("«@parser read @default #» a: number", "?default A"),
    row("«@file @default /run/#» a: string", "?default A"),
    ["a?: 1", "a?: 1; «@file @default /run/key» b: string", "?added B"],
    ["a?: 1", "a?: 1; g?: { c: 1; «@file @default /run/key» b: string }", "added G_C", "added G_B"],
    ["a?: 1", "a?: 1; «@expand @default ${WEB_PORT}» b: number", "?added B"],
    ["a?: 1", "a?: 1; «@expand @default ${HOME:?}/x» b: string", "?added B"],
    ["a?: 1", "a?: 1; «@expand @default ${HOME}/x» b: string", "added B"],
  ]);
});

test("the last line says what was not decided, and what was not checked", () => {
  const lastLine = (...sources) =>
    markdownReport(compare(...sources.map(withCode)), ["HEAD"])
      .trim()
      .split("\n")
      .at(-1);
  const more = "«@parser read @default 1» b: number; «@defaultFrom one» c: number";
  expect([
    lastLine("a: number", "«@checkedBy sane» a: number"),
    lastLine("a: number", `a: number; ${more}`),
  ]).toEqual([
    "envgen could not decide 1 change, and counts it as breaking.",
    "envgen could not check the default of B, C, which needs the application's code.",
  ]);
});

test("each line says what to do", () => {
  const changes = compare(
    `${MODE} «@default 80» port: number; «@default eu» region: string; level: "debug" | "info"; old?: string; title: string`,
    `${MODE} «@default 81» port: number; region: string; level: "info"; «@env NAME» title: string;
    «signs webhooks» apiKey: string; «@requiredWhen MODE=live» dsn?: URL; «@default 5» retries: number`,
  );
  expect(markdownReport(changes, [{ name: "v1.2.0" }])).toMatchInlineSnapshot(`
    "## Environment variables since v1.2.0

    ### Breaking changes

    - Set REGION (string), now that its default of \`eu\` is gone.
    - Check LEVEL (only info): \`debug\` is no longer accepted.
    - Rename TITLE to NAME: the old name is no longer read.
    - Set API_KEY (string): signs webhooks
    - Set DSN (URL) when MODE is live.

    ### Other changes

    - Set PORT to \`80\` to keep things as they were: its default is now \`81\`.
    - You may set RETRIES (number, by default \`5\`).
    - Remove OLD: it is no longer read.
    "
  `);
});

const messagesOf = (...sources) =>
  JSON.parse(jsonReport(compare(...sources))).changes.map(({ message }) => message);

test("a change of unit is named as one", () => {
  expect(
    messagesOf(
      "«@format seconds» a: number; «@format size» b: number; «@format duration» c: number",
      "«@format milliseconds» a: number; «@format kilobytes» b: number; «@format seconds» c: number",
    ),
  ).toEqual([
    "Check A (milliseconds): its unit is now milliseconds, not seconds, so convert a bare number.",
    "Check B (kilobytes): its unit is now kilobytes, not bytes, so convert a bare number.",
    "Check C (seconds): its unit is now seconds, not milliseconds.",
  ]);
});

test("new bounds are given as they are written, and Infinity is no example", () => {
  const rows = [
    ["«@format duration»", "«@format duration @max 5m»", "(duration): the maximum is now 5m"],
    [
      "«@format size»",
      "«@format size @min 1kb @max 10MB»",
      "(size): the minimum is now 1kb; the maximum is now 10MB",
    ],
    ["«@min 0»", "«@min 0 @max 1e6»", "(number): the maximum is now 1e6"],
    ["", "«@max 1e308»", "(number): the maximum is now 1e308"],
    [
      "«@format seconds»",
      "«@format minutes @max 1h»",
      "(minutes): its unit is now minutes, not seconds, so convert a bare number; the maximum is now 1h",
    ],
    [
      "«@min 0 @max Infinity»",
      "«@format milliseconds»",
      '(milliseconds): "1e39" is no longer accepted (expected a number of milliseconds, or a duration such as 1h30m)',
    ],
    ["«@min Infinity»", "«@format int»", "(int): it must now be finite"],
    ["", "«@max 1e1»", '(number): "50" is no longer accepted; the maximum is now 1e1', "1 | 50"],
    [
      "",
      "«@max 1e1»",
      "(number): it was string, and must now be a number, at most 1e1; it may no longer be empty",
      "string",
    ],
  ];
  const before = rows.map(([old, , , type = "number"], n) => `${old} v${n}: ${type};`);
  const after = rows.map(([, next], n) => `${next} v${n}: number;`);
  expect(messagesOf(before.join(""), after.join(""))).toEqual(
    rows.map(([, , message], n) => `Check V${n} ${message}.`),
  );
});

test("a variable that is no longer forbidden is not called newly optional", () => {
  expect(
    messagesOf(
      `${MODE} «@forbiddenWhen MODE=live» a?: string; «@forbiddenWhen MODE=live @default 1» b: number`,
      `${MODE} a?: string; «@default 1» b: number`,
    ),
  ).toEqual(["You may now set A in every case.", "You may now set B in every case."]);
});

test("a required variable that becomes forbidden is told when", () => {
  const both = (rule) =>
    `export interface A { x: string }\nexport interface B { m?: boolean; «${rule}» x?: string }`;
  expect([
    ...messagesOf("m?: boolean; x: string", "m?: boolean; «@forbiddenWhen M @required» x: string"),
    ...messagesOf(both(""), both("@forbiddenWhen M")),
  ]).toEqual([
    "Unset X where it is no longer allowed (required; not allowed when M is true).",
    "Unset X where it is no longer allowed (optional; not allowed when M is true).",
  ]);
});

test("no secret's default is shown, though only one revision calls it secret", () => {
  const changes = compare(
    `${MODE} «@default hunter1» a: string; «@secret @default hunter2» b: string; «@secret @defaultWhen MODE=dev hunter3» c?: string`,
    `${MODE} «@secret @default hunter4» a: string; b: string; «@defaultWhen MODE=live hunter5» c?: string; «@secret @default hunter6» d: string`,
  );
  expect(new Set(changes.map(({ name }) => name)).size).toBe(4);
  expect(jsonReport(changes) + markdownReport(changes, [{ name: "HEAD" }])).not.toContain("hunter");
});

test("the user's text stays text", () => {
  const changes = compare(
    "a?: 1",
    'a?: 1; «<b>*x*</b> [y](z)\n * # \x1b @default "a`|b"» __b__?: string; s: Record<string, { x?: 1 }>',
  );
  expect(markdownReport(changes, [{ name: "*a*" }])).toMatchInlineSnapshot(`
    "## Environment variables since \`*a*\`

    ### Other changes

    - You may set B (string, by default \`\`a\`|b\`\`): &lt;b&gt;\\*x\\*&lt;/b&gt; \\[y\\](z) # �
    - You may set \`S_<KEY>_X\` (only 1) when s.&lt;KEY&gt; exists.
    "
  `);
});

test("many rules and a large group do not exhaust the search", () => {
  const many = (count, property) =>
    Array.from({ length: count }, (_, index) => property(index)).join("");
  const config = (condition, mark) =>
    `${MODE} g${mark}: { ${many(60, (index) => `m${index}?: number;`)} };` +
    many(100, (index) => `«@requiredWhen ${condition}» v${index}?: number;`);
  const changes = compare(config("MODE=live", "?"), config("MODE=live&G_M0", ""));
  expect(changes.map(({ kind, breaking }) => [kind, breaking])).toEqual(
    Array(100).fill(["required", false]),
  );
});

test.each([10, 25])("a change to one of %i two-term rules is judged exactly", (count) => {
  const indexes = [...Array(count).keys()];
  const config = (tag, last, text = "") => {
    const conditions = indexes.map((n) => (n < count - 1 ? `A${n}&B${n}` : last.replace(/#/g, n)));
    const flags = indexes.map((n) => `«@env A${n}» a${n}?: boolean; «@env B${n}» b${n}?: boolean;`);
    const rules = conditions.map((condition) => `@${tag} ${condition} ${text}`).join("\n");
    return `${flags.join("")} c?: boolean; «${rules}» x${text ? "" : "?"}: number`;
  };
  const row = (tag, last, change, text) => [
    config(tag, "A#&B#", text),
    config(tag, last, text),
    change,
  ];
  expectRows([
    row("requiredWhen", "A#&B#&C", "required X"),
    row("requiredWhen", "B#&A#", "required X"),
    row("requiredWhen", "A#", "!required X"),
    row("requiredWhen", "A#&C", "!required X"),
    row("forbiddenWhen", "A#&B#&C", "required X"),
    row("forbiddenWhen", "A#&!B#", "!required X"),
    row("defaultWhen", "A#", "required X", "1"),
    row("defaultWhen", "A#&B#&C", "!required X", "1"),
  ]);
});

test("a variable that falls back on many others is compared exactly", () => {
  const names = Array.from({ length: 16 }, (_, n) => `A${n}`);
  const others = names.map((name) => `${name}?: string;`).join("");
  const config = (tags, mark = "") =>
    `«@env X|${names.join("|")} ${tags}» x${mark}: string; ${others} m?: boolean; n?: boolean`;
  const subject = (condition) =>
    `${config("@allowEmpty", "?")}; «@requiredWhen ${condition}» y?: string`;
  const renamed = (mark) => `«@renamedFrom ${names.join("|")}» x${mark}: string; ${others}`;
  const few = names.slice(0, 10);
  const secrets = (mark) =>
    `«@secret @env X|${few.join("|")}» x${mark}: string;` +
    few.map((name) => `«@secret» ${name}?: string;`).join("");
  expectRows([
    [renamed(""), renamed("?"), "required X"],
    [secrets(""), secrets("?"), "required X"],
    [subject("X=a"), subject("X=a&M"), "required Y"],
    [subject("!X&M"), subject("!X"), "!required Y"],
    [config(""), config("@default d"), "required X"],
    [config(""), config("", "?"), "required X"],
    [config("", "?"), config(""), "!required X"],
    [config("@requiredWhen M", "?"), config("@requiredWhen M&N", "?"), "required X"],
    [config("@requiredWhen M&N", "?"), config("@requiredWhen M", "?"), "!required X"],
  ]);
});

test("a rule is judged anew when the group of its variable becomes optional", () => {
  const config = (mark, rest) => `g${mark}: { «@default 1» n: number }; ${rest}`;
  const direct = "«@requiredWhen G_N!=1» a?: string";
  const indirect = "«@defaultWhen G_N=1 true» on?: boolean; «@requiredWhen !ON» a?: string";
  expectRows([
    [config("", direct), config("?", direct), "!required A"],
    [config("", indirect), config("?", indirect), "!default ON"],
  ]);
});

test("a value that only a reference or a parser knows may be any", () => {
  const expanded = '«@expand @default ${ZZ:-b}» m: "a" | "b";';
  const parsed = (rest) =>
    `export const read = (text: string) => text === "si";
export interface Config { «@parser read @default no_» m: boolean; ${rest} }`;
  expectRows([
    [
      `${expanded} «@requiredWhen M!=b» x?: string`,
      `${expanded} «@requiredWhen !M» x?: string`,
      "?required X",
    ],
    [
      `${expanded} «@defaultWhen M=b 1» x: number`,
      `${expanded} «@defaultWhen M 1» x: number`,
      "?required X",
    ],
    ["x?: string", `${expanded} «@requiredWhen M=b» x?: string`, "?added M", "?required X"],
    ["x?: string", parsed("«@requiredWhen !M» x?: string"), "?required X", "added M"],
    ["x?: string", parsed("«@requiredWhen M» x?: string"), "?required X", "added M"],
    [`${expanded} x?: string`, `${expanded} «@requiredWhen M=a» x?: string`, "!required X"],
  ]);
});

test("a variable with many defaults is compared exactly", () => {
  const indexes = [...Array(12).keys()];
  const config = (condition) =>
    indexes.map((n) => `«@env F${n}» f${n}?: boolean;`).join("") +
    `«${indexes.map((n) => `@defaultWhen F${n} on`).join("\n")} @default off» m: "on" | "off";` +
    `«@requiredWhen ${condition}» x?: number`;
  const branches = (text) =>
    `{ k: "a"; c?: boolean; «@defaultWhen C on» m?: "on" | "off" } |
    { k: "b"; c?: boolean; «@defaultWhen C ${text}» m?: "on" | "off" }`;
  const inUnion = (text, condition) =>
    `s: ${branches(text)}; «@requiredWhen ${condition}» x?: number`;
  expectRows([
    [config("M=on"), config("M!=off"), "required X"],
    [config("M=on"), config("M=off"), "!required X"],
    [inUnion("off", "S_M=on"), inUnion("off", "S_C&!S_M"), "!required X"],
    [inUnion("on", "S_M=on"), inUnion("on", "S_C&!S_M"), "required X"],
  ]);
});

test("a search that gives up says so, for the changes that needed it", () => {
  // Under ON, each of eight numbers needs one of seven places to itself. Only trying all ways shows that ON is never set.
  const [numbers, places] = [8, 7].map((count) => [...Array(count).keys()]);
  const clashes = numbers.flatMap((a) =>
    numbers.slice(0, a).flatMap((b) => places.map((n) => `@forbiddenWhen V${a}=${n}&V${b}=${n}`)),
  );
  const rest = `${numbers.map((n) => `v${n}: ${places.join(" | ")};`).join("")} «${clashes.join("\n")}» on?: boolean;`;
  expect(messagesOf(`${rest} x?: 1`, `${rest} «@requiredWhen ON» x?: 1; y: number`)).toEqual([
    "Set X (only 1) when ON is true, now that it is required in more cases. (envgen could not decide whether this is safe, as the rules are too entangled to search.)",
    "Set Y (number).",
  ]);
});

test("exclusive bounds", () => {
  const parsed = (tags) =>
    `export const p = (text: string) => +text;\nexport interface Config { «@parser p ${tags}» a: number }`;
  expectRows([
    ["«@min 0» a: number", "«@exclusiveMinimum 0» a: number", "!type A"],
    ["«@exclusiveMinimum 0» a: number", "«@min 0» a: number", "type A"],
    ["«@exclusiveMinimum 0» a: number", "«@min 0.001» a: number", "!type A"],
    ["«@format int @min 1» a: number", "«@format int @exclusiveMinimum 0» a: number"],
    ["«@exclusiveMaximum 9» a: bigint", "«@exclusiveMaximum 8» a: bigint", "!type A"],
    [
      "«@format duration» a: number",
      "«@format duration @exclusiveMaximum 1h» a: number",
      "!type A",
    ],
    ["a: 0 | 1", "«@exclusiveMinimum 0» a: number", "!type A"],
    [parsed("@min 0"), parsed("@exclusiveMinimum 0"), "!type A"],
    [parsed(""), parsed("@exclusiveMaximum 1"), "!type A"],
    [parsed("@exclusiveMaximum 1"), parsed("@max 1"), "type A"],
    [parsed("@exclusiveMinimum 1"), parsed("@exclusiveMinimum 0"), "type A"],
  ]);
  const [{ message }] = compare("«@max 1» a: number", "«@exclusiveMaximum 1» a: number");
  expect(plainText(message)).toBe("Check A (number): it must now be less than 1.");
});

test("a check of the text before a parser", () => {
  const parsed = (tags) =>
    `export const p = (text: string) => text;\nexport interface Config { «@parser p ${tags}» a: string }`;
  expectRows([
    [parsed(""), parsed("@format url"), "!type A"],
    [parsed("@format url"), parsed(""), "type A"],
    [parsed("@format ip"), parsed("@format host"), "type A"],
    [parsed("@format url"), parsed("@format url @pattern ^https:"), "!type A"],
    [parsed("@pattern ^q"), parsed("@pattern ^qq"), "?type A"],
  ]);
});

test("losing @lenient is breaking, where a value could be invalid", () => {
  expectRows([
    ["«@lenient @default 4» a: number", "«@default 4» a: number", "!type A"],
    ["«@default 4» a: number", "«@lenient @default 4» a: number", "type A"],
    [
      "«@lenient» g: { a?: URL; b: URL; c?: string }",
      "g: { a?: URL; b: URL; c?: string }",
      "!type G_A",
    ],
    ["«@lenient» g?: { a?: number }", "«@lenient» g?: { a: number }", "!type G_A", "required G_A"],
    ["«@lenient» s: { a?: number }[]", "s: { a?: number }[]", "!type S_<n>_A"],
    ["«@lenient» a?: number", "a?: string", "type A"],
    ["«@lenient» a?: number", "«@lenient @min 1» a?: number", "!type A"],
    ["«@lenient» g: { a?: number }", "g: { «@lenient» a?: number }"],
  ]);
  const [{ message }] = compare("«@lenient» a?: number", "a?: number");
  expect(plainText(message)).toBe(
    "Check A (number): an invalid value is now refused, where it counted as unset.",
  );
});

test("conditions on an optional group", () => {
  const smtp = (tags, more = "") =>
    `${MODE} ${tags && `«${tags}»`} smtp?: { host: string; «@default 25» port: number }; ${more}`;
  const live = "@requiredWhen MODE=live";
  const tls = "«@requiredWhen SMTP_PORT=25» cert?: string";
  expectRows([
    [smtp(""), smtp(live), "!required SMTP_HOST", "required SMTP_PORT"],
    [smtp(live), smtp(""), "required SMTP_HOST", "required SMTP_PORT"],
    [smtp(live), smtp("@requiredWhen MODE!=dev")],
    [smtp(""), smtp("@forbiddenWhen MODE=live"), "!required SMTP_HOST", "!required SMTP_PORT"],
    [smtp(""), smtp("@requiredWhen MAIL", "mail?: string"), "added MAIL"],
    [MODE, smtp(live), "!added SMTP_HOST", "added SMTP_PORT"],
    [MODE, smtp("@forbiddenWhen MODE=live"), "added SMTP_HOST", "added SMTP_PORT"],
    [smtp(live), smtp(live).replace("@default dev", "@default live"), "!default MODE"],
    [smtp("", tls), smtp(live, tls), "!required SMTP_HOST", "!required CERT", "required SMTP_PORT"],
  ]);
  const messages = (...sources) => compare(...sources).map(({ message }) => plainText(message));
  expect(messages(smtp(live), smtp(""))[1]).toBe(
    "Note when SMTP_PORT has its default now: used when any smtp variable is set.",
  );
  expect(messages(smtp("@forbiddenWhen MODE=live"), smtp(""))).toEqual(
    ["HOST", "PORT"].map((name) => `You may now set SMTP_${name} in every case.`),
  );
  const mock = (tag) => `${MODE} ${tag} mock?: { users: Record<string, { name: string }> }`;
  expect(messages(mock(""), mock("«@forbiddenWhen MODE=live»"))).toEqual([
    "Unset MOCK_USERS_<KEY>_NAME where it is no longer allowed (no mock variable is allowed when MODE is live).",
  ]);
  expect(plainText(compare(smtp(""), smtp(live))[0].message)).toBe(
    "Set SMTP_HOST (string) when MODE is live, or any smtp variable is set, now that it is required in more cases.",
  );
});
