import { expect, test } from "vitest";
import { object, pod, service, validate } from "../manifests/manifests.js";
import { Project, SMALL } from "../project.js";

const FIELD = "valueFrom: { fieldRef: { fieldPath: metadata.name } }";
const fromSecret = (name) =>
  `{ name: ${name}, valueFrom: { secretKeyRef: { name: s, key: ${name} } } }`;

test("the report says where each value and issue comes from", () => {
  const config = `export interface Config {
    port: number; host: string; /** @secret */ token: string; /** @default info */ logLevel: string; region: string;
  }`;
  const { status, stdout, stderr } = validate(
    config,
    {
      "m.yaml": service(
        "environment:\n  PORT: ${P}\n  TOKEN_FILE: /run/secrets/t\n  LOG_LEVLE: debug",
      ),
      ".env": "P=eighty",
      "image.env": "HOST=image\nPORT=1\nOTHER=1",
    },
    ["image.env"],
    { env: { REGION: "the caller's own" } },
  );
  expect(stdout).toBe(`Checking api (m.yaml:2)

NAME       VALUE        FROM
PORT       (invalid)    m.yaml:4, from .env:1
HOST       image        image.env:1
TOKEN      (unchecked)  m.yaml:5 as TOKEN_FILE
LOG_LEVEL  info         default
REGION     (missing)

Unchecked:
  TOKEN  TOKEN_FILE names a file inside the container

Also, 1 variable is unchecked.
`);
  expect(stderr).toBe(`Invalid environment:
  PORT    expected a number, got "eighty" (m.yaml:4, from .env:1)
  REGION  not set; expected a string (m.yaml:2)

warning: m.yaml:6: LOG_LEVLE is not a variable of this config; did you mean LOG_LEVEL?
`);
  expect(status).toBe(1);
});

test("manifests, env files and the config may be named in any order", () => {
  const project = new Project({
    "src/config.ts": SMALL,
    "a.yaml": service("environment: [PORT=1]"),
    "b.yaml": service("environment: [PORT=2]"),
    "none.yaml": service("environment: [PORT]"),
    "image.env": "PORT=9",
  });
  const port = (words, input) =>
    JSON.parse(project.runWith(["validate", "--json", ...words.split(" ")], { input }).stdout)
      .config.port;
  expect(port("--manifest a.yaml b.yaml src/config.ts image.env")).toBe(2);
  expect(port("src/config.ts --manifest=b.yaml a.yaml")).toBe(1);
  expect(port("src/config.ts --manifest a.yaml -", service("environment: [PORT=3]"))).toBe(3);
  expect(port("src/config.ts image.env --manifest none.yaml")).toBe(3000);
  expect(project.run("validate", "src/config.ts", "--target", "api").status).toBe(2);
  expect(project.run("validate", "src/config.ts", "-", "--manifest", "-").status).toBe(2);
});

test("no file of this machine is read for the container", () => {
  const config = `export interface Config {
    /** @secret */ a: number;
    /** @allowFile */ b: number;
    /** @file */ c: number;
    /** @file @default local.txt */ d: number;
    /** @expand @default \${A}0 */ e: number;
    /** @allowFile */ f: number;
  }`;
  const files = {
    "m.yaml": service("environment: [A_FILE=local.txt, B_FILE=absent.txt, C=local.txt, F=1]"),
    "local.txt": "no number",
  };
  expect(validate(config, files)).toMatchObject({
    status: 0,
    config: { f: 1 },
    unchecked: ["A", "B", "C", "D", "E"],
  });
});

test("whatever depends on an unchecked value is unchecked", () => {
  const config = `export interface Config {
    id: number | null;
    /** @expand @default http://\${POD}/ */ url: URL;
    store: { kind: "s3"; bucket: string } | { kind: "disk"; path: string };
    mode: "dev" | "prod";
    /** @requiredWhen MODE=prod */ key?: string;
    /** @defaultWhen MODE=dev 1 */ workers: number;
    /** @defaultFrom labelOf */ label: string;
    /** @checkedBy refuse */ pool: { min: number; max: number };
    copy: number;
  }
  export const labelOf = (config: { mode: string }) => config.mode.toUpperCase();
  export const refuse = ({ min }: Config["pool"]) => "never " + min;`;
  const unknown = ["ID", "POD", "STORE_KIND", "MODE", "POOL_MIN"].map(
    (name) => `{ name: ${name}, ${FIELD} }`,
  );
  const result = validate(config, {
    "m.yaml": pod(
      `env: [${unknown}, { name: POOL_MAX, value: "2" }, { name: COPY, value: $(ID) }]`,
    ),
  });
  expect([result.status, result.config]).toEqual([0, { store: {}, pool: { max: 2 } }]);
  expect(result.unchecked.sort().join(" ")).toBe(
    "COPY ID KEY LABEL MODE POOL_MIN STORE_BUCKET STORE_KIND STORE_PATH URL WORKERS",
  );
  expect(result.warnings).toEqual([
    "the @checkedBy of pool was not run, as a value in it is unchecked",
  ]);
  expect(result.stdout).toContain("No issue was found, but 11 variables are unchecked.");
});

