// One slip in a manifest gives one warning.
import { expect, test } from "vitest";
import { object, pod, service, validate } from "../manifests/manifests.js";

const CONFIG = "export interface Config { logLevel?: string; region?: string }";
const from = (name) => `envFrom: [{ configMapRef: { name: ${name} } }]`;
const map = (name, data = "") => object("ConfigMap", name, `data: { ${data} }`);
const key = (name) => `{ name: ${name}, valueFrom: { secretKeyRef: { name: db, key: k } } }`;
const check = (manifest, args = []) =>
  validate(CONFIG, { "m.yaml": manifest, "a.env": "LOG_LEVLE=x\nOTHER=x" }, ["--strict", ...args]);

test.each([
  [
    pod(from("app"), map("app-7h5k2m9b4t")),
    "app",
    /^m\.yaml:6: ConfigMap app is not among the manifests, but app-7h5k2m9b4t is \(m\.yaml:8\)/,
  ],
  [pod(from("app-bcdfghkmtb"), map("app-7h5k2m9b4t")), "app-*", /but app-7h5k2m9b4t is/],
  [pod(from("app-confg"), map("app-config")), "app-confg", /but app-config is/],
  [
    pod(from("app"), map("app, namespace: prod")),
    "app",
    /is in the namespace prod \(m\.yaml:8\), but the workload names none/,
  ],
  [
    pod(`env: [${key("LOG_LEVEL")}, ${key("REGION")}]`, object("Secret", "db-7h5k2m9b4t", "")),
    "db",
    /Secret db is not/,
  ],
  [
    pod(from("app"), map("app", "LOG_LEVLE: x, FOR_OTHERS: x")),
    "LOG_LEVLE",
    /^m\.yaml:11: LOG_LEVLE .* did you mean LOG_LEVEL\?/,
  ],
  [pod(from("app"), map("app", "log-level: x")), "log-level", /did you mean LOG_LEVEL\?/],
  [service("env_file: a.env"), "LOG_LEVLE", /^a\.env:1: LOG_LEVLE .* did you mean LOG_LEVEL\?/],
  [
    pod(from("app"), object("Configmap", "app", "")),
    "Configmap",
    /^m\.yaml:9: Configmap is not a kind; did you mean ConfigMap\?/,
  ],
  [pod("").replace("Pod", "pod"), "pod", /did you mean Pod\?/],
  [pod(from("app"), object("ConfigMap", "app", "date: { A: a }")), "date", /did you mean data\?/],
  [
    service("enviroment: [LOG_LEVEL=x]"),
    "enviroment",
    /^m\.yaml:3: enviroment is not a key of a service; did you mean environment\?/,
  ],
  [service("env: [LOG_LEVEL=x]"), "env", /did you mean environment\?/],
  [service("env-files: a.env"), "env-files", /did you mean env_file\?/],
  [pod("environment: []"), "environment", /not a key of a container; did you mean env\?/],
  [
    pod("", object("Job", "db", "spec: { template: { spec: { container: [] } } }")),
    "container",
    /did you mean containers\?/,
  ],
  [pod("envfrom: []"), "envfrom", /did you mean envFrom\?/],
  [`${pod("")}\n  env: []`, "env", /^m\.yaml:7: env belongs to a container/],
  [
    service("environment: [LOG_LEVEL = debug]"),
    "LOG_LEVEL",
    /^m\.yaml:3: the name LOG_LEVEL is followed by a space/,
  ],
  [
    service("environment: [LOG_LEVEL hunter2]"),
    "LOG_LEVEL",
    /LOG_LEVEL is followed by a space.* put _ between words, and = before a value/,
  ],
  [pod('env: [{ name: " REGION", value: x }]'), "REGION", /REGION has a space before it/],
  [pod(from("app"), map("app", '"REGION\u00a0": x')), "REGION", /REGION is followed by a space/],
])("slip %#", (manifest, subject, warning) => {
  const { status, warnings, output } = check(manifest);
  expect([status, warnings]).toEqual([1, [expect.stringMatching(warning)]]);
  expect(output).not.toContain("hunter2");
  expect(check(manifest, ["--allow", subject]).status).toBe(0);
});

test.each([
  pod(from("app"), map("app-production"), object("Secret", "app", "")),
  pod(from("shard-1"), map("shard-2")),
  pod("envFrom: [{ configMapRef: { name: app } }, { configMapRef: { name: apps } }]", map("apps")),
  pod(from("app"), map("app", "LOG_LEVLE: x, LOG_LEVEL: x")),
  pod(
    "",
    "{ apiVersion: example.com/v1, kind: Secrets, metadata: { name: a } }",
    object("Node", "a", ""),
  ),
  service("entrypoint: a\nx-env: a\nenvironment: [TZ=UTC, NODE_ENV=production, NODE_OPTIONS=-r]"),
])("no slip %#", (manifest) => {
  expect(check(manifest)).toMatchObject({ status: 0, warnings: [] });
});

test("a warning is not lost when the check stops", () => {
  const { status, stderr } = check(object("Configmap", "app", ""));
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^warning: .*Configmap[^]*\nerror: /),
  ]);
});
