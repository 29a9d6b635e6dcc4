// `@requiredWhen` and `@forbiddenWhen` on an optional group.
import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { emitJsonSchema } from "../../src/generator/emit/json-schema.js";
import { runtime } from "../../src/support/runtime.js";
import { pod, validate } from "../manifests/manifests.js";
import { analysed, issuesOf } from "../project.js";

const STAGE = '/** @default dev */ stage: "dev" | "live";';
const CONFIG = `export interface Config {
  /** @requiredWhen SMTP_PORT=25 */ relay?: string;
  /** @requiredWhen STAGE=live @requiredWhen INVITES */
  smtp: { host: string; /** @default 25 */ port: number; auth?: { user: string } } | null;
  /** @forbiddenWhen STAGE=live */
  mock?: { user: string; /** @env MOCK_PASSWORD|MOCK_PASS */ password: string; on?: boolean; at?: { n: number }[] };
  ${STAGE}
  invites?: boolean;
}`;

test("a required group is checked in full, and each variable of a forbidden one is a conflict", async () => {
  const { load, messages, schema } = await analysed(CONFIG);
  expect(messages).toEqual([]);
  expect(load({ INVITES: "no" })).toEqual({ smtp: null, stage: "dev", invites: false });
  expect(
    issuesOf(load, {
      STAGE: "live",
      MOCK_PASS: "p",
      MOCK_ON: "no",
      MOCK_AT_0_N: "x",
      MOCK_AT_1_N: "1",
    }),
  ).toEqual([
    "missing RELAY: not set, but required when SMTP_PORT is 25; expected a string",
    "missing SMTP_HOST: not set, but required when STAGE is live; expected a string",
    ...["PASSWORD", "ON", "AT_0_N", "AT_1_N"].map(
      (name) => `conflict MOCK_${name}: set, but not allowed when STAGE is live`,
    ),
  ]);
  const config = load({ STAGE: "live", SMTP_HOST: "h", RELAY: "r", MOCK_USER: "" });
  expect(config).toEqual({ relay: "r", smtp: { host: "h", port: 25 }, stage: "live" });
  expect(issuesOf(load, { MOCK_USER: "u" })).toEqual([
    "missing MOCK_PASSWORD: not set, but required when MOCK_USER is set; expected a string",
  ]);
  // A rule that cannot be decided is skipped.
  expect(issuesOf(load, { STAGE: "x", MOCK_USER: "u", MOCK_PASS: "p" })).toHaveLength(1);
  expect(load({ INVITES: "1" }, { partial: true }).smtp).toEqual({ port: 25 });
  expect(load(runtime.toEnv(schema, config))).toEqual(config);
  expect(() => runtime.toEnv(schema, { ...config, smtp: null })).toThrow(
    "toEnv cannot write smtp: it is absent, but a condition requires it.",
  );
});

test("names are found from the object round the group, in a branch or an item too", async () => {
  const { load, messages, variables } = await analysed(`
    interface Server { secure?: boolean; /** @requiredWhen SECURE */ tls?: { secure?: string; key: string } }
    export interface Config {
      servers?: Server[];
      store: { /** @default disk */ kind: "disk" } | ({ kind: "s3" } & Server);
      cache?: Server & { url: string };
    }`);
  expect(messages).toEqual([]);
  const source = {
    SERVERS: '[{"secure":false},{"secure":true}]',
    STORE_KIND: "s3",
    STORE_SECURE: "1",
  };
  expect(issuesOf(load, source)).toEqual([
    expect.stringMatching(/^invalid SERVERS: at \[1\].tls.key: not set, but required when/),
    "missing STORE_TLS_KEY: not set, but required when STORE_KIND is s3 and STORE_SECURE is true; expected a string",
  ]);
  expect(variables.find(({ name }) => name === "STORE_TLS_KEY").condition).toBe(
    "required when STORE_KIND is s3 and (STORE_SECURE is true, or any tls variable is set)",
  );
  expect(variables.find(({ name }) => name === "CACHE_TLS_KEY").condition).toBe(
    "required when any cache variable is set and CACHE_SECURE is true, or any tls variable is set",
  );
});

