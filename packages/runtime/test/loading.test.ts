import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import * as rt from "../src/index.js";
import { messageOf, outcome, schemaOf, valueOf } from "./helpers.js";

const { string, number } = rt;

test.each([
  [{ type: string }, undefined, "<missing>"],
  [{ type: string }, "", ""],
  [{ type: string }, " ", " "],
  [{ type: rt.list(string) }, "", []],
  [{ type: rt.record(string, string) }, "", {}],
  [{ type: number }, "", "<empty>"],
  [{ type: number }, " \r", "<empty>"],
  [{ type: string, notEmpty: true }, "", "<empty>"],
  [{ type: rt.email }, "", "<invalid>"],
  [{ type: rt.bounded(rt.list(string), { min: "1" }) }, "", "<invalid>"],
  [{ type: string, default: "d", notEmpty: true }, "", "d"],
  [{ type: rt.list(string), default: "d" }, " ", ["d"]],
  [{ type: string, default: "d", allowEmpty: true }, "", ""],
  [{ type: string, default: "", optional: true }, undefined, ""],
  [{ type: string, optional: true }, "", "<absent>"],
  [{ type: string, optional: true, allowEmpty: true }, "", ""],
  [{ type: string, optional: true, notEmpty: true }, "", "<empty>"],
  [{ type: string, optional: true, notEmpty: true }, undefined, "<absent>"],
  [{ type: string, optional: "undefined" }, "", undefined],
  [{ type: rt.nullable(string), optional: "null" }, "", null],
  [{ type: rt.nullable(number), optional: "null", default: "1" }, "null", null],
])("unset and empty values, row %#", (field, text, value) => {
  expect(valueOf(field, text)).toEqual(value);
});

describe("sources", () => {
  const fields = { a: { env: "A", type: string, tags: [rt.aliases("B")] } };

  test("the first source that defines a name wins, and the first name that is not empty", () => {
    expect(
      outcome(fields, [new Map([["A", ""]]), { A: "hidden" }, (name) => `from ${name}`]).config,
    ).toEqual({ a: "from B" });
  });

  test.each([
    [number, 5, 5],
    [rt.boolean, false, false],
    [string, 10n, "10"],
    [rt.list(number), [1, 2], [1, 2]],
    [rt.record(string, string), { k: "v" }, { k: "v" }],
    [string, null, "<missing>"],
    [string, () => "a binding", "<missing>"],
  ])("a value that is not text, row %#", (type, given, value) =>
    expect(valueOf({ type }, given)).toEqual(value),
  );

  test.each(["constructor", "toString", "__proto__"])(
    "%s is not set in an empty source or empty defaults",
    (name) => {
      expect(outcome({ [name]: { env: name, type: string } }, {}, { defaults: {} }).codes).toEqual([
        `missing ${name}`,
      ]);
    },
  );

  test("process.env is the default, and is not read beside a source", () => {
    vi.stubEnv("A", "real");
    expect([outcome(fields, undefined).config, outcome(fields, {}).codes]).toEqual([
      { a: "real" },
      ["missing A"],
    ]);
    vi.unstubAllEnvs();
  });

  test("a load that succeeds asks only for the config's names", () => {
    const asked = [];
    const source = new Proxy(
      { A: "a" },
      {
        get: (values, name) => (asked.push(name), values[name]),
        ownKeys: () => (asked.push("all"), ["A"]),
      },
    );
    outcome({ ...fields, c: { env: "C", type: number, default: "1" } }, source);
    expect(asked.filter((name) => typeof name === "string")).toEqual(["A", "C"]);
  });

  test("a source's own error is not swallowed", () => {
    expect(() => outcome(fields, () => JSON.parse("{"))).toThrow(SyntaxError);
  });
});

