// The variables that Kubernetes and Knative set themselves.
import { expect, test } from "vitest";
import { object, pod, validate } from "../manifests/manifests.js";

const service = (name, spec = "") =>
  object("Service", name, `spec: { ports: [{ name: tcp-main, port: 6379 }], ${spec} }`);
const REDIS = service("redis");
const UNSEEN = "envFrom: [{ secretRef: { name: s } }]";
const check = (properties, manifest, args, files) =>
  validate(`export interface Config { ${properties} }`, { "m.yaml": manifest, ...files }, args);

test("a link that the config cannot load is an issue, over the image's value too", () => {
  const result = check("/** @default 6379 */ redisPort: number", pod("", REDIS), ["image.env"], {
    "image.env": "REDIS_PORT=6379",
  });
  expect([result.status, result.warnings]).toEqual([1, []]);
  expect(result.stderr).toContain(
    'REDIS_PORT  expected a number, got "tcp://10.0.0.1:6379"; this is a Kubernetes service link: turn off enableServiceLinks (m.yaml:8)',
  );
});

test("each of a Service's variables is tried, and is unchecked if it loads", () => {
  const result = check(
    `redisPort: string; redisServicePort: number; REDIS_SERVICE_PORT_TCP_MAIN: number; redisServiceHost: URL;
    REDIS_PORT_6379_TCP_ADDR: string; REDIS_PORT_80_TCP: string; /** @expand @default \${REDIS_SERVICE_PORT} */ copy: string`,
    pod("", REDIS),
  );
  expect(result).toMatchObject({
    codes: ["invalid:REDIS_SERVICE_HOST", "missing:REDIS_PORT_80_TCP"],
    unchecked: [
      "REDIS_PORT",
      "REDIS_SERVICE_PORT",
      "REDIS_SERVICE_PORT_TCP_MAIN",
      "REDIS_PORT_6379_TCP_ADDR",
      "COPY",
    ],
    warnings: [expect.stringMatching(/REDIS_PORT will be a tcp:.*enableServiceLinks/)],
  });
  expect(result.issues[0].message).toContain("Kubernetes sets it for the Service redis");
});

test("a link makes an optional group present", () => {
  const result = check("authService?: { host: string; token: string }", pod("", service("auth")));
  expect(result.codes).toEqual(["missing:AUTH_SERVICE_TOKEN"]);
});

test.each([
  [pod('env: [{ name: REDIS_PORT, value: "1" }]', REDIS), [], { redisPort: 1 }],
  [pod("", REDIS).replace("spec:", "spec:\n  enableServiceLinks: false"), [], {}],
  [pod("", service("redis", "clusterIP: None")), [], {}],
  [pod("", REDIS), ["--assume", "REDIS_PORT"], {}],
  [pod("", REDIS), ["--assume", "REDIS_*"], {}],
])("a link does no harm in case %#", (manifest, args, config) => {
  const result = check("redisPort?: number", manifest, ["--strict", ...args]);
  expect([result.status, result.config]).toEqual([0, config]);
});

test("an unseen envFrom is taken to override a link only for a required variable", () => {
  const manifest = pod(UNSEEN, REDIS);
  expect(check("redisPort: number", manifest)).toMatchObject({
    status: 0,
    unchecked: ["REDIS_PORT"],
    warnings: [expect.stringContaining("REDIS_PORT will be a tcp://")],
  });
  expect(check("redisPort: number", manifest, ["--strict"]).codes).toEqual(["invalid:REDIS_PORT"]);
  expect(check("redisPort?: number", manifest).codes).toEqual(["invalid:REDIS_PORT"]);
  expect(check("redis?: { port: number }", manifest).codes).toEqual(["invalid:REDIS_PORT"]);
});

test.each([
  ["{}", 8080],
  ["{ ports: [{ containerPort: 3000 }] }", 3000],
])("Knative sets PORT for the container %s, and no links", (container, port) => {
  const manifest = `{ apiVersion: serving.knative.dev/v1, kind: Service, metadata: { name: api },
  spec: { template: { spec: { containers: [${container}] } } } }\n---\n${REDIS}`;
  expect(
    check("port: number; kService: string; redisPort?: number", manifest, ["--strict"]),
  ).toMatchObject({
    status: 0,
    config: { port },
    unchecked: ["K_SERVICE"],
  });
});
