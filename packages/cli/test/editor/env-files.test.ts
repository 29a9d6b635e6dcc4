import { expect, test } from "vitest";
import { config, editors, LISTED } from "./client.js";

const editor = editors();

const SOURCE = `export const parse = (text: string): string => { throw new Error(text); };
export const fallback = () => 1;
export interface Config {
  /** How *much* to say. @default info @renamedFrom VERBOSITY */
  logLevel: "debug" | "info";
  /** @format port */
  port: number;
  debug?: boolean;
  name?: string;
  /** @secret @default 12345678 */
  pin: number;
  /** @secret */
  token: string;
  /** @file */
  size?: number;
  /** @format email @parser parse */
  owner?: string;
  /** @defaultFrom fallback @checkedBy parse2 */
  workers: number;
  /** @lenient */
  retries?: number;
  /** @deprecated */
  modes?: ("a" | "b c" | "d#")[];
  smtp?: { port: number };
  shards: { port: number }[];
  pools: Record<string, { size: number }>;
  store: { kind: "a"; limit: number } | { kind: "b"; limit: "none" };
}
export function parse2(): string { return "never"; }
`;

async function env(text, { name = ".env", tag = "", files } = {}) {
  const source = SOURCE.replace("export interface", `/** ${tag} */\nexport interface`);
  return (await editor({ "src/config.ts": source, ...files })).open(name, text);
}

const PORT = "expected a port from 0 to 65535";

test.for([
  ["PORT=80a", `error [80a] PORT: ${PORT}, got "80a"`],
  ["\ufeff# 😀\r\nexport PORT = '8😀' # web\r\n", `error ['8😀'] PORT: ${PORT}, got "8😀"`],
  ["PORT=y\nPORT: x", `error [x] PORT: ${PORT}, got "x"`],
  ["PORT=", `error [PORT=] PORT: empty; ${PORT}`],
  ["VERBOSITY=loud", 'error [loud] VERBOSITY: expected one of debug | info, got "loud"'],
  ["OWNER=nobody", "error [nobody] OWNER: expected an email address"],
  ["WORKERS=x", 'error [x] WORKERS: expected a number, got "x"'],
  ["SMTP_PORT=x", 'error [x] SMTP_PORT: expected a number, got "x"'],
  ["SHARDS_3_PORT=x", 'error [x] SHARDS_3_PORT: expected a number, got "x"'],
  ["POOLS_EU_SIZE=x", 'error [x] POOLS_EU_SIZE: expected a number, got "x"'],
  ["SHARDS={x}", expect.stringMatching(/^error \[\{x\}\] SHARDS: .*expected a number/)],
  ["STORE_LIMIT=x", expect.stringContaining("a number"), expect.stringContaining("none")],
  ["RETRIES=x", 'warning [x] RETRIES is invalid, and counts as unset: expected a number, got "x"'],
  ["NAME=a#b", "warning [a] the value of NAME was cut at a #; quote the value to keep the rest"],
  [
    "NAME=“a”",
    "warning [“a”] the value of NAME has quotes round it, which are a part of it; remove them",
  ],
  [
    "LOG_LEVLE=info",
    "warning [LOG_LEVLE] LOG_LEVLE is not a variable of this config; did you mean LOG_LEVEL?",
  ],
  ["SHARDS_3_PROT=1", expect.stringContaining("did you mean SHARDS_3_PORT?")],
  ["port=1", expect.stringContaining("did you mean PORT?")],
  ["NAME=#b", expect.stringMatching(/^warning \[NAME=\] the value of NAME was cut/)],
  ["PORT 80", "warning [PORT 80] this line is not NAME=value, and was skipped"],
  ["PIN=hunter2", "error [hunter2] PIN: expected a number"],
  ["TOKEN=hunter2\nPORT=hunter2", `error [hunter2] PORT: ${PORT}`],
  ["PORT=4TOKEN=abc", `error [4TOKEN=abc] PORT: ${PORT}`],
  // What another layer, a file or the user's code would decide.
  [""],
  ["FOR_ANOTHER_TOOL=1\nhalf a line\nPOR"],
  ["LOG_LEVEL=\nDEBUG=\nSMTP_PORT=\nWORKERS="],
  ["TOKEN=\nTOKEN_FILE=/run/secrets/none\nPIN_FILE=/run/secrets/none\nSIZE=/none"],
  ["OWNER=a@example.com\nWORKERS=1\nSTORE_LIMIT=none\nSHARDS={1},{2}"],
  ["PORTS=80\nPORT=${PORTS}"],
  ["PORT=encrypted:BDqDBibm4wsYqMpCjTQ6"],
  ['NAME="a\nPORT =x\n"'],
])("%j", async ([text, ...expected]) => {
  expect(await (await env(text)).problems()).toEqual(expected);
});

