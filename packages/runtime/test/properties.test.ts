import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as rt from "../src/index.js";
import { outcome, schemaOf } from "./helpers.js";

const RUNS = { seed: 1, numRuns: 400 };

const PIECES = [
  ..."[]{}\"',:;=$\\ \n0159.-+eé@",
  "null",
  "true",
  "s",
  "kb",
  "a",
  "b",
  "::",
  "${",
  "://",
  "2030-01-01",
  "__proto__",
];
const awkward = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 6 })
  .map((pieces) => pieces.join(""));
const text = awkward.filter(Boolean);
const key = text.filter((each) => each !== "null");
const is = (name) => (value) => typeof value === name;
const isA = (type) => (value) => value instanceof type;
const shard = rt.group({
  name: { env: "NAME", type: rt.string },
  port: { env: "PORT", type: rt.port, default: "1" },
});
const shards = fc.record({ name: text, port: fc.nat(65_535) }, { noNullPrototype: true });
const isShard = (value) => typeof value.name === "string" && Number.isInteger(value.port);
const dictionary = (keys, values, minKeys) =>
  fc.dictionary(keys, values, { noNullPrototype: true, minKeys });

/** For each type: its parser, its values, and how to know one. */
const TYPES = {
  string: [rt.string, text, is("string")],
  number: [
    rt.number,
    fc.double({ noNaN: true }),
    (value) => typeof value === "number" && !Number.isNaN(value),
  ],
  port: [
    rt.port,
    fc.nat(65_535),
    (value) => Number.isInteger(value) && value >= 0 && value < 65_536,
  ],
  duration: [
    rt.duration,
    fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0),
    Number.isFinite,
  ],
  seconds: [rt.seconds, fc.double({ min: -1e9, max: 1e9, noNaN: true }), Number.isFinite],
  megabytes: [rt.megabytes, fc.double({ min: 0, max: 1e9, noNaN: true }), Number.isFinite],
  size: [rt.size, fc.maxSafeNat(), Number.isSafeInteger],
  bigint: [rt.bigint, fc.bigInt(), is("bigint")],
  boolean: [rt.boolean, fc.boolean(), is("boolean")],
  literal: [
    rt.literals(["a", "A", 1, false]),
    fc.constantFrom("a", "A", 1, false),
    (value) => ["a", "A", 1, false].includes(value),
  ],
  mixed: [
    rt.either(rt.literals([false, "a"]), rt.number),
    fc.oneof(fc.constantFrom(false, "a"), fc.nat(3)),
    (value) => value === false || value === "a" || is("number")(value),
  ],
  nullable: [
    rt.nullable(rt.int),
    fc.option(fc.integer()),
    (value) => value === null || Number.isInteger(value),
  ],
  url: [rt.url(), fc.webUrl({ withQueryParameters: true }).map((href) => new URL(href)), isA(URL)],
  date: [
    rt.date,
    fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }),
    (value) => value.getTime() === value.getTime(),
  ],
  bytes: [rt.bytes("base64"), fc.uint8Array({ minLength: 1 }), isA(Uint8Array)],
  hex: [
    rt.buffer("hex"),
    fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes)),
    Buffer.isBuffer,
  ],
  regexp: [rt.regexp, fc.constantFrom(/^a\/b$/, /[,\n]+/), isA(RegExp)],
  list: [rt.list(rt.string), fc.array(awkward), (value) => value.every(is("string"))],
  set: [
    rt.set(rt.duration, " "),
    fc.array(fc.nat()).map((items) => new Set(items)),
    (value) => [...value].every(Number.isFinite),
  ],
  tuple: [
    rt.tuple([rt.string, rt.boolean]),
    fc.tuple(awkward, fc.boolean()),
    ([a, b, ...rest]) => is("string")(a) && is("boolean")(b) && !rest.length,
  ],
  record: [
    rt.record(rt.string, rt.nested(rt.list(rt.string))),
    dictionary(awkward, fc.array(awkward)),
    (value) => Object.values(value).every(Array.isArray),
  ],
  map: [
    rt.map(rt.int, rt.string),
    fc.array(fc.tuple(fc.integer(), awkward)).map((pairs) => new Map(pairs)),
    (value) => [...value].every(([a, b]) => Number.isInteger(a) && is("string")(b)),
  ],
  json: [
    rt.json(rt.record(rt.string, shard)),
    dictionary(key, shards),
    (value) => Object.values(value).every(isShard),
  ],
  objects: [rt.objects(shard), fc.array(shards), (value) => value.every(isShard)],
  family: [
    rt.whenSet(rt.family(shard)),
    dictionary(fc.stringMatching(/^[a-z]{1,3}(_[a-z]{1,3})?$/), shards, 1),
    (value) => Object.values(value).every(isShard),
  ],
  union: [
    rt.whenSet(
      rt.union("on")({
        discriminant: { env: "A", type: rt.boolean },
        branches: { true: shard, false: rt.group({}) },
      }),
    ),
    fc.oneof(
      fc.constant({ on: false }),
      shards.map((value) => ({ on: true, ...value })),
    ),
    (value) => value.on === false || (value.on === true && isShard(value)),
  ],
};

