// `@defaultFrom` and `@checkedBy`, through a generated loader.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { issuesOf } from "../project.js";
import { compiled } from "../support/compiled.js";

test("computed defaults see the plain properties and the earlier computed ones", async () => {
  const { load, seen, toEnv, configSchema } = await compiled(`
    export const seen: string[] = [];
    export const LIMIT = 5;
    export const originOf = (config: { host: string }) => (seen.push(Object.keys(config).join()), \`http://\${config.host}\`);
    export const pathOf = ({ origin }: Pick<Config, "origin">) => \`\${origin}/a\`;
    export const maybe = ({ host }: { host: string }) => { if (host === "x") throw new Error("no x"); return host === "none" ? undefined : 1; };
    export const kindOf = (store: { kind: string }) => store.kind;
    export interface Config {
      /** @defaultFrom originOf */ origin: string;
      /** @defaultFrom LIMIT */ limit: number;
      /** @defaultFrom pathOf @defaultWhen HOST=when w */ path: string;
      /** @defaultFrom maybe */ count: number;
      host: string;
      store: { /** @ignore @defaultFrom kindOf */ label: string } & ({ /** @default a */ kind: "a" } | { kind: "b"; n: number });
    }`);
  const events = [];
  const config = load(
    { HOST: "h", PATH: "/given" },
    { onSet: ({ name, isDefault }) => events.push(`${name} ${isDefault}`) },
  );
  expect(JSON.stringify(config)).toBe(
    JSON.stringify({
      origin: "http://h",
      limit: 5,
      path: "/given",
      count: 1,
      host: "h",
      store: { kind: "a", label: "a" },
    }),
  );
  expect(seen).toEqual(["limit,host,store"]);
  expect(events).toEqual([
    "ORIGIN true",
    "LIMIT true",
    "PATH false",
    "COUNT true",
    "HOST false",
    "STORE_KIND true",
  ]);
  expect(load(toEnv(configSchema, config))).toEqual(config);
  expect([load({ HOST: "h" }).path, load({ HOST: "when" }).path]).toEqual(["http://h/a", "w"]);
  expect(load({ HOST: "h" }, { defaults: { count: 2 } }).count).toBe(1);
  expect(load({ HOST: "none" }, { defaults: { count: 2 } }).count).toBe(2);
  expect(issuesOf(load, { HOST: "none" })).toEqual(["missing COUNT: not set; expected a number"]);
  expect(issuesOf(load, { HOST: "x" })).toEqual([
    "invalid COUNT: its default cannot be computed: no x",
  ]);

  expect(issuesOf(load, { HOST: "h", COUNT: "x" })).toEqual([
    expect.stringMatching(/^invalid COUNT/),
  ]);
  expect(issuesOf(load, { HOST: "h", STORE_KIND: "b" })).toEqual([
    expect.stringMatching(/^missing STORE_N/),
  ]);
  seen.length = 0;
  expect(load({}, { partial: true })).toEqual({ limit: 5, store: { kind: "a", label: "a" } });
  expect(seen).toEqual([]);
});

test("a computed value that holds a secret is one", async () => {
  const { load, redact, configSchema } = await compiled(`
    export const dsnOf = ({ db }: { db: { password: string } }) => new URL(\`pg://app:\${encodeURIComponent(db.password)}@db\`);
    export const nameOf = () => "plain";
    export interface Config {
      db: { /** @secret */ password: string };
      /** @defaultFrom dsnOf */ dsn: URL;
      /** @defaultFrom nameOf */ name: string;
    }`);
  const events = [];
  const config = load({ DB_PASSWORD: "hunter2/ü" }, { onSet: (event) => events.push(event) });
  expect(config.dsn.password).toContain("hunter2");
  const shown = inspect([config, events, redact(configSchema, config)], { depth: 9 });
  expect([shown.includes("hunter2"), shown.includes("plain")]).toEqual([false, true]);
});

