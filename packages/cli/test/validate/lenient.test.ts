// What the tools make of a value that `@lenient` ignores.
import Ajv from "ajv";
import { expect, test } from "vitest";
import { emitJsonSchema } from "../../src/generator/emit/json-schema.js";
import { pod, validate } from "../manifests/manifests.js";
import { analysed, issuesOf, Project } from "../project.js";

const CONFIG = `/** @lenient */ export interface Config {
  /** @default 4 */ workers: number; /** @secret @format url */ sink?: string;
}`;

test("validate warns, and does not call the environment valid", () => {
  const project = new Project({
    "src/config.ts": CONFIG,
    "a.env": `WORKERS=x\nSINK='"hunter2"'\n`,
  });
  const run = (...flags) => project.run("validate", "src/config.ts", "a.env", ...flags);
  const { status, stdout, stderr } = run();
  expect(status).toBe(0);
  expect(stdout).toMatch(/WORKERS +4 +default \(ignoring a.env:1\)\nSINK +\(ignored\) +a.env:2\n/);
  expect(stdout).toMatch(/No issue was found, but 2 invalid values are ignored.\n$/);
  expect(stderr.split("\n")).toEqual([
    'warning: WORKERS is invalid, and counts as unset: expected a number, got "x"',
    "warning: SINK is invalid, and counts as unset: expected an absolute URL; the value kept its quotes",
    "",
  ]);
  expect(run("--strict").status).toBe(1);
  expect(run("--strict", "--allow", "WORKERS", "--allow", "SINK").status).toBe(0);
});

test("in a manifest, a bad value is a warning, and an unknown one is unchecked", () => {
  const manifest = pod(`env:
  - { name: WORKERS, value: x }
  - { name: SINK, valueFrom: { secretKeyRef: { name: vault, key: sink } } }`);
  expect(validate(CONFIG, { "m.yaml": manifest })).toMatchObject({
    ok: true,
    config: { workers: 4 },
    unchecked: ["SINK"],
    warnings: [expect.stringMatching(/^WORKERS is invalid, and counts as unset: .*m.yaml:\d+\)$/)],
  });
});

test("the JSON Schema takes what is ignored, and does not count it as set", async () => {
  const { configs, load } = await analysed(`/** @lenient */ export interface Config {
    port: number; proxy?: URL; /** @format email @default a@b.c */ from: string; name?: string;
    /** @requiredWhen PROXY @requiredWhen FROM!=a@b.c @requiredWhen NAME */ user?: string;
    smtp?: { host: string; port?: number };
  }`);
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(emitJsonSchema(configs, [])));
  const sources = [{ PROXY: "x" }, { FROM: "x" }, { SMTP_PORT: "x" }, { PORT: "x" }, { NAME: "n" }];
  const verdicts = sources
    .map((source) => ({ PORT: "1", ...source }))
    .map((source) => [accepts(source), !issuesOf(load, source, { onWarning() {} }).length]);
  expect(verdicts).toEqual([true, true, true, false, false].map((each) => [each, each]));
});
