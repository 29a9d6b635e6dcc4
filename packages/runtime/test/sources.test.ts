import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { expander } from "../src/env-file/chains.js";
import { layeredSource } from "../src/env-file/layers.js";
import { readAssignments } from "../src/env-file/read.js";
import * as rt from "../src/index.js";
import { outcome, tempFile } from "./helpers.js";

const text = (env, ...tags) => ({ env, type: rt.string, optional: true, tags });

describe("a list of sources", () => {
  test("warns where a later one wins under another name", () => {
    const fields = { a: text("A", rt.aliases("B")) };
    expect(outcome(fields, [{ B: "real" }, { A: "local" }])).toEqual({
      config: { a: "local" },
      warnings: ["B is ignored: a later source sets A, which is tried first."],
    });
    for (const source of [
      [{ A: "a" }, { B: "b" }],
      [{}, { A: "a", B: "b" }],
      [{ B: "" }, { A: "a" }],
    ])
      expect(outcome(fields, source)).toEqual({ config: { a: "a" }, warnings: [] });
  });

  test("settles NAME against NAME_FILE by its order", () => {
    const fields = { a: text("A", rt.secret) };
    const [plain, mounted] = [{ A: "plain" }, { A_FILE: tempFile("mounted") }];
    expect(outcome(fields, [mounted, plain]).config.a).toBe("mounted");
    expect(outcome(fields, [plain, mounted]).config.a).toBe("plain");
    expect(outcome(fields, [{}, { ...plain, ...mounted }]).codes).toEqual(["conflict A"]);
  });

  test("settles the two forms of a list of objects by its order", () => {
    const fields = { a: { env: "A", type: rt.objects(rt.group({ b: text("B") })) } };
    const [whole, indexed] = [{ A: "{whole}" }, { A_0_B: "indexed" }];
    expect(outcome(fields, [whole, indexed]).config.a).toEqual([{ b: "whole" }]);
    expect(outcome(fields, [indexed, whole]).config.a).toEqual([{ b: "indexed" }]);
    expect(outcome(fields, [{ ...whole, ...indexed }]).codes).toEqual(["conflict A"]);
  });
});

describe("layers of files", () => {
  const layered = (real, ...files) =>
    layeredSource(
      files.map((file, at) => readAssignments(file, `f${at}`, {})),
      real,
      {
        onWarning: () => {},
        expander,
        isSecret: (name) => name === "KEY",
      },
    );

  test("a reference sees the value that wins, and its own name the one below", () => {
    const source = layered({ C: "real" }, "A=top\nP=$P:top", "A=low\nB=$A $C\nC=low\nP=low");
    expect(outcome({ b: text("B"), p: text("P") }, source).config).toEqual({
      b: "top real",
      p: "low:top",
    });
  });

  test("an earlier layer wins under any name", () => {
    const fields = { a: text("A", rt.aliases("B")), c: text("C", rt.renamedFrom("D")) };
    expect(outcome(fields, layered({ B: "real" }, "D=top", "A=low\nC=low"))).toEqual({
      config: { a: "real", c: "top" },
      warnings: ["D has been renamed to C."],
    });
  });

  test("a value is expanded once, but a default still is", () => {
    const fields = { a: text("A", rt.expand), b: { ...text("B", rt.expand), default: "${A}!" } };
    expect(outcome(fields, layered({}, "A='$$5'\nB=")).config).toEqual({ a: "$$5", b: "$$5!" });
  });

  test("what is built from a secret is secret, through any variable", () => {
    const fields = {
      key: text("KEY", rt.secret),
      a: text("A"),
      b: { ...text("B", rt.expand), default: "$MID" },
    };
    const { config } = outcome(fields, layered({ KEY: "hunter2" }, "MID=<$KEY>\nA=$MID"));
    expect([config.a, config.b]).toEqual(["<hunter2>", "<hunter2>"]);
    expect(inspect(config)).not.toContain("hunter2");
  });

  test("an issue has its place, and a broken value that nobody reads is none", () => {
    const fields = { a: { env: "A", type: rt.number }, b: text("B") };
    const { error } = outcome(fields, layered({}, "OTHER=${\n\nA=x\nB=${NONE:?set it}"));
    expect(error.issues.map(({ code, message }) => [code, message])).toEqual([
      ["invalid", 'expected a number, got "x" (f0:3)'],
      ["expand", "f0:4: the value of B refers to NONE, which is not set: set it"],
    ]);
  });
});
