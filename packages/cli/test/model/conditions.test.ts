import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { emitJsonSchema } from "../../src/generator/emit/json-schema.js";
import { runtime } from "../../src/support/runtime.js";
import { analysed, issuesOf, Project } from "../project.js";

const config = (members, tags = "") => `/** ${tags} */\nexport interface Config { ${members} }`;
const MODE = '/** @default dev */ mode: "dev" | "test" | "prod";';

test("the first default that holds wins, and `undefined` gives none", async () => {
  const { load } = await analysed(
    config(`/**
       * @defaultWhen MODE=test "a @default b"
       * @defaultWhen MODE=prod undefined
       * @defaultWhen MODE!=dev never
       * @default last
       */ a: string; ${MODE}`),
  );
  expect(["test", "dev"].map((MODE) => load({ MODE }).a)).toEqual(["a @default b", "last"]);
  expect(issuesOf(load, { MODE: "prod" })).toEqual([
    "missing A: not set, but required when MODE is prod; expected a string",
  ]);
  expect(load({ MODE: "prod" }, { defaults: { a: "code" } }).a).toBe("code");
});

test("terms compare parsed values, and a default is not set", async () => {
  const { load } = await analysed(
    config(`/** @format duration @default 1m */ ttl: number; /** @default true */ on: boolean;
      /** @requiredWhen TTL=60s&ON */ a?: string;
      /** @requiredWhen TTL */ b?: string;
      /** @requiredWhen NAME!=x&!ON */ c?: string; name?: string`),
  );
  const codes = (source) => issuesOf(load, source).map((issue) => issue.split(":")[0]);
  expect(codes({})).toEqual(["missing A"]);
  expect(codes({ TTL: "2m" })).toEqual(["missing B"]);
  expect(codes({ ON: "no" })).toEqual(["missing C"]);
  expect(codes({ ON: "no", NAME: "x" })).toEqual([]);
  expect(issuesOf(load, { A: "" })).toEqual([
    "empty A: empty, but required when TTL is 60s and ON is true; expected a string",
  ]);
});

test("a variable is set under any of its names, its file or its indexes", async () => {
  const { load } = await analysed(
    config(`/** @env A|B @renamedFrom OLD @secret */ a?: string; /** @forbiddenWhen A */ list?: { n: number }[];
      /** @forbiddenWhen LIST */ c?: string`),
  );
  const options = { onWarning() {} };
  for (const name of ["A", "B", "OLD"])
    expect(issuesOf(load, { [name]: "x", LIST_0_N: "1" }, options)).toEqual([
      "conflict LIST: set, but not allowed when A is set",
    ]);
  expect(issuesOf(load, { A_FILE: import.meta.filename, LIST: "{1}" })).toHaveLength(1);
  expect(issuesOf(load, { LIST_0_N: "1", C: "x" })).toEqual([
    "conflict C: set, but not allowed when LIST is set",
  ]);
  expect(issuesOf(load, { A: "", LIST: "{1}", C: "" })).toEqual([]);
});

test("a boolean is forbidden only to be true, and a value may be forbidden by itself", async () => {
  const { load } = await analysed(
    config(
      `/** @forbiddenWhen MODE=prod @default true */ debug: boolean;
      /** @forbiddenWhen MODE=prod&LEVEL=trace */ level: "trace" | "info"; ${MODE}`,
      "@prefix APP",
    ),
  );
  const prod = { P_APP_MODE: "prod", P_APP_LEVEL: "info" };
  const issues = (more) => issuesOf(load, { ...prod, ...more }, { prefix: "P" });
  expect([issues({}), issues({ P_APP_DEBUG: "no" })]).toEqual([[], []]);
  expect(issues({ P_APP_DEBUG: "yes" })).toEqual([
    "conflict P_APP_DEBUG: true, but not allowed when P_APP_MODE is prod",
  ]);
  expect(issues({ P_APP_LEVEL: "trace" })).toHaveLength(1);
});