test("checks run on properties, types, items, members, JSON and the whole", async () => {
  const { load } = await compiled(`
    export const even = (n: number) => (n % 2 ? "must be even" : undefined);
    export const small = (n: number) => (n > 9 ? ["is big", "is very big"] : []);
    export const ordered = (pool: Pool) => (pool.min > pool.max ? [{ path: "min", message: "is over max" }] : []);
    export const named = (s3: S3) => { if (s3.bucket === "x") throw new Error("needs a real bucket"); };
    export const whole = (config: Config) => config.note === "bad" ? ["is not coherent", { path: "pools.0.max", message: "is at fault" }] : undefined;
    /** @checkedBy even */ type Even = number;
    /** @checkedBy ordered */ interface Pool { min: number; max: number }
    /** @checkedBy named */ interface S3 { kind: "s3"; bucket: string }
    /** @checkedBy whole */
    export interface Config {
      /** @checkedBy small */ a?: Even | null;
      list?: Even[]; either?: Even | "off";
      /** @format json */ json?: { pool: Pool; n?: Even };
      pools?: Pool[];
      store?: S3 | { kind: "disk"; bucket?: string };
      note?: string;
    }`);
  const rows = [
    [{ A: "null", EITHER: "off", STORE_KIND: "disk", STORE_BUCKET: "x" }, []],
    [{ A: "11" }, ["A: must be even"]],
    [{ A: "12", NOTE: "bad" }, ["A: is big", "A: is very big"]],
    [{ LIST: "2,3", EITHER: "1" }, ["LIST: item 2: must be even", "EITHER: must be even"]],
    [{ JSON: '{"pool":{"min":2,"max":1}}' }, ["JSON: at pool: at min: is over max"]],
    [{ JSON: '{"pool":{"min":1,"max":1},"n":1}' }, ["JSON: at n: must be even"]],
    [{ POOLS_0_MIN: "2", POOLS_0_MAX: "1" }, ["POOLS_0_MIN: is over max"]],
    [{ POOLS: "{2,1}" }, ["POOLS: at [0]: at min: is over max"]],
    [{ STORE_KIND: "s3", STORE_BUCKET: "x" }, ["store: needs a real bucket"]],
    [
      { NOTE: "bad", POOLS_0_MIN: "1", POOLS_0_MAX: "1" },
      ["Config: is not coherent", "POOLS_0_MAX: is at fault"],
    ],
  ];
  for (const [source, issues] of rows)
    expect(issuesOf(load, source)).toEqual(issues.map((issue) => `invalid ${issue}`));
  expect(issuesOf(load, {}, { defaults: { a: 1 } })).toEqual([
    "invalid A: must be even (its default, as it is not set)",
  ]);
  expect(issuesOf(load, { POOLS_0_MIN: "2", NOTE: "bad" }, { partial: true })).toEqual([]);
});

test("a check's message holds no secret", async () => {
  const { load } = await compiled(`
    export const tell = (value: unknown) => \`got \${JSON.stringify(value)}\`;
    export interface Config {
      /** @checkedBy tell */ db: { /** @secret */ url: URL; /** @secret */ pins: number[]; user: string };
      /** @checkedBy tell */ copy: string;
    }`);
  expect(
    issuesOf(load, {
      DB_URL: "PG://a:hunter2@b",
      DB_PINS: "4711, 815",
      DB_USER: "me",
      COPY: "hunter2",
    }),
  ).toEqual([
    'invalid db: got {"url":"[secret]","pins":[[secret]],"user":"me"}',
    'invalid COPY: got "[secret]"',
  ]);
});

test("a secret is one as the key of a record, too", async () => {
  const { load } = await compiled(`
    export const rolesOf = ({ token }: { token: string }) => ({ [token]: "admin" });
    export const hostOf = () => "localhost";
    export const owned = (keys: Record<string, string>) => Object.keys(keys).map((key) => \`\${key} has no owner\`);
    export const listed = (keys: Map<string, string>) => [...keys.keys()].join(" and ");
    export interface Config {
      /** @secret */ token: string;
      /** @secret @format json */ login: { host: string };
      /** @secret @checkedBy owned */ keys?: Record<string, string>;
      /** @secret @checkedBy listed */ more?: Map<string, string>;
      /** @defaultFrom rolesOf */ roles: Record<string, string>;
      /** @defaultFrom hostOf */ host: string;
    }`);
  const source = { TOKEN: "hunter1", LOGIN: '{"host":"db.test"}' };
  expect(inspect(load(source), { breakLength: 200 })).toBe(
    "{ token: '[secret]', login: '[secret]', roles: '[secret]', host: 'localhost' }",
  );
  expect(issuesOf(load, { ...source, KEYS: "hunter2:x", MORE: "hunter3:x,hunter4:y" })).toEqual([
    "invalid KEYS: [secret] has no owner",
    "invalid MORE: [secret] and [secret]",
  ]);
});

test("a check's path leads to a variable of a group that is absent", async () => {
  const { load } = await compiled(`
    export const needsMail = (config: Config) =>
      ["smtp.host", "smtp.auth.user", "queue.url"].map((path) => ({ path, message: \`is needed for \${config.feature}\` }));
    /** @checkedBy needsMail */
    export interface Config {
      feature: string;
      smtp?: { host: string; auth?: { user: string } };
      queue: { url: string } | null;
    }`);
  expect(issuesOf(load, { FEATURE: "invites" })).toEqual(
    ["SMTP_HOST", "SMTP_AUTH_USER", "QUEUE_URL"].map(
      (name) => `invalid ${name}: is needed for invites`,
    ),
  );
});
