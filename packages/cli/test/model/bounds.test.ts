// Exclusive bounds, and JSON Schema's names for a list's length.
import { expect, test } from "vitest";
import { analysed, issuesOf } from "../project.js";

test("an exclusive bound leaves its end out, on every kind of number", async () => {
  const { load, messages } = await analysed(`
    /** @exclusiveMinimum 0 */ type Positive = number;
    export interface Config {
      /** @exclusiveMinimum 0 @exclusiveMaximum 1 */ rate?: number;
      /** @min 0 @exclusiveMaximum 1 */ share?: number | null;
      /** @format duration @exclusiveMinimum 0 */ wait?: number;
      /** @format seconds @exclusiveMaximum 1m */ ttl?: number;
      /** @format uint8 @exclusiveMaximum 256 */ byte?: number;
      /** @exclusiveMinimum 9007199254740992 */ big?: bigint;
      /** @exclusiveMinimum 0 */ workers?: number | "auto";
      weights?: Positive[];
      /** @format json */ limits?: { n: Positive };
    }`);
  expect(messages).toEqual([]);
  const good = { RATE: "0.5", SHARE: "0", WAIT: "1ms", TTL: "59", BYTE: "255", WORKERS: "auto" };
  expect(load({ ...good, BIG: "9007199254740993" })).toEqual({
    ...{ rate: 0.5, share: 0, wait: 1, ttl: 59, byte: 255, workers: "auto" },
    big: 9007199254740993n,
  });
  const bad = { RATE: "1", SHARE: "1", WAIT: "0", TTL: "60", BIG: "9007199254740992" };
  expect(issuesOf(load, { ...bad, WORKERS: "-0", WEIGHTS: "1,0", LIMITS: '{"n":0}' })).toEqual([
    'invalid RATE: expected a number, more than 0 and less than 1, got "1"',
    'invalid SHARE: expected a number, at least 0, less than 1, got "1"',
    ...["WAIT", "TTL", "BIG", "WORKERS", "WEIGHTS", "LIMITS"].map((name) =>
      expect.stringMatching(`^invalid ${name}: .*(more|less) than`),
    ),
  ]);
});

test("exclusive bounds that cannot work are errors", async () => {
  const { messages } = await analysed(`
    export interface Config {
      /** @exclusiveMinimum 1 @max 1 */ a: number;
      /** @format int @exclusiveMinimum 1 @exclusiveMaximum 2 */ b: number;
      /** @format uint @exclusiveMaximum 0 */ c: number;
      /** @exclusiveMinimum true */ d: number;
      /** @exclusiveMinimum 0 */ e: number[];
      /** @exclusiveMinimum 0 @default 0 */ f: number;
      /** @exclusiveMinimum 1 @exclusiveMaximum 1.001 */ narrow: number;
      /** @exclusiveMinimum 1e300 */ far: number;
      /** @exclusiveMaximum Infinity */ finite: number;
    }`);
  expect(messages).toEqual([
    "@exclusiveMinimum 1 leaves no value that can fit: a number, more than 1, at most 1",
    expect.stringMatching(/^@exclusiveMinimum 1 leaves no value/),
    expect.stringMatching(/^@exclusiveMaximum 0 leaves no value/),
    '@exclusiveMinimum is not a valid bound: expected a number, got "true"',
    expect.stringMatching(/^@exclusiveMinimum does not apply to e; .* on an alias/),
    'the default of f is invalid: expected a number, more than 0, got "0"',
  ]);
});

test("@minItems and @maxItems are @min and @max, and may stand beside them", async () => {
  const { load, messages } = await analysed(`export interface Config {
    /** @minItems 2 @maxItems 3 */ a?: string[];
    /** @minItems 2 @min 2 */ b?: string[];
  }`);
  expect(messages).toEqual([]);
  expect(load({ A: "x,y" })).toEqual({ a: ["x", "y"] });
  for (const A of ["x", "w,x,y,z"]) expect(issuesOf(load, { A, B: "x" })).toHaveLength(2);
});

test("a near miss of a new spelling only warns, and ends no value", async () => {
  const { diagnostics, load } = await analysed(`export interface Config {
    /** @default a @minItem 2 */ a: string;
    /** @exclusiveMinimun 0 */ b?: number;
    /** @positive */ c?: number;
    /** @gt 0 @exclusiveMinimum 0 */ d?: number;
  }`);
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    expect.stringMatching(/^warning: .*did you mean @minItems/),
    expect.stringMatching(/^warning: .*did you mean @exclusiveMinimum/),
    expect.stringMatching(/^warning: .*write @exclusiveMinimum/),
  ]);
  expect(load({ B: "0" })).toEqual({ a: "a @minItem 2", b: 0 });
});