test.for([
  ["@dotenv", "PORT=${ELSEWHERE:?needed}\nNAME=$HOME/a\\$USD"],
  ["@dotenv", "PORT='${A}'", `error ['\${A}'] PORT: ${PORT}, got "\${A}"`],
  [
    "@dotenv",
    "TOKEN=k9$Lm2xQ",
    expect.stringMatching(
      /^error \[k9\$Lm2xQ\] TOKEN: its value would be cut short at a dollar sign; [^$]*$/,
    ),
  ],
  [
    "@dotenv",
    "NAME=pa$$word",
    expect.stringMatching(/^warning .* the value of NAME has two dollar signs/),
  ],
  ["@dotenv literal", "TOKEN=k9$Lm2xQ\nNAME=${ELSEWHERE}"],
  ["@dotenv literal", "PORT=$A", `error [$A] PORT: ${PORT}, got "$A"`],
  [
    "@dotenv literal",
    "A=1\nNAME=${A}",
    expect.stringMatching(/^warning .* holds a reference, which stays/),
  ],
])("under %s, %j", async ([tag, text, ...expected]) => {
  expect(await (await env(text, { tag })).problems()).toEqual(expected);
});

test("a template may leave its values out, and the generated one has no problem", async () => {
  const { project, open } = await editor({ "src/config.ts": SOURCE });
  project.generate("--example", "defaults.env", "--runtime", "slim");
  expect(project.read("defaults.env")).toMatch(/^PORT=$/m);
  expect(await open("defaults.env").problems()).toEqual([]);
  expect(await open(".env.example", "PORT=\nDEBUG=x").problems()).toEqual([
    'error [x] DEBUG: expected true or false, got "x"',
  ]);
});

test("allow in package.json drops warnings, and no error", async () => {
  const files = {
    "package.json": { envgen: { ...LISTED.envgen, allow: ["PORTS", "NAME", "DEBUG"] } },
  };
  const file = await env("PORTS=1\nNAME=a#b\nDEBUG=x", { files });
  expect(await file.problems()).toEqual([expect.stringMatching(/^error \[x\]/)]);
});

test("a name or a choice that is a slip has a fix", async () => {
  expect(await (await env("export PROT=1\nLOG_LEVEL=inf # say")).fixes()).toEqual({
    "Change to PORT": "export PORT=1\nLOG_LEVEL=inf # say",
    "Change to info": "export PROT=1\nLOG_LEVEL=info # say",
  });
});

test("a near miss has no fix where the name is set, and is none while its property is half typed", async () => {
  const { open } = await editor({ "src/config.ts": config("host: Unknow;", "hosts: string[];") });
  const file = open(".env", "HOST=a\nHOSTS=b\nHOSTZS=c");
  expect(await file.problems()).toEqual([expect.stringContaining("[HOSTZS]")]);
  expect(await file.fixes()).toEqual({});
});

test.for([
  ["LOG‸", "LOG_LEVEL", "LOG_LEVEL"],
  ["export LO‸G=info", "LOG_LEVEL", "export LOG_LEVEL=info"],
  ["SHARDS_2_‸", "SHARDS_2_PORT", "SHARDS_2_PORT"],
  ["PORT=1\n‸", "PORT", undefined],
  ["# LOG‸", "LOG_LEVEL", undefined],
  ['NAME="a\nLOG‸\n"', "LOG_LEVEL", undefined],
  ["LOG_LEVEL=d‸", "debug", "LOG_LEVEL=debug"],
  ['LOG_LEVEL="‸"', "debug", 'LOG_LEVEL="debug"'],
  ["DEBUG=‸", "true", "DEBUG=true"],
  ["MODES=a,‸", "b c", "MODES=a,b c"],
  ["MODES=a,‸", "a", undefined],
  ["MODES=‸", "d#", "MODES='d#'"],
  ["STORE_LIMIT=‸", "none", "STORE_LIMIT=none"],
])("completing %j with %s", async ([text, label, expected]) => {
  expect(await (await env(text)).completed(label)).toBe(expected);
});

const LEVEL =
  "`LOG_LEVEL`: `debug | info`\n\nHow \\*much\\* to say.\n\nDefault: `info`. Also read from `VERBOSITY`.";

test.for([
  ["LOG_‸LEVEL=debug", LEVEL, "src/config.ts:6:3"],
  ["# ‸VERBOSITY=info", LEVEL, "src/config.ts:6:3"],
  ["NAME=${LOG_LEV‸EL}", LEVEL, "src/config.ts:6:3"],
  [
    "PI‸N=87654321",
    "`PIN`: `number`\n\nIt has a default. Secret. Also read from `PIN_FILE`.",
    "src/config.ts:12:3",
  ],
  ["NAME=PO‸RT", undefined],
  ["OTH‸ER=1", undefined],
])("the hover and definition in %j", async ([text, hover, ...places]) => {
  const file = await env(text);
  expect([await file.hover(), await file.definitions()]).toEqual([hover, places]);
});

test("it follows the unsaved config, also while that is half typed", async () => {
  const { open, publishedFor } = await editor({ "src/config.ts": config("port: string;") });
  expect(await open("deploy/production.env", "PORT=x").problems()).toEqual([]);
  await open().type("export interface Config {\n  port: number;\n  db: {").diagnostics();
  await expect.poll(() => publishedFor("deploy/production.env")).toHaveLength(1);
});

test("a pattern that backtracks for ever leaves the other values checked", async () => {
  const source = config("/** @pattern ^(a+)+$ */", "a: string;", "b: number;");
  const file = (await editor({ "src/config.ts": source })).open(
    ".env",
    `A=${"a".repeat(60)}!\nB=x`,
  );
  expect(await file.problems()).toEqual([
    expect.stringMatching(/^note .* A was not checked, as that took too long/),
    expect.stringMatching(/^error \[x\]/),
  ]);
});
