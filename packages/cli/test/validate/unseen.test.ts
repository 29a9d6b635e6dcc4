// What a check says when the manifests do not show everything.
import { expect, test } from "vitest";
import { pod, service, validate } from "../manifests/manifests.js";
import { Project } from "../project.js";

const CONFIG = `export interface Config {
  /** @secret */ dbPassword: string; dbUrl: string; /** @default 5 */ poolSize: number;
}`;
const UNSEEN = "envFrom: [{ secretRef: { name: vault } }]";
const BOTH = "env: [{ name: DB_PASSWORD, value: p }, { name: DB_URL, value: u }]";
const lastLine = ({ stdout }) => stdout.trimEnd().split("\n").at(-1);

test.each([
  [pod(BOTH), "The environment is valid."],
  [
    pod(UNSEEN),
    "No issue was found, but 2 variables are unchecked, and Secret vault was not seen.",
  ],
  [pod(`${UNSEEN}\n${BOTH}`), "No issue was found, but Secret vault was not seen."],
  [
    pod(`envFrom: [{ secretRef: { name: vault }, prefix: OTHER_ }]\n${BOTH}`),
    "The environment is valid.",
  ],
  [
    service("environment: [DB_PASSWORD_FILE=/run/p, DB_URL=u]"),
    "No issue was found, but 1 variable is unchecked.",
  ],
  [
    service("environment: [DB_PASSWORD=p, DB_URL=u, POOL_SIZ=1]"),
    "No issue was found, but there is 1 warning.",
  ],
  [service("environment: [DB_PASSWORD_FILE=/run/p]"), "Also, 1 variable is unchecked."],
])("the last line promises no more than was checked: %#", (manifest, line) => {
  expect(lastLine(validate(CONFIG, { "m.yaml": manifest }))).toBe(line);
});

test("--strict wants to know that a required variable is set", () => {
  const config = `export interface Config {
    dbUrl: string; token: string; hostname: string; built: string;
    /** @default 5 */ poolSize: number;
    /** @requiredWhen POOL_SIZE=5 */ user?: string;
    /** @requiredWhen !PROXY */ gateway?: string; proxy?: string;
    /** @notEmpty */ shards: Record<string, { url: URL }>;
  }`;
  const manifest = pod(`${UNSEEN}
env:
  - { name: TOKEN, valueFrom: { secretKeyRef: { name: vault, key: t } } }
  - { name: BUILT, value: $(PART) }`);
  const result = validate(config, { "m.yaml": manifest }, ["--strict"]);
  expect(result.issues.map(({ name }) => name)).toEqual(["DB_URL", "USER", "GATEWAY", "SHARDS"]);
  expect(result).toMatchObject({ status: 1, unchecked: ["TOKEN", "HOSTNAME", "BUILT"] });
  expect(result.stderr).toContain(
    "not set; expected a string; if Secret vault sets it, pass --assume DB_URL (m.yaml:5)",
  );
  const advice = result.stderr.match(/--assume \w+/g).flatMap((flag) => flag.split(" "));
  expect(validate(config, { "m.yaml": manifest }, ["--strict", ...advice]).status).toBe(0);
});

test.each([
  ["DB_*", ["DB_PASSWORD", "DB_URL"], { poolSize: 5 }],
  ["DB_PASSWORD_FILE DB_URL POOL_SIZE", ["DB_PASSWORD", "DB_URL", "POOL_SIZE"], {}],
  ["*", ["DB_PASSWORD", "DB_URL", "POOL_SIZE"], {}],
])("--assume %s leaves those variables unchecked", (names, unchecked, config) => {
  const args = ["--strict", ...names.split(" ").flatMap((name) => ["--assume", name])];
  const result = validate(CONFIG, { "m.yaml": pod("") }, args);
  expect([result.status, result.unchecked, result.config]).toEqual([0, unchecked, config]);
});

