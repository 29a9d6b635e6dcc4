// `@lenient`: a value that is invalid counts as unset, for everything that asks.
import { expect, test } from "vitest";
import { runtime } from "../../src/support/runtime.js";
import { analysed, issuesOf, Project } from "../project.js";
import { compiled } from "../support/compiled.js";

/** The config or the issues of a load, and its warnings. */
function outcome(load, source, options) {
  const warnings = [];
  const all = { ...options, onWarning: (warning) => warnings.push(warning) };
  const issues = issuesOf(load, source, all).map((issue) => issue.split(":")[0]);
  return [issues.length ? issues : load(source, { ...options, onWarning() {} }), warnings];
}

const ignored = (...names) =>
  names.map((name) => expect.stringMatching(`^${name} is invalid, and counts as unset: `));

test("a variable falls back on whatever it would have if it were unset", async () => {
  const project = new Project({ bad: "hunter2\n" });
  const { load } = await compiled(`
    export const even = (n: number) => (n % 2 ? "must be even" : undefined);
    export const half = ({ workers }: Pick<Config, "workers">) => workers / 2;
    /** @lenient */ interface Base { /** @default 4 @min 1 */ workers: number }
    export interface Config extends Base {
      /** @env LEVEL|VERBOSITY */ level?: "debug" | "info";
      /** @secret */ sink: URL | null;
      /** @checkedBy even @default 2 */ pairs: number;
      /** @defaultFrom half */ readers: number;
      /** @defaultWhen WORKERS=4 1 */ spare: number;
      /** @notEmpty */ name?: string;
      port: number;
    }`);
  const fallback = { workers: 4, sink: null, pairs: 2, readers: 2, spare: 1, port: 1 };
  const source = { PORT: "1", WORKERS: "0", VERBOSITY: "loud", SINK_FILE: project.path("bad") };
  const events = [];
  const bad = { ...source, PAIRS: "3", READERS: "x", SPARE: "x" };
  expect(outcome(load, bad)).toEqual([
    fallback,
    [
      'WORKERS is invalid, and counts as unset: expected a number, at least 1, got "0"',
      'LEVEL is invalid, and counts as unset: VERBOSITY: expected one of debug | info, got "loud"',
      "SINK is invalid, and counts as unset: SINK_FILE: expected an absolute URL; it has no scheme, such as https://",
      "PAIRS is invalid, and counts as unset: must be even",
      ...ignored("READERS", "SPARE"),
    ],
  ]);
  load(bad, { onWarning() {}, onSet: (event) => events.push(`${event.name} ${event.isDefault}`) });
  expect(events).toEqual([
    "WORKERS true",
    "PAIRS true",
    "READERS true",
    "SPARE true",
    "PORT false",
  ]);
  expect(outcome(load, { PORT: "x" }, { defaults: { port: 1 } })).toEqual([
    fallback,
    ignored("PORT"),
  ]);
  expect(outcome(load, { PORT: "1", WORKERS: "6", SPARE: "2" })).toEqual([
    { ...fallback, workers: 6, readers: 3, spare: 2 },
    [],
  ]);

  // There is nothing to fall back on, or the issue is of another kind.
  expect(outcome(load, { PORT: "x", NAME: "", SINK_FILE: project.path("none") })).toEqual([
    ["file SINK", "empty NAME", "invalid PORT"],
    [],
  ]);
  expect(outcome(load, { PORT: "1", WORKERS: "6", SPARE: "x" })).toEqual([["invalid SPARE"], []]);
});

test("it is unset for conditions, references, groups and unions", async () => {
  const { load, messages } = await analysed(`/** @lenient */
    export interface Config {
      /** @requiredWhen PROXY */ user?: string;
      /** @expand @default http://h:\${PORT} */ origin: string;
      /** @forbiddenWhen USER */ proxy?: URL;
      /** @default 80 */ port: number;
      /** @requiredWhen PORT=443 */ cert?: URL;
      smtp?: { host: string; port?: number };
      store: { /** @default disk */ kind: "disk" } | { kind: "s3"; bucket: string };
      shards?: { /** @default 1 */ weight: number }[];
      queues: Record<string, { url: string; size?: number }>;
    }`);
  expect(messages).toEqual([]);
  const plain = { origin: "http://h:80", port: 80, store: { kind: "disk" }, queues: {} };
  const source = { PROXY: "x", PORT: "x", SMTP_PORT: "x", STORE_KIND: "tape", SHARDS: "{" };
  expect(outcome(load, source)).toEqual([
    plain,
    ignored("PROXY", "PORT", "SMTP_PORT", "STORE_KIND", "SHARDS"),
  ]);
  expect(outcome(load, { PROXY: "x", USER: "u" })[0]).toEqual({ ...plain, user: "u" });
  expect(outcome(load, { PORT: "443", CERT: "x" })).toEqual([["missing CERT"], ignored("CERT")]);
  expect(outcome(load, { SHARDS_0_WEIGHT: "x", QUEUES_A_SIZE: "x" })).toEqual([
    plain,
    ignored("SHARDS_0_WEIGHT", "QUEUES_A_SIZE"),
  ]);
  // An item stays, so that the later ones keep their indexes.
  const indexed = { SHARDS_0_WEIGHT: "x", SHARDS_1_WEIGHT: "2" };
  for (const each of [indexed, (name) => indexed[name]])
    expect(outcome(load, each)).toEqual([
      { ...plain, shards: [{ weight: 1 }, { weight: 2 }] },
      ignored("SHARDS_0_WEIGHT"),
    ]);
});

test("an ignored value in an entry does not set its list or record", async () => {
  const { load } = await analysed(`/** @lenient */
    export interface Config {
      /** @default dev */ stage: string;
      queues?: Record<string, { size?: number }>;
      /** @forbiddenWhen STAGE=live */ mock?: { at?: { n?: number }[] };
      /** @requiredWhen MOCK_AT */ user?: string;
    }`);
  const source = { STAGE: "live", QUEUES_A_SIZE: "x", MOCK_AT_0_N: "x" };
  expect(outcome(load, source)).toEqual([
    { stage: "live" },
    ignored("QUEUES_A_SIZE", "MOCK_AT_0_N"),
  ]);
  expect(outcome(load, { ...source, QUEUES_B_SIZE: "1", MOCK_AT_1_N: "1" })).toEqual([
    ["conflict MOCK_AT_1_N", "missing USER"],
    ignored("QUEUES_A_SIZE", "MOCK_AT_0_N"),
  ]);
});

test("it covers what it stands on, and the helpers see it", async () => {
  const { schema, variables, messages } = await analysed(`export interface Config {
    /** @lenient @default 1 @max 5 */ a: number;
    /** @lenient */ group: { b?: number; c: number; /** @ignore @default 1 */ fixed: number };
    /** @lenient */ queues: Record<string, { d?: number }>;
    e?: number;
    /** @lenient */ f: number;
    /** @lenient @required */ g: number;
    /** @lenent */ h?: number;
  }`);
  expect(messages).toEqual([
    expect.stringMatching(/^@lenient has no effect, as f has nothing to fall back on/),
    expect.stringMatching(/did you mean @lenient/),
  ]);
  const names = variables.filter(({ lenient }) => lenient).map(({ name }) => name);
  expect(names).toEqual(["A", "GROUP_B", "QUEUES_<KEY>_D"]);
  const config = { a: 9, group: { c: 1, fixed: 1 }, queues: {}, f: 1, g: 1 };
  expect(() => runtime.toEnv(schema, config)).toThrow(/cannot write a \(A\)/);
});
