import { describe, expect, test } from "vitest";
import * as rt from "../src/index.js";
import { messageOf, outcome } from "./helpers.js";

describe.each([
  ["URL", rt.url()],
  ["@format url", rt.urlString],
  ["with a pattern", rt.bounded(rt.urlString, { pattern: "." })],
  ["in a union", rt.anyOf(rt.number, rt.url())],
])("a refused URL (%s)", (_, type) => {
  test.each([
    ["postgres://app:hun/ter2@db/app", "%2F"],
    ["postgres://app:hun#ter2@db/app", "%23"],
    ["https://app:hun?ter2@db", "%3F"],
    ["hunter2:6379", "no scheme"],
    ["hunter2.test/path", "no scheme"],
    ["//hunter2.test", "no scheme"],
    ["app:hunter2@db", "no scheme"],
    ["C:\\hunter2", "no scheme"],
    ["https://hunter2.test:99999", "its port"],
    ["https://app:x@hunter2.test:http/a", "its port"],
    ["https://hunter 2.test", "its host"],
    ["https://", "its host"],
    ["https://[hunter2]", "its host"],
    ["https://a.test/hun\nter2", "line break"],
    ['"https://hunter2.test"', "kept its quotes"],
  ])("%j says why", (text, cause) => {
    const message = messageOf({ type }, text);
    expect(message).toContain(cause);
    expect(message).not.toMatch(/hun|ter2/);
  });
});

test("a URL that only misses its pattern gets no other cause", () => {
  expect(messageOf({ type: rt.bounded(rt.urlString, { pattern: "^https" }) }, "a://b")).toBe(
    "does not match the pattern /^https/",
  );
});

describe("a default that is refused", () => {
  const refuse = () => "is short";
  const checked = rt.checked(rt.string, refuse);
  const messages = (field, source = {}, options) =>
    outcome({ a: { env: "A", ...field } }, source, options).error.issues.map(
      ({ message }) => message,
    );
  const ITS_DEFAULT = " (its default, as it is not set)";

  test.each([
    ["@default", { type: checked, default: "x" }],
    ["@default, for an empty variable", { type: checked, default: "x" }, { A: "" }],
    ["@defaultWhen", { type: checked, tags: [rt.defaultWhen(["!B", "x"])] }],
    ["@defaultFrom", { type: rt.constant(checked, () => "x"), tags: [rt.computed] }],
    ["the defaults option", { type: checked }, {}, { defaults: { a: "x" } }],
  ])("is named: %s", (_, field, source, options) => {
    expect(messages(field, source, options)).toEqual([`is short${ITS_DEFAULT}`]);
  });

  test("is named by an item's check, a parser and a group's check", () => {
    expect(messages({ type: rt.list(checked), default: "x" })).toEqual([
      `item 1: is short${ITS_DEFAULT}`,
    ]);
    expect(messages({ type: rt.custom("id", () => undefined), default: "x" })).toEqual([
      `expected a valid id${ITS_DEFAULT}`,
    ]);
    const group = rt.group({ b: { env: "B", type: rt.string, default: "x" } });
    const type = rt.checked(group, () => ({ path: "b", message: "is short" }));
    expect(messages({ env: undefined, type })).toEqual([`is short${ITS_DEFAULT}`]);
  });

  test.each([
    [{ default: "x" }, { A: "x" }],
    [{ default: "x", tags: [rt.aliases("B")] }, { B: "y" }],
    [{ default: "x", allowEmpty: true }, { A: "" }],
    [{}, { A: "" }],
  ])("is not blamed for a value that was given: %j", (field, source) => {
    expect(messages({ type: checked, ...field }, source)).toEqual(["is short"]);
  });
});

test("a value that has run into the next line is not shown", () => {
  for (const text of ["4SIGNING=hunter2", "4api_token=hunter2", "4DB_PASSWORD: hunter2"])
    expect(messageOf({ type: rt.number }, text)).toBe("expected a number");
  expect(messageOf({ type: rt.list(rt.number) }, "3,4KEY=hunter2")).toBe(
    "item 2: expected a number",
  );
});

test("a check's message gives no secret away by what stands round it", () => {
  const fields = {
    password: { env: "PASSWORD", type: rt.string, tags: [rt.secret] },
    dsn: { env: "DSN", type: rt.checked(rt.string, (text) => `cannot reach ${text} now`) },
    name: { env: "NAME", type: rt.checked(rt.string, () => "use postgresql://, or mysql://") },
  };
  const source = { PASSWORD: "postgres", DSN: "postgresql://db as app", NAME: "x" };
  expect(outcome(fields, source).error.issues.map(({ message }) => message)).toEqual([
    "cannot reach [secret] now",
    "use [secret] or mysql://",
  ]);
});