test("what the manifests set is checked, whatever is assumed", () => {
  const manifest = service("environment: [DB_PASSWORD_FILE=/run/p, DB_URL=u, POOL_SIZE=many]");
  const args = ["--assume", "DB_PASSWORD", "--assume", "POOL_SIZE", "--assume", "*"];
  expect(validate(CONFIG, { "m.yaml": manifest }, args)).toMatchObject({
    codes: ["invalid:POOL_SIZE"],
    unchecked: ["DB_PASSWORD"],
  });
});

test("a name that is assumed counts as set, but a wildcard turns nothing on", () => {
  const config = `export interface Config {
    smtp?: { host: string; /** @secret */ password: string };
    /** @deprecated */ oldPassword?: string;
    /** @forbiddenWhen MODE=live */ testPassword?: string;
    /** @default live */ mode: string;
  }`;
  const assuming = (name) =>
    validate(config, { "m.yaml": pod("") }, ["--strict", "--assume", name]);
  expect(assuming("SMTP_PASSWORD").codes).toEqual(["missing:SMTP_HOST"]);
  const { status, unchecked } = assuming("*_PASSWORD");
  expect([status, unchecked.sort()]).toEqual([
    0,
    ["OLD_PASSWORD", "SMTP_PASSWORD", "TEST_PASSWORD"],
  ]);
});

test("--assume serves Compose's references, after all that is here", () => {
  const config = `export interface Config { a: number; b: number; c: number; d: number; e: number }`;
  const files = {
    "m.yaml": service("env_file: a.env\nenvironment:\n  A: ${X_A:?}\n  B: 1${X_B:-x}\n  C: $X_C"),
    ".env": "X_C=3",
    "a.env": "X_D=4\nD=$X_D\nE=$X_E",
  };
  expect(validate(config, files).stderr).toContain(
    "Compose needs X_A to be set; if the deployment sets it, pass --assume X_A (m.yaml:5)",
  );
  const { status, config: loaded, unchecked } = validate(config, files, ["--assume", "X_*"]);
  expect([status, loaded, unchecked]).toEqual([0, { c: 3, d: 4 }, ["A", "B", "E"]]);
});

test.each([
  [["--assume", "A"], "--assume is for manifests"],
  [["--manifest", "m.yaml", "--assume", "A=hunter2"], "--assume takes a name and no value"],
])("%j is refused", (args, message) => {
  const project = new Project({ "src/config.ts": CONFIG, "m.yaml": pod("") });
  const { status, stderr } = project.run("validate", "src/config.ts", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain("hunter2");
});

test("a wildcard turns nothing on through the names that Compose passes on", () => {
  const config = `export interface Config {
    /** @secret */ dbPassword: string; smtp?: { host: string; password: string };
  }`;
  const manifest = service(
    "environment: [DB_PASSWORD, DB_PASSWORD_FILE, SMTP_HOST, SMTP_PASSWORD=$SMTP_PASSWORD]",
  );
  expect(validate(config, { "m.yaml": manifest }, ["--assume", "*_PASSWORD*"])).toMatchObject({
    status: 0,
    unchecked: ["DB_PASSWORD", "SMTP_PASSWORD"],
  });
});

test("an empty value gives way to what is assumed, unless it is the container's own", () => {
  const files = {
    "m.yaml": service("env_file: a.env\nenvironment: [DB_URL=]"),
    "a.env": "DB_PASSWORD=",
  };
  const config = CONFIG.replace("dbUrl", "/** @notEmpty */ dbUrl");
  expect(validate(config, files, ["--assume", "DB_PASSWORD", "--assume", "DB_URL"])).toMatchObject({
    codes: ["empty:DB_URL"],
    unchecked: ["DB_PASSWORD"],
  });
  const image = { "m.yaml": pod(UNSEEN), "image.env": "DB_PASSWORD=" };
  expect(validate(CONFIG, image, ["image.env"]).unchecked).toEqual(["DB_PASSWORD", "DB_URL"]);
});