test("one mistake gives one issue", async () => {
  const { load } = await analysed(
    config(`/** @expand @default \${B} */ url: URL;
      /** @defaultWhen B=x 1 */ c: number; /** @defaultWhen MODE=dev x */ b: string;
      /** @requiredWhen MODE!=dev */ d?: string; ${MODE}
      store: { /** @defaultWhen MODE=dev disk */ kind?: "disk"; path?: string } | { kind: "s3"; bucket: string };
      /** @forbiddenWhen G */ f?: boolean; /** @forbiddenWhen F */ g?: boolean`),
  );
  expect(issuesOf(load, { MODE: "wrong" })).toEqual([expect.stringMatching(/^invalid MODE/)]);
  expect(issuesOf(load, { URL: "a://b", F: "1", G: "1" })).toEqual([
    expect.stringMatching(/^conflict/),
  ]);
});

test("a cycle through a reference in the environment is an issue", async () => {
  const { load } = await analysed(
    config("/** @defaultWhen B=x 1 */ a: number; /** @expand */ b: string"),
  );
  expect(issuesOf(load, { B: "${A}" }).join()).toContain("cycle");
  expect(load({ B: "x" })).toEqual({ a: 1, b: "x" });
});

test("a variable in a branch or optional group has a value only while that exists", async () => {
  const { load } = await analysed(
    config(`/** @requiredWhen SMTP_TLS @requiredWhen STORE_CLASS=cold */ a?: string;
      smtp?: { host: string; /** @default true */ tls: boolean };
      store: { /** @default disk */ kind: "disk" } | { kind: "s3"; /** @default cold */ class: "hot" | "cold" }`),
  );
  expect(issuesOf(load, { STORE_CLASS: "cold" })).toEqual([]);
  expect(issuesOf(load, { SMTP_HOST: "h" })).toEqual([
    expect.stringContaining("when SMTP_TLS is true"),
  ]);
  expect(issuesOf(load, { STORE_KIND: "s3" })).toEqual([
    expect.stringContaining("when STORE_CLASS is cold"),
  ]);
});

test("each item of a list or family has its own conditions, in every form", async () => {
  const { load } = await analysed(
    `interface Node { /** @default false */ tls: boolean; /** @requiredWhen TLS */ ca?: string;
      /** @defaultWhen MODE=dev 1s @format duration */ wait: number }
    ${config(`nodes?: Node[]; named: Record<string, Node>; ${MODE}`)}`,
  );
  const nodes = [
    { tls: false, wait: 1000 },
    { tls: true, ca: "c", wait: 5000 },
  ];
  expect(
    load({ NODES_0_TLS: "no", NODES_1_TLS: "1", NODES_1_CA: "c", NODES_1_WAIT: "5s" }).nodes,
  ).toEqual(nodes);
  expect(load({ NODES: '[{}, {"tls": true, "ca": "c", "wait": 5000}]' }).nodes).toEqual(nodes);
  expect(load({ NODES: "{no},{yes,c,5s}" }).nodes).toEqual(nodes);
  expect(issuesOf(load, { NODES: '[{"tls": true}]', NAMED_EU_TLS: "1" })).toEqual([
    "invalid NODES: at [0].ca: not set, but required when NODES_0_TLS is true; expected a string",
    "missing NAMED_EU_CA: not set, but required when NAMED_EU_TLS is true; expected a string",
  ]);
  expect(issuesOf(load, { NODES: "[{}]", MODE: "x" })).toEqual([
    expect.stringMatching(/^invalid MODE/),
  ]);
});

test("partial leaves out what a condition requires, and onSet hears of each variable once", async () => {
  const { load } = await analysed(
    config(
      `/** @requiredWhen MODE=dev */ a?: string; /** @defaultWhen MODE=dev 1 */ b: number; ${MODE}`,
    ),
  );
  const events = [];
  const onSet = ({ name, isDefault }) => events.push([name, isDefault]);
  expect(load({}, { partial: true, onSet })).toEqual({ b: 1, mode: "dev" });
  expect(events).toEqual([
    ["B", true],
    ["MODE", true],
  ]);
});

test("toEnv leaves out a default that may not be set, and refuses what breaks a rule", async () => {
  const { schema } = await analysed(
    config(
      "/** @requiredWhen !HOST */ url?: string; host?: string; /** @forbiddenWhen URL @default 5432 */ port: number",
    ),
  );
  expect(runtime.toEnv(schema, { url: "u", port: 5432 })).toEqual({ URL: "u" });
  expect(runtime.toEnv(schema, { host: "h", port: 5432 })).toEqual({ HOST: "h", PORT: "5432" });
  expect(() => runtime.toEnv(schema, { url: "u", port: 1 })).toThrow("not allowed when URL is set");
  expect(() => runtime.toEnv(schema, { port: 1 })).toThrow("a condition requires it");
});