test("an unchecked value counts as set", () => {
  const config = `export interface Config {
    smtp?: { host: string; port: number };
    /** @requiredWhen SMTP_HOST */ sender?: string;
    /** @forbiddenWhen SMTP_HOST */ outbox?: string;
    /** @secret */ token: string;
  }`;
  const unknown = ["SMTP_HOST", "OUTBOX", "TOKEN", "TOKEN_FILE"].map(fromSecret);
  expect(validate(config, { "m.yaml": pod(`env: [${unknown}]`) })).toMatchObject({
    codes: ["missing:SMTP_PORT", "missing:SENDER", "conflict:OUTBOX", "conflict:TOKEN"],
    unchecked: ["SMTP_HOST"],
  });
});

test("an unseen envFrom may set what is required under its prefix", () => {
  const config = `export interface Config {
    dbHost: string;
    /** @default 5432 */ dbPort: number;
    /** @requiredWhen DB_PORT=5432 */ dbUser?: string;
    /** @expand @default pg://\${DB_HOST}/ */ first: URL;
    /** @expand @default \${DB_OTHER} */ second: URL;
    /** @notEmpty */ dbShards: Record<string, { url: URL }>;
    region: string;
  }`;
  const files = { "m.yaml": pod("envFrom: [{ secretRef: { name: s }, prefix: DB_ }]") };
  expect(validate(config, files)).toMatchObject({
    codes: ["missing:REGION"],
    unchecked: ["DB_HOST", "DB_USER", "FIRST", "SECOND", "DB_SHARDS"],
  });
});

test("a rule is not failed on a variable that an unseen envFrom may set", () => {
  const config = `export interface Config {
    /** @default dev */ appMode: "dev" | "live"; appHost?: string; level: number;
    /** @requiredWhen !APP_HOST */ url?: string;
    /** @defaultWhen APP_MODE=live 1 */ workers: number;
    /** @forbiddenWhen APP_MODE=dev */ cdn?: string;
    /** @forbiddenWhen APP_MODE=dev */ tls?: boolean;
    /** @forbiddenWhen APP_MODE=dev */ ttl?: number;
    /** @requiredWhen !APP_HOST @requiredWhen LEVEL=1 */ user?: string;
    /** @forbiddenWhen APP_MODE=dev @forbiddenWhen LEVEL=1 */ proxy?: string;
  }`;
  const env = Object.entries({ LEVEL: 1, CDN: "x", TLS: true, TTL: "x", PROXY: "x" }).map(
    ([name, value]) => `{ name: ${name}, value: "${value}" }`,
  );
  const result = validate(config, {
    "m.yaml": pod(`envFrom: [{ secretRef: { name: s }, prefix: APP_ }]\nenv: [${env}]`),
  });
  expect(result).toMatchObject({
    codes: ["invalid:TTL", "missing:USER", "conflict:PROXY"],
    unchecked: ["URL", "WORKERS", "CDN", "TLS"],
  });
  expect(result.stdout).toMatch(/URL +its rule depends on APP_HOST, and Secret s, .* may set that/);
});

test("what the API refuses is an issue, whether or not the config reads it", () => {
  const { issues } = validate(SMALL, {
    "m.yaml": pod("env:\n- { name: PORT, value: 80 }\n- { name: DEBUG, value: on }"),
  });
  expect(issues).toMatchObject([
    {
      code: "invalid",
      name: "PORT",
      message: expect.stringMatching(/number.*quote it \(m\.yaml:7\)$/),
    },
    { code: "invalid", name: "DEBUG", message: expect.stringMatching(/boolean.*\(m\.yaml:8\)$/) },
  ]);
});