test("the environment wins over @default, which wins over the defaults option", () => {
  const fields = {
    a: { env: "A", type: number, default: "2" },
    db: { type: rt.group({ b: { env: "B", type: rt.port }, c: { env: "C", type: rt.ignored() } }) },
  };
  const defaults = Object.freeze({ a: 3, db: Object.freeze({ b: -1, c: "code" }) });
  const events = [];
  expect(
    outcome(fields, { B: "", C: "unread" }, { defaults, onSet: (event) => events.push(event) })
      .config,
  ).toEqual({ a: 2, db: { b: -1, c: "code" } });
  expect(events).toEqual([
    { name: "A", path: "a", value: 2, isDefault: true },
    { name: "B", path: "db.b", value: -1, isDefault: true },
  ]);
  expect(outcome(fields, { A: "1", B: "1", C: "unread" }).codes).toEqual(["missing C"]);
});

test.each([
  ["T", "T_A"],
  ["T_", "T_A"],
  ["t.", "t.A"],
  ["É", "É_A"],
])("the prefix %s gives %s", (prefix, name) => {
  expect(
    outcome({ a: { env: "A", type: string } }, { A: "unread" }, { prefix }).error.missing,
  ).toEqual([name]);
});

describe("errors", () => {
  const NO_SCHEME = "expected an absolute URL; it has no scheme, such as https://";

  test.each([
    [number, "1,5", 'expected a number, got "1,5"; use a decimal point, not a comma'],
    [
      number,
      "9007199254740993",
      'expected a number, got "9007199254740993"; too large to be exact',
    ],
    [rt.boolean, "'true'", `expected true or false, got "'true'"; the value kept its quotes`],
    [rt.port, "tcp://10.0.0.7:6379", /Kubernetes service link/],
    [number, "u:p@h", "expected a number"],
    [number, "x".repeat(33), "expected a number"],
    [rt.list(number), "u:p,w@h", "item 1: expected a number"],
    [rt.url(), "hunter2", NO_SCHEME],
    [rt.email, "hunter2", "expected an email address"],
    [rt.bounded(rt.urlString, { pattern: "^https:" }), "hunter2", NO_SCHEME],
    [
      rt.bounded(rt.urlString, { pattern: "^https:" }),
      "http://a",
      "does not match the pattern /^https:/",
    ],
    [
      rt.bounded(string, { pattern: "^(((a)|(b))+?)*$" }),
      "a".repeat(4e6),
      /too long to be checked/,
    ],
  ])("message %#", (type, text, message) => {
    expect(messageOf({ type }, text)).toEqual(
      message.exec ? expect.stringMatching(message) : message,
    );
  });

  test("a variable that every branch requires is required without a condition", () => {
    const text = (env, optional) => ({ env, type: string, optional });
    const branch = (more) => rt.group({ db: { type: rt.group({ url: text("URL") }) }, ...more });
    const type = rt.union("mode")({
      discriminant: { env: "MODE", type: rt.oneOf(["dev", "live"]) },
      branches: { dev: branch({ key: text("KEY", true) }), live: branch({ key: text("KEY") }) },
    });
    const { issues } = outcome({ a: { type } }, { MODE: "live" }).error;
    expect(issues.map(({ message }) => message)).toEqual([
      "not set; expected a string",
      "not set, but required when MODE is live; expected a string",
    ]);
  });

  test("an issue stands under the first name, and says which one was read", () => {
    const { error } = outcome(
      { a: { env: "A", type: number, tags: [rt.aliases("B")] } },
      { B: "x" },
    );
    expect(error.issues).toEqual([
      { code: "invalid", name: "A", path: "a", message: 'B: expected a number, got "x"' },
    ]);
  });

  test("a similar name is a hint only if the config does not read it", () => {
    const fields = { a: { env: "HOST_A", type: string }, b: { env: "HOST_B", type: string } };
    expect(outcome(fields, { HOST_B: "b" }).error.message).not.toContain("HOST_B");
    expect(outcome(fields, { HOST_B: "b", host_a: "a" }).error.message).toContain(
      "is host_a a misspelling?",
    );
  });

  test("an uncaught error prints its report once", () => {
    const { error } = outcome({ a: { env: "A", type: string } }, {});
    expect(inspect(error).match(/not set/g)).toHaveLength(1);
    expect(error.name).toBe("EnvError");
    expect(Object.assign(new Error(), { name: "EnvError" })).not.toBeInstanceOf(rt.EnvError);
  });

  test("a subclass of EnvError has only its own instances, whatever their name", () => {
    class StartError extends rt.EnvError {
      name = "StartError";
    }
    const { error } = outcome({ a: { env: "A", type: string } }, {});
    expect(error).not.toBeInstanceOf(StartError);
    expect(new StartError([])).toBeInstanceOf(StartError);
    expect(new StartError([])).toBeInstanceOf(rt.EnvError);
  });

  test("usageOnError prints the table with the prefix, and without a secret's default", () => {
    const print = vi.spyOn(console, "error").mockImplementation(() => {});
    const fields = {
      a: { env: "A", type: number, description: "Count." },
      b: { env: "B", type: string, default: "hunter2", tags: [rt.secret] },
    };
    outcome(fields, {}, { usageOnError: true, prefix: "P" });
    expect(print.mock.calls).toEqual([
      [
        "NAME  TYPE    DEFAULT   DESCRIPTION\nP_A   number  required  Count.\nP_B   string  [secret]",
      ],
    ]);
    print.mockRestore();
  });

  test("a later format asks for an upgrade", () => {
    expect(() => rt.load({ ...schemaOf({}), format: 2 })).toThrow(/upgrade the envgen runtime/);
  });
});

