import { afterEach, expect, test, vi } from "vitest";
import * as rt from "../src/index.js";
import { schemaOf } from "./helpers.js";

const { env, string, toEnv } = rt;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("env reads, writes and refuses", () => {
  vi.stubEnv("ENVGEN_N", "");
  env.set("ENVGEN_N", 1.5);
  expect([
    env.get("ENVGEN_N"),
    env.float("ENVGEN_N"),
    env.list("ENVGEN_N"),
    env.lookup("ENVGEN_N"),
  ]).toEqual(["1.5", 1.5, ["1.5"], "1.5"]);
  expect(() => env.int("ENVGEN_N", 1)).toThrow(rt.EnvError);
  env.unset("ENVGEN_N");
  expect([env.lookup("ENVGEN_N"), env.bool("ENVGEN_N", false), env.get("ENVGEN_N", "")]).toEqual([
    undefined,
    false,
    "",
  ]);
  expect(() => env.get("ENVGEN_N")).toThrow(/ENVGEN_N +not set/);
});

test("loadOrExit prints the report and exits with 1", () => {
  const [print, exit] = [vi.spyOn(console, "error"), vi.spyOn(process, "exit")].map((spy) =>
    spy.mockImplementation(() => {}),
  );
  const schema = schemaOf({ a: { env: "A", type: string } });
  expect(rt.loadOrExit(schema, { source: { A: "a" } })).toEqual({ a: "a" });
  expect(() => rt.loadOrExit(schema, { source: {} })).toThrow(rt.EnvError);
  expect([print.mock.calls, exit.mock.calls]).toEqual([
    [["Invalid environment:\n  A  not set; expected a string"]],
    [[1]],
  ]);
});

test.each([
  [{ type: rt.duration }, 90_000, "90s"],
  [{ type: rt.duration }, 1e-7, "0.0000001ms"],
  [{ type: rt.number }, 2 ** 60, "1.152921504606847e+18"],
  [{ type: rt.list(string) }, ["a", "b"], "a,b"],
  [{ type: rt.list(string) }, ["a,b", ""], '["a,b",""]'],
  [{ type: rt.list(string), optional: true }, [], "[]"],
  [{ type: string, tags: [rt.expand] }, "$5", "$$5"],
])("toEnv spelling %#", (field, a, A) => {
  expect(toEnv(schemaOf({ a: { env: "A", ...field } }), { a })).toEqual({ A });
});

test.each([
  [{ type: string, tags: [rt.file] }, "hunter2", "read from a file"],
  [{ type: string, default: "d" }, "", "no text loads as its value"],
  [{ type: rt.nullable(string), optional: "null" }, "null", "no text loads as its value"],
  [{ type: rt.port }, 70_000, "no text loads as its value"],
  [{ type: string, default: "d", optional: true }, undefined, "another value"],
  [
    {
      type: rt.whenSet(rt.group({ b: { env: "B", type: string, optional: true } })),
      optional: true,
    },
    {},
    "another value",
  ],
])("toEnv refuses what cannot be loaded back, row %#", (field, a, reason) => {
  expect(() => toEnv(schemaOf({ a: { env: "A", ...field } }), { a })).toThrow(
    new RegExp(`^toEnv cannot write a \\(A\\): (?!.*hunter2).*${reason}`),
  );
});

test("redact copies, and leaves the config alone", () => {
  const schema = schemaOf({
    db: {
      type: rt.group({
        pin: { env: "PIN", type: rt.number, tags: [rt.unset] },
        host: { env: "HOST", type: string },
      }),
    },
  });
  const config = { db: { pin: 1, host: "h" } };
  expect(rt.redact(schema, config)).toEqual({ db: { pin: "[secret]", host: "h" } });
  expect(config.db.pin).toBe(1);
});
