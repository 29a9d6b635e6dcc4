import path from "node:path";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import * as rt from "../src/index.js";
import { messageOf, outcome, tempFile, valueOf } from "./helpers.js";

const { string, number, expand, file, secret, unset } = rt;
const expanding = (env, more) => ({ env, type: string, optional: true, tags: [expand], ...more });

describe("@expand", () => {
  test.each([
    ["$B/${B}x", "b/bx"],
    ["$$B costs 5$ or $1", "$B costs 5$ or $1"],
    ["${EMPTY:-f} ${NONE:-${B}} ${B:-${NONE:?unused}}", "f b b"],
    ['{"a":${NONE:-{"b":1}}}', '{"a":{"b":1}}'],
    ["${RAW}", "$B"],
    ["$(whoami) `id`", "$(whoami) `id`"],
  ])("%s gives %s", (text, value) => {
    expect(outcome({ a: expanding("A") }, { A: text, B: "b", EMPTY: "", RAW: "$B" })).toEqual({
      config: { a: value },
      warnings: [],
    });
  });

  test.each([
    ["${NONE:?set it first}", "refers to NONE, which is not set: set it first"],
    ["${A}", "references form a cycle: A -> A"],
    ["${B", "malformed reference"],
    ["${B-x}${}", "malformed reference"],
    ["${N:-".repeat(65) + "}".repeat(65), "nesting limit of 64"],
  ])("%s is an issue", (text, message) => {
    expect(valueOf(expanding("A"), text)).toBe("<expand>");
    expect(messageOf(expanding("A"), text)).toContain(message);
  });

  test("an unset reference warns once, and an empty result follows the rules for empty values", () => {
    const fields = {
      a: expanding("A"),
      b: expanding("B", { type: number, optional: false, default: "$A" }),
    };
    expect(outcome(fields, { A: "$NONE$NONE" })).toMatchObject({
      codes: ["empty B"],
      warnings: ["A refers to NONE, which is not set."],
    });
  });

  test("a reference sees a default from code, in its own format", () => {
    const fields = {
      a: expanding("A", { type: rt.duration, default: "${B}" }),
      b: { env: "B", type: rt.duration },
    };
    expect(outcome(fields, {}, { defaults: { b: 1500 } }).config).toEqual({ a: 1500, b: 1500 });
  });

  test("references that double at each step stop at the limit", () => {
    const steps = Array.from({ length: 40 }, (_, n) => [
      n,
      expanding(`V${n}`, { default: n ? `$V${n - 1}$V${n - 1}` : "x" }),
    ]);
    expect(outcome(Object.fromEntries(steps), {}).error.issues[0]).toMatchObject({
      name: "V23",
      code: "expand",
      message: "exceeds the limit of 4 MiB",
    });
  });

  test("a part of a secret is not taken for a name to show", () => {
    const { warnings } = outcome(
      { a: expanding("A", { tags: [secret, expand] }) },
      { A: "pa$hunter2" },
    );
    expect(warnings).toEqual(["A refers to a variable, which is not set."]);
  });

  test("a reference to a mounted secret gives its content, unexpanded and masked", () => {
    const { config } = outcome(
      { a: expanding("A"), b: expanding("B", { tags: [secret, expand] }) },
      { A: "u:${B}", B_FILE: tempFile("pa$word\n") },
    );
    expect(config).toEqual({ a: "u:pa$word", b: "pa$word" });
    expect(inspect(config)).toBe("{ a: '[secret]', b: '[secret]' }");
  });
});

describe("@file", () => {
  const field = { type: string, tags: [file] };

  test.each([
    ["one\ntwo\n\n", "one\ntwo\n"],
    ["\ufeffé\r\n", "é"],
    [Buffer.from("\ufeffé\r\n", "utf16le"), "é"],
    [Buffer.from("\ufeffé\r\n", "utf16le").swap16(), "é"],
    ["x".repeat(100_000), "x".repeat(100_000)],
  ])("reads file %#", (content, value) => expect(valueOf(field, tempFile(content))).toBe(value));

  test("says why it cannot read, without the path", () => {
    expect(messageOf(field, "hunter2")).toBe("the file it names does not exist");
    expect(messageOf(field, path.dirname(tempFile("")))).toBe("the file it names is a directory");
    expect(messageOf(field, tempFile("x".repeat(2 ** 22 + 1)))).toBe(
      "the file it names exceeds the limit of 4 MiB",
    );
  });

  test("a string in the defaults option is a path, and anything else is final", () => {
    expect(valueOf(field, undefined, { defaults: { a: tempFile("content") } })).toBe("content");
    expect(valueOf({ ...field, type: number }, undefined, { defaults: { a: 5 } })).toBe(5);
  });

  test("an empty file does not fall back to the default", () => {
    expect(valueOf({ type: number, tags: [file], default: tempFile("1") }, tempFile("\n"))).toBe(
      "<empty>",
    );
  });
});

describe("@secret", () => {
  const fields = { a: { env: "A", type: string, default: "d", notEmpty: true, tags: [secret] } };

  test("NAME_FILE serves when NAME is unset or empty", () => {
    expect(outcome(fields, { A: "", A_FILE: tempFile("s\n") }).config).toEqual({ a: "s" });
    expect(outcome(fields, { A_FILE: "" }).config).toEqual({ a: "d" });
    expect(outcome(fields, { A_FILE: tempFile("") }).codes).toEqual(["empty A"]);
    expect(outcome(fields, { A: "s", A_FILE: tempFile("s") }).codes).toEqual(["conflict A"]);
    expect(outcome(fields, { A_FILE: "absent" }).error.issues[0].message).toBe(
      "A_FILE: the file it names does not exist",
    );
  });

  test("the config is still a plain object", () => {
    const { config } = outcome(fields, { A: "s" });
    expect([
      Object.getPrototypeOf(config),
      JSON.stringify(config),
      structuredClone(config),
    ]).toEqual([Object.prototype, '{"a":"s"}', { a: "s" }]);
  });
});

describe("@unset", () => {
  const fields = {
    a: { env: "A", type: string, tags: [unset] },
    b: { env: "B", type: number, optional: true },
  };

  test("deletes from the source that the value came from, after a success only", () => {
    const sources = [
      new Map([
        ["A", "first"],
        ["B", "x"],
      ]),
      { A: "second" },
    ];
    outcome(fields, sources);
    expect(sources[0].has("A")).toBe(true);
    sources[0].delete("B");
    expect(outcome(fields, sources).config).toEqual({ a: "first" });
    expect(sources).toEqual([new Map(), { A: "second" }]);
  });

  test("warns where it cannot delete", () => {
    expect(outcome(fields, Object.freeze({ A: "a" })).warnings).toEqual([
      "A is still set: its source cannot delete it.",
    ]);
  });
});