test("a chain of 5,000 conditions reads each variable a few times", async () => {
  const members = Array.from(
    { length: 5000 },
    (_, n) => `/** @defaultWhen V${n + 1} true */ v${n}: boolean;`,
  );
  const { load, messages } = await analysed(config(`${members.join("\n")} v5000: boolean`));
  let reads = 0;
  const source = (name) => (reads++, name === "V5000" ? "true" : undefined);
  expect(messages).toEqual([]);
  expect(load(source).v0).toBe(true);
  expect(reads).toBeLessThan(5 * 5000);
  expect(issuesOf(load, { V5000: "maybe" })).toHaveLength(1);
});

test("every listing shows the rules, and none a secret's conditional default", () => {
  const project = new Project({
    "src/config.ts": config(`/** @defaultWhen MODE=dev|test http://a|b @default x */ url: string;
      /** @secret @defaultWhen MODE=dev hunter2 */ key: string;
      /** @requiredWhen MODE=prod @forbiddenWhen !URL */ dsn?: string; ${MODE}`),
  });
  project.generate("--example", "env", "--docs", "ENV.md", "--json-schema", "env.json");
  const usage = project.run("usage", "src/config.ts").stdout;
  for (const text of [usage, ...["env", "ENV.md", "env.json"].map(project.read)]) {
    const words = text.replace(/\n# /g, " ").replaceAll("\\", "");
    expect(words).toMatch(/efaults to "http:\/\/a\|b" when MODE is dev or test; otherwise "?x/);
    expect(words).toMatch(/efaults to \[secret\] when MODE is dev; otherwise required/);
    expect(words).toMatch(/equired when MODE is prod; not allowed when URL is not set/);
    expect(text).not.toContain("hunter2");
  }
  expect(project.read("env")).toContain("\n# KEY=\n");
});

test("the JSON Schema honours conditions, and never refuses what loads", async () => {
  const { load, configs } = await analysed(
    config(`${MODE} /** @defaultWhen MODE=dev|test 1 */ a: number;
      /** @env B|B2 @requiredWhen !C&MODE=prod @forbiddenWhen C */ b?: string;
      c?: string; /** @forbiddenWhen MODE!=dev @allowEmpty @default true */ d: boolean;
      /** @requiredWhen D&C!=x @defaultWhen C=y 2 */ e?: number`),
  );
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(emitJsonSchema(configs, [])));
  const values = {
    MODE: ["dev", "PROD", "test", ""],
    A: ["1", ""],
    B: ["b", "", " "],
    B2: ["b", ""],
    C: ["x", "y", "z", "", " "],
    D: ["yes", "no", ""],
    E: ["1", ""],
  };
  const environments = fc.record(
    Object.fromEntries(
      Object.entries(values).map(([name, texts]) => [name, fc.constantFrom(...texts)]),
    ),
    { requiredKeys: [], noNullPrototype: true },
  );
  fc.assert(
    fc.property(environments, (env) => issuesOf(load, env).length > 0 || accepts(env)),
    { seed: 1, numRuns: 5000 },
  );
  const good = { MODE: "prod", A: "1", B: "b", D: "no" };
  const bad = [
    { A: undefined },
    { B: undefined },
    { C: "x" },
    { D: "yes" },
    { MODE: "dev", D: undefined },
  ];
  expect(
    [{}, ...bad].map((more) => accepts(JSON.parse(JSON.stringify({ ...good, ...more })))),
  ).toEqual([true, ...bad.map(() => false)]);
});

test("an absolute variable that a list's items share does not set the list", async () => {
  const { load, configs } = await analysed(
    config(`/** @forbiddenWhen SOLO */ peers?: { host: string; /** @absolute */ region?: string }[];
      solo?: string; /** @requiredWhen PEERS */ token?: string`),
  );
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(emitJsonSchema(configs, [])));
  const env = { REGION: "eu", SOLO: "1" };
  expect([issuesOf(load, env), accepts(env)]).toEqual([[], true]);
  expect(issuesOf(load, { ...env, PEERS_0_HOST: "h" })).toEqual([
    "conflict PEERS: set, but not allowed when SOLO is set",
    "missing TOKEN: not set, but required when PEERS is set; expected a string",
  ]);
});
