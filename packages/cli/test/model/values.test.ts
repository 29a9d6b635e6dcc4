import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { runtime } from "../../src/support/runtime.js";
import { analysed, Project } from "../project.js";

const config = (members, tags = "") => `/** ${tags} */\nexport interface Config { ${members} }`;

test.each([
  ["milliseconds", { "250": 250, "1.5s": 1500, "500us": 0.5, "1e3": 1000 }, ["1kb", "Infinity"]],
  ["seconds", { "3600": 3600, "1h": 3600, "500ms": 0.5, "-1": -1, "0.5": 0.5 }, ["1,5", "1x", "s"]],
  ["minutes", { "5": 5, "90s": 1.5, "1h30m": 90 }, ["5M"]],
  ["hours", { "24": 24, "2 days": 48, "0.07h": 0.07 }, ["1e300"]],
  ["days", { "30": 30, "2w": 14, "12h": 0.5 }, ["1y"]],
  ["kilobytes", { "64": 64, "1mb": 1024, "512b": 0.5 }, ["-1", "1s"]],
  [
    "megabytes",
    { "16": 16, "1GB": 1024, "0.1mb": 0.1, "0.5": 0.5, "512 KiB": 0.5 },
    ["1h", "1,5mb"],
  ],
  ["gigabytes", { "2": 2, "1t": 1024 }, ["1e9"]],
])("@format %s", async (unit, taken, refused) => {
  const { load } = await analysed(config(`/** @format ${unit} */ a: number`));
  for (const [A, a] of Object.entries(taken)) expect(load({ A })).toEqual({ a });
  for (const A of refused) expect(() => load({ A }), A).toThrow(/A +expected/);
});

test("a unit's bounds and default may be written either way, and numbers in JSON are in it", async () => {
  const { load } = await analysed(
    config(`/** @format seconds @min 10 @max 1h @default 1m */ a: number;
      /** @format json */ b?: { /** @format seconds */ c: number[] }`),
  );
  expect(load({ B: '{"c":[30,"1m"]}' })).toEqual({ a: 60, b: { c: [30, 60] } });
  expect(() => load({ A: "3601" })).toThrow("at least 10 and at most 1h");
});

test("@pattern checks the text of a URL, and of each in a list", async () => {
  const { load } = await analysed(
    config("/** @pattern ^https: */ a?: URL; /** @pattern ^ws */ b?: URL[]"),
  );
  expect(load({ A: "https://a.test" }).a.href).toBe("https://a.test/");
  expect(() => load({ A: "http://a.test" })).toThrow("does not match the pattern /^https:/");
  expect(() => load({ B: "wss://a,http://b" })).toThrow("item 2: does not match");
});

test("an empty boolean is false under @allowEmpty", async () => {
  const { load } = await analysed(config("/** @default true @allowEmpty */ a: boolean"));
  expect([{}, { A: "" }, { A: " " }, { A: "on" }].map((source) => load(source).a)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test("@allowFile reads NAME_FILE, and masks only what came from it", async () => {
  const project = new Project({
    "src/config.ts": config(
      `db: { /** @default postgres */ user: string; port?: number };
      cert?: string; certFile?: string;
      /** @expand @default pg://\${DB_USER} */ dsn: string;
      nodes?: { token: string }[]`,
      "@allowFile",
    ),
    user: "mounted\n",
  });
  const { load, messages } = await project.analyse();
  const path = project.path("user");
  expect(messages).toEqual([]);
  const loaded = load({ DB_USER_FILE: path, CERT_FILE: "/no/file", NODES_0_TOKEN_FILE: path });
  expect(loaded).toEqual({
    db: { user: "mounted" },
    certFile: "/no/file",
    dsn: "pg://mounted",
    nodes: [{ token: "mounted" }],
  });
  expect(inspect(loaded, { depth: 9 })).not.toContain("mounted");
  expect(inspect(load({ DB_USER: "plain" }))).toContain("pg://plain");
  expect(() => load({ DB_USER: "a", DB_USER_FILE: path })).toThrow("both DB_USER and DB_USER_FILE");
  expect(() => load({ DB_PORT_FILE: path })).toThrow(/DB_PORT_FILE: expected a number$/);
});

test("@allowFile is refused under @client", async () => {
  const { messages } = await analysed(config("a: string", "@client runtime @allowFile"));
  expect(messages).toEqual([expect.stringContaining("@allowFile cannot be used under @client")]);
});

test("variables() has file, unset, notEmpty and expand only where they are true", async () => {
  const { variables } = await analysed(
    config("/** @file @unset @notEmpty @expand */ a: string; b: string"),
  );
  const flags = ["file", "unset", "notEmpty", "expand"];
  expect(variables.map((each) => flags.filter((flag) => flag in each))).toEqual([flags, []]);
});

test("env reads lists of numbers and booleans", () => {
  vi.stubEnv("LIST", "1, 0");
  expect([
    runtime.env.ints("LIST"),
    runtime.env.bools("LIST"),
    runtime.env.floats("NO_LIST", [0.5]),
  ]).toEqual([[1, 0], [true, false], [0.5]]);
  vi.stubEnv("LIST", "1.5");
  expect(() => runtime.env.ints("LIST")).toThrow("item 1: expected a whole number");
  vi.unstubAllEnvs();
});
