// A Compose project in CI, where the files with its secrets are absent.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { pod, service, validate } from "../manifests/manifests.js";
import { Project } from "../project.js";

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

test("an absent env_file is unseen if git ignores it, and else an error", () => {
  const project = new Project({
    "src/config.ts": CONFIG,
    ".gitignore": "secrets/\n",
    "later.env": "B=${FROM_SECRETS}",
    "ignored.yaml": service("env_file: [secrets/app.env, later.env]"),
    "optional.yaml": service("env_file: [{ path: secrets/app.env, required: false }]"),
    "assumed.yaml": service("env_file: ${FILE}"),
    "removed.yaml": service("env_file: secrets/app.env\nenvironment: [A]"),
    "lost.yaml": service("env_file: app.env"),
  });
  const check = (...args) => project.run("validate", "src/config.ts", "--manifest", ...args);
  expect(check("ignored.yaml").status).toBe(2);

  execFileSync("git", ["init", "-q"], { cwd: project.folder });
  const { status, stdout, stderr } = check("ignored.yaml");
  expect([status, stderr]).toEqual([
    0,
    "note: ignored.yaml:3: secrets/app.env is absent and git ignores it, so what it sets was not checked\n",
  ]);
  expect(stdout).toContain("2 variables are unchecked, and secrets/app.env was not seen.");
  expect(check("ignored.yaml", "--strict").stderr).toContain(
    "if secrets/app.env sets it, pass --assume A",
  );
  expect(check("ignored.yaml", "--strict", "--assume", "A").status).toBe(0);
  expect(check("optional.yaml").stdout).toContain("1 variable is unchecked");
  expect(check("assumed.yaml", "--assume", "FILE").stdout).toContain("1 variable is unchecked");
  expect(check("removed.yaml").stderr).toContain("A  not set; expected a string (");
  expect(check("lost.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot read app.env: no such file"),
  });
});