const NAMES = ["A", "A_0_NAME", "A_0_PORT", "A_1_NAME", "A_X_NAME", "NAME", "PORT", "B", "a"];
const environments = (values) => fc.dictionary(fc.constantFrom(...NAMES), values, { minKeys: 3 });

test.each(Object.entries(TYPES))("loading toEnv gives a %s back", (_, [type, values]) => {
  fc.assert(
    fc.property(values, fc.boolean(), (a, expands) => {
      const schema = schemaOf({
        a: { env: "A", type, optional: true, tags: expands ? [rt.expand] : [] },
      });
      expect(rt.load(schema, { source: rt.toEnv(schema, { a }) })).toEqual({
        a: a === 0 ? expect.closeTo(0, 99) : a,
      });
    }),
    RUNS,
  );
});

test.each(Object.entries(TYPES))(
  "any environment gives a %s or an EnvError, by the short way and the long",
  (_, [type, , isValid]) => {
    const fields = {
      a: { env: "A", type, optional: true },
      b: { env: "A", type, optional: true, tags: [rt.expand] },
    };
    fc.assert(
      fc.property(
        environments(
          fc.oneof(awkward, awkward, fc.json(), fc.jsonValue(), fc.string({ unit: "binary" })),
        ),
        (source) => {
          const { config = {}, codes } = outcome(fields, source);
          expect(Object.values(config).filter((value) => !isValid(value))).toEqual([]);
          const long = outcome(fields, source, { onSet() {} });
          expect([long.config ?? {}, long.codes]).toEqual([config, codes]);
        },
      ),
      RUNS,
    );
  },
);

const throwing = rt.custom("thing", (value) => JSON.parse(value));
const variableTypes = [
  ...Object.entries(TYPES).filter(([, [type]]) => !type.slots),
  ["custom", [throwing]],
];

test.each(variableTypes)("a secret %s appears in no error, warning, event or log", (_, [type]) => {
  const marked = fc
    .tuple(awkward, fc.constantFrom("", "$", "${", '{"', "${B:?"), awkward)
    .map(([a, b, c]) => `${a}${b}hunter2${c}`);
  const tags = fc.constantFrom(
    [rt.secret],
    [rt.secret, rt.expand],
    [rt.unset],
    [rt.file],
    [rt.deprecated(), rt.secret],
  );
  fc.assert(
    fc.property(marked, tags, (A, tags) => {
      const fields = {
        a: { env: "A", type, tags },
        b: { env: "B", type, default: "$A", tags: [rt.expand] },
      };
      const events = [];
      const result = outcome(
        fields,
        { A },
        { onSet: (event) => events.push(event), usageOnError: (table) => events.push(table) },
      );
      const redacted = result.config && rt.redact(schemaOf(fields), result.config);
      expect(inspect([result, result.error?.issues, events, redacted], { depth: 9 })).not.toContain(
        "hunter2",
      );
    }),
    RUNS,
  );
});