test("listings and the JSON Schema have the rules", async () => {
  const { configs, load, variables } = await analysed(CONFIG);
  const conditions = Object.fromEntries(variables.map(({ name, condition }) => [name, condition]));
  expect(conditions).toMatchObject({
    SMTP_HOST: "required when STAGE is live, or INVITES is true, or any smtp variable is set",
    SMTP_AUTH_USER: "required when any auth variable is set",
    MOCK_ON: "used when any mock variable is set (no mock variable is allowed when STAGE is live)",
  });
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(emitJsonSchema(configs, [])));
  const values = {
    STAGE: ["dev", "live"],
    INVITES: ["yes", "no"],
    SMTP_HOST: ["h"],
    MOCK_USER: ["u"],
    MOCK_PASS: ["p"],
  };
  const environments = fc.record(
    Object.fromEntries(
      Object.entries(values).map(([name, texts]) => [name, fc.constantFrom(...texts)]),
    ),
    { requiredKeys: [], noNullPrototype: true },
  );
  const agrees = (env) => accepts(env) === !issuesOf(load, env).length;
  fc.assert(
    fc.property(environments, (env) => agrees({ ...env, RELAY: "r" })),
    { seed: 1, numRuns: 300 },
  );
});

test("conditions on a group that cannot work are refused", async () => {
  const { messages } = await analysed(`export interface Config {
    ${STAGE}
    /** @requiredWhen STAGE=live */ always: { a: string };
    /** @forbiddenWhen STAGE=prod */ slip?: { a: string };
    /** @requiredWhen OWN_A */ own?: { a: string };
    /** @defaultWhen STAGE=live x */ fallback?: { a: string };
    /** @requiredWhen Y_ON */ x?: { /** @default true */ on: boolean };
    /** @requiredWhen X_ON */ y?: { /** @default true */ on: boolean };
    outer?: { /** @requiredWhen STAGE=live */ inner?: { a: string } };
    /** @requiredWhen STAGE=live */ sound?: { /** @requiredWhen STAGE=live */ a?: string };
  }`);
  expect(messages).toEqual([
    "@requiredWhen does not apply to a group that is always there; add a ? to it",
    expect.stringMatching(/^@forbiddenWhen compares STAGE with prod, which it cannot be/),
    expect.stringMatching(/^@requiredWhen names OWN_A, which is in the group itself/),
    expect.stringMatching(/^@defaultWhen does not apply to fallback/),
    "conditions refer to each other in a cycle: X_ON -> Y_ON -> X_ON; remove one of the conditions",
    expect.stringMatching(
      /^@requiredWhen is skipped while no variable of the optional group outer/,
    ),
  ]);
});

test("in a manifest, a group's rule that rests on something unseen leaves its variables unchecked", () => {
  const config = `export interface Config {
    /** @env APP_STAGE */ stage?: "dev" | "live";
    /** @requiredWhen APP_STAGE!=dev */ smtp?: { host: string };
    /** @forbiddenWhen APP_STAGE!=dev */ mock?: { user: string };
  }`;
  const check = (more, env = "") =>
    validate(config, { "m.yaml": pod(`${more}\nenv: [{ name: MOCK_USER, value: u }, ${env}]`) });
  expect(check("").codes).toEqual(["missing:SMTP_HOST", "conflict:MOCK_USER"]);
  expect(check("envFrom: [{ secretRef: { name: vault }, prefix: APP_ }]")).toMatchObject({
    ok: true,
    unchecked: ["SMTP_HOST", "MOCK_USER"],
  });
  expect(
    check("", "{ name: APP_STAGE, valueFrom: { secretKeyRef: { name: a, key: b } } }"),
  ).toMatchObject({
    ok: true,
    unchecked: ["APP_STAGE", "SMTP_HOST", "MOCK_USER"],
  });
});
