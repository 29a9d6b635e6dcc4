// A Compose project in CI, where the files with its secrets are absent.
import { expect, test } from "vitest";
import { pod, service, validate } from "../manifests/manifests.js";

const CONFIG = "export interface Config { a: string; b?: string; c?: string }";

test("--compose-env-file serves the references in place of .env, and the last wins", () => {
  const files = {
    "m.yaml": service("environment: [A=$X, B=$Y, 'C=${Z:-none}']"),
    ".env": "X=dot\nZ=dot",
    "one.env": "X=one\nY=one",
    "two.env": "Y=$X-two\nA=not for the container",
  };
  const args = ["--compose-env-file", "one.env", "--compose-env-file", "two.env"];
  expect(validate(CONFIG, files, args).config).toEqual({ a: "one", b: "one-two", c: "none" });
  expect(validate(CONFIG, files, args, { env: { X: "process" } }).config.a).toBe("process");
});

test.each([
  [service(""), "no.env", "--compose-env-file: cannot read no.env: no such file"],
  [pod(""), "m.yaml", "--compose-env-file is for Compose, but m.yaml:1 is for Kubernetes"],
])("--compose-env-file is refused in case %#", (manifest, file, message) => {
  const { status, stderr } = validate(CONFIG, { "m.yaml": manifest }, ["--compose-env-file", file]);
  expect([status, stderr]).toEqual([2, `error: ${message}\n`]);
});
