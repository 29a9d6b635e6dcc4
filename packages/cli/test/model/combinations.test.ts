// Features that meet: each config is read from source and loaded.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { analysed } from "../project.js";

async function loaderFor(members, declarations = "") {
  const { load, messages } = await analysed(
    `${declarations}\n/** @envgen */ export interface Config {\n${members}\n}`,
  );
  expect(messages).toEqual([]);
  return load;
}

test.each([
  [
    "a reference from an item to an enclosing group",
    "/** @default eu */ region: string; shards: { name: string; /** @default ${NAME}.${REGION} @expand */ host: string }[]",
    { REGION: "us", SHARDS_0_NAME: "a" },
    { region: "us", shards: [{ name: "a", host: "a.us" }] },
  ],
  [
    "a family beside others whose names start like its own",
    "db?: Record<string, { url: string }>; dbAdmin: Record<string, { url: string }>; dbList: { url: string }[]; dbMainUrl: string",
    { DB_ADMIN_EU_URL: "a", DB_LIST_0_URL: "b", DB_MAIN_URL: "c" },
    { dbAdmin: { eu: { url: "a" } }, dbList: [{ url: "b" }], dbMainUrl: "c" },
  ],
  [
    "@expand on an indexed list",
    "/** @expand */ list: { a: string }[]",
    { LIST_0_A: "$B", B: "b" },
    { list: [{ a: "b" }] },
  ],
  [
    "@expand on a positional list",
    "/** @expand */ list: { a: string }[]",
    { LIST: "{$B$$}", B: "b" },
    { list: [{ a: "b$" }] },
  ],
  [
    "@notEmpty with a default in JSON",
    "/** @format json */ j: { /** @notEmpty @default x */ a: string }",
    { J: '{"a":""}' },
    { j: { a: "x" } },
  ],
])("%s", async (_, members, source, config) => {
  expect((await loaderFor(members))(source)).toEqual(config);
});

test.each([
  ["/** @required */ g: { a: string } | null", {}, {}, "G_A  not set"],
  ["list: { name: string }[]", { LIST: '{"name":"a"}' }, {}, "looks like JSON"],
  ["list: { name: string }[]", { LIST: "[{name:'a'}]" }, {}, "looks like JSON"],
  [
    "list: { name: string }[]",
    { LIST_0_NAME: "a", LIST_01_NAME: "b" },
    {},
    "zero before its index",
  ],
  [
    "/** @format json */ j: { n: number }",
    { J: '{"n":9007199254740993}' },
    {},
    "too large to be exact",
  ],
  ["/** @format json */ j: { /** @notEmpty */ a: string[] }", { J: '{"a":[]}' }, {}, "at a: empty"],
  [
    "/** @format json */ j: { a: number; b: { c: number } }",
    {},
    { defaults: { j: { a: 1, b: {} } } },
    "has no b.c",
  ],
  [
    "s: { k: 'a'; size: string } | { k: 'b'; size: number }",
    { S_K: "b" },
    { defaults: { s: { k: "a", size: "big" } } },
    "S_SIZE  not set",
  ],
  [
    "/** @secret */ s: string; u: { /** @default $S @expand */ k: 'a'; x: string } | { k: 'b' }",
    { S: "a" },
    {},
    "when U_K selects it",
  ],
])("%s refuses %j", async (members, source, options, message) => {
  const load = await loaderFor(members);
  expect(() => load(source, options)).toThrow(message);
});

test("numbers are final in items that are JSON", async () => {
  const load = await loaderFor(
    "list: J[]; map: Record<string, J>",
    "/** @format json */ interface J { /** @format duration */ d: number; u?: unknown }",
  );
  expect(load({ LIST: '[{"d":5,"u":[1,true]}]', MAP: '{"a":{"d":5}}' })).toEqual({
    list: [{ d: 5, u: [1, true] }],
    map: { a: { d: 5 } },
  });
});

test("@unset and @renamedFrom cover indexed variables", async () => {
  const load = await loaderFor("/** @unset @renamedFrom OLD */ users: { password: string }[]");
  const [source, warnings] = [{ OLD_0_PASSWORD: "hunter2" }, []];
  const config = load(source, { onWarning: (text) => warnings.push(text) });
  expect([config, source, warnings]).toEqual([
    { users: [{ password: "hunter2" }] },
    {},
    ["OLD_<n> has been renamed to USERS_<n>."],
  ]);
  expect(inspect(config, { depth: 9 })).not.toContain("hunter2");
});

test("@unset deletes from one source, however often the variable is read", async () => {
  const load = await loaderFor("/** @unset */ a: string; /** @default $A @expand */ b: string");
  const sources = [{ A: "1" }, { A: "2" }];
  load(sources);
  expect(sources).toEqual([{}, { A: "2" }]);
});

test("a @secret inside a type that is not read still hides the value", async () => {
  const { variables, load } = await analysed(`
    /** @secret */ type Token = string;
    /** @parser parse */ interface Db { /** @secret */ password: string }
    export const parse = (password: string): Db => ({ password });
    export class Login { token: Token = ""; static parse(text: string): Login { return new Login(); } }
    export class Open { text = ""; static parse(text: string): Open { return new Open(); } }
    export interface Config { db?: Db; logins?: Login[]; open?: Open; /** @ignore */ given?: { /** @secret */ key: string } }`);
  expect(variables.map(({ secret }) => secret)).toEqual([true, true, false]);
  expect(inspect(load({}, { defaults: { given: { key: "hunter2" } } }))).toBe(
    "{ given: '[secret]' }",
  );
});

test("a list of secrets is a secret", async () => {
  const load = await loaderFor("tokens: Token[]", "/** @secret */ type Token = string;");
  expect(() => load({ TOKENS: "" })).toThrow("empty");
  expect(() => load({ TOKENS_FILE: "absent" })).toThrow(
    "TOKENS_FILE: the file it names does not exist",
  );
});

test("a default that a variable could not hold loads as before, with a warning", async () => {
  const { messages, load } = await analysed(
    "export interface Config { /** @default file:./dev.db */ db: URL }",
  );
  expect(messages).toEqual([
    expect.stringMatching(/^the default of db is likely to be misread: .*relative path/),
  ]);
  expect(load({}).db.href).toBe("file:///dev.db");
});