test("a variable that only goes into another is not called unknown", () => {
  const env =
    'env: [{ name: A, value: "8" }, { name: B, value: $(A)0 }, { name: PORT, value: $(B) }]';
  expect(validate(SMALL, { "m.yaml": pod(env) })).toMatchObject({
    config: { port: 80 },
    warnings: [],
  });
});

test.each([
  ["loads", "7654321", 0],
  ["does not load", "hunter2", 1],
])("a Secret's value is never shown when it %s", (_, number, status) => {
  const config = `export interface Config {
    count: number;
    built: string;
    /** @expand @default x\${HELPER} */ expanded: string;
    /** @defaultFrom twice */ computed: string;
    users: { name: string; /** @secret */ password: string }[];
    mode: string;
    /** @requiredWhen MODE=hunter2&!SAFE */ extra?: string;
    safe?: boolean;
  }
  export const twice = (config: { built: string }) => config.built.repeat(2);`;
  const result = validate(config, {
    "m.yaml": pod(
      `envFrom: [{ secretRef: { name: s } }]\nenv: [${fromSecret("COUNT")}, { name: BUILT, value: "a$(HELPER)" }, { name: SAFE, value: "${!status}" }]`,
      object(
        "Secret",
        "s",
        `stringData: { COUNT: "${number}", HELPER: hunter2, MODE: hunter2, USERS: '[{"name":"hunter2","password":"p"}]' }`,
      ),
    ),
  });
  expect(result.status).toBe(status);
  expect(result.codes).toEqual(status ? ["invalid:COUNT", "missing:EXTRA"] : []);
  expect(result.output).not.toMatch(/hunter2|7654321/);
});

test("a secret stays hidden through Compose's references", () => {
  const config = `export interface Config {
    /** @secret */ password: string; /** @secret */ key: string; /** @secret */ token: string;
    a: string; b: string; host: string; tag?: string;
  }`;
  const result = validate(config, {
    "m.yaml": service(`env_file: a.env
environment:
  - PASSWORD=\${PASS}
  - A=user \${PASS}
  - B=user \${KEY}
  - TOKEN=\${HOST}/x
  - HOST
  - TAG=\${VERSION}
  - TOKEN:hunter2==`),
    ".env": "PASS=hunter2\nHOST=db\nKEY=hunter3",
    "a.env": "KEY=a$hunter4\nOTHER=a$hunter5",
  });
  expect(result.config).toMatchObject({ a: "[secret]", b: "[secret]", host: "db" });
  expect(result.warnings).toEqual([
    expect.stringMatching(/^a\.env:1: KEY refers to a variable, which is not set/),
    expect.stringMatching(/^m\.yaml:10: TAG refers to VERSION, which is not set/),
    "m.yaml:11: TOKEN… is not a variable of this config; did you mean TOKEN?",
  ]);
  expect(result.output).not.toContain("hunter");
});

test("a value that holds a copy of a secret's text is secret", () => {
  const config = `export interface Config {
    /** @secret */ password: string; /** @secret */ key: string; /** @secret */ pin: string;
    alias: string; fallback: string; url: URL; port: number; host: string;
  }`;
  const environment = `environment:
  PASSWORD: &password hunter2
  KEY: \${K:-hunter3}
  PIN: db
  ALIAS: *password
  FALLBACK: key \${K:-hunter3}
  URL: pg://app:hunter2@db/app
  HOST: db
  PORT: `;
  const good = validate(config, { "m.yaml": service(`${environment}80`) });
  expect(good.config).toMatchObject({ alias: "[secret]", url: "[secret]", host: "db", port: 80 });
  const bad = validate(config, { "m.yaml": service(`${environment}*password`) });
  expect(bad.codes).toEqual(["invalid:PORT"]);
  expect(good.output + bad.output).not.toContain("hunter");
});

test("a module that loads the config as it is imported does so inside the container", () => {
  const config = `import { loadConfig } from "./config.gen.js";
  export const parse = (text: string) => text.length;
  export interface Config { /** @parser parse */ size: number; /** @file @default absent.txt */ key: string }
  export const config = loadConfig();`;
  expect(validate(config, { "m.yaml": service("environment: [SIZE=abc]") })).toMatchObject({
    status: 0,
    config: { size: 3 },
    unchecked: ["KEY"],
  });
});