describe("limits", () => {
  const MIB = 2 ** 20;

  test("a value may have 4 MiB and no more", () => {
    expect(valueOf({ type: string }, "a".repeat(4 * MIB))).toHaveLength(4 * MIB);
    expect(messageOf({ type: string }, "a".repeat(4 * MIB + 1))).toBe("exceeds the limit of 4 MiB");
  });

  test("JSON may be 64 deep and no more", () => {
    const nest = (depth) => "[".repeat(depth) + "]".repeat(depth);
    expect(valueOf({ type: rt.json(rt.anything()) }, nest(64))).toHaveLength(1);
    for (const type of [rt.json(rt.anything()), rt.list(rt.nested(rt.list(string)))]) {
      expect(messageOf({ type }, nest(100_000))).toContain("nesting limit of 64");
    }
  });

  test("a list may have 10,000 indexed items and no more", () => {
    const fields = {
      a: { env: "A", type: rt.objects(rt.group({ b: { env: "B", type: string } })) },
    };
    const source = Object.fromEntries(
      Array.from({ length: 10_000 }, (_, index) => [`A_${index}_B`, "b"]),
    );
    expect(outcome(fields, source).config.a).toHaveLength(10_000);
    expect(outcome(fields, (name) => (name === "A" ? undefined : "b")).error.message).toContain(
      "limit of 10,000",
    );
  });

  const types = [
    number,
    rt.duration,
    rt.size,
    rt.date,
    rt.url(),
    rt.email,
    rt.hostname,
    rt.bytes("base64"),
    rt.list(number),
    rt.record(string, number),
    rt.json(number),
    rt.objects(rt.group({ b: { env: "B", type: number } })),
  ];

  // Backtracking would take hours here, or overflow the stack.
  test.each([
    "[",
    "[[]",
    "[]",
    '["',
    '["\\"',
    "{",
    '{"',
    "1",
    "1s",
    "1 ",
    ":",
    "'",
    "a:",
    "${",
    "${A:-",
    " ",
  ])("4 MB of %j gives a value or an issue", (unit) => {
    const text = `${unit === "[]" ? "[" : ""}${unit.repeat(4_000_000 / unit.length)}]`;
    const fields = Object.fromEntries(types.map((type, index) => [index, { env: "A", type }]));
    expect(
      outcome({ ...fields, e: { env: "A", type: number, tags: [rt.expand] } }, { A: text }).error
        .issues.length,
    ).toBeGreaterThan(10);
  });
});
