import { execFileSync } from "node:child_process";
import dotenv from "dotenv";
import { expand as dotenvExpand } from "dotenv-expand";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as rt from "../src/index.js";
import { outcome } from "./helpers.js";

const FIELDS = { a: { env: "A", type: rt.string, allowEmpty: true, tags: [rt.expand] } };
const VARIABLES = { SET: "v", EMPTY: "" };

function parsed(text) {
  const warnings = [];
  const values = rt.parseEnvFile(text, { expand: true, onWarning: (each) => warnings.push(each) });
  return { values, warnings };
}

/** Texts with references, nested as deep as `depth`. */
function texts(names, operators, plain, depth) {
  const name = fc.constantFrom(...names);
  const parts = [
    fc.constantFrom(...plain),
    name.map((each) => `\${${each}}`),
    name.map((each) => `$${each}/`),
  ];
  if (depth) {
    const word = texts(names, operators, plain, depth - 1);
    const form = fc.tuple(name, fc.constantFrom(...operators), word);
    parts.push(form.map((pieces) => `\${${pieces.join("")}}`));
  }
  return fc.array(fc.oneof(...parts), { maxLength: 3 }).map((pieces) => pieces.join(""));
}

afterEach(() => vi.unstubAllEnvs());

test("@expand and .env files give what bash gives", () => {
  const operators = ["-", ":-", "+", ":+", "?", ":?"];
  const plain = ["x", "a-b", "/", " ", "+", "h:1"];
  const samples = fc.sample(texts(["SET", "EMPTY", "ENVGEN_NONE"], operators, plain, 2), {
    seed: 1,
    numRuns: 600,
  });
  const script = samples.map((text) => `(echo "${text}") 2>/dev/null || echo '<error>'`).join("\n");
  const env = { ...VARIABLES, PATH: process.env.PATH };
  const expected = execFileSync("bash", { input: script, env, encoding: "utf8" })
    .split("\n")
    .slice(0, -1);
  expect(expected).toContain("<error>");
  expect(samples.map((A) => outcome(FIELDS, { ...VARIABLES, A }).config?.a ?? "<error>")).toEqual(
    expected,
  );
  const inFile = (text) => {
    try {
      return parsed(`SET=v\nEMPTY=\nA="${text}"`).values.A;
    } catch {
      return "<error>";
    }
  };
  expect(samples.map(inFile)).toEqual(expected);
});

describe("beside dotenv-expand", () => {
  const theirs = (text) => dotenvExpand({ parsed: dotenv.parse(text), processEnv: {} }).parsed.A;

  test("the common forms agree", () => {
    const text = texts(
      ["SET", "ENVGEN_NONE"],
      ["-", ":-", "+", ":+"],
      ["x", "/", "\\$5", "\\$w/"],
      1,
    );
    fc.assert(
      fc.property(text, (value) => {
        // It stops early when a result so far is a variable's whole value, so the text has an end.
        const file = `SET=v\nA="<${value}>"`;
        expect(parsed(file).values.A).toBe(theirs(file));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  // The differences that the docs list.
  test.each([
    ["A=a$$5", "a$5", "a$$5"],
    ["B=b\nA='$B'", "$B", "b"],
    ["B=\nA=${B-x}", "", "x"],
    ["B=\nA=${B+x}", "x", ""],
    ["B=b\nA=${B:?no}", "b", ""],
    ["b-c=1\nA=${b-c}", "1", "c"],
  ])("%j differs", (file, ours, other) => {
    expect([parsed(file).values.A, theirs(file)]).toEqual([ours, other]);
  });
});

test.each([
  ["${db-host}", { "db-host": "h", db: "d" }, "h"],
  ["${db-host}", { "db-host": "" }, ""],
  ["${db-host}", { db: "d" }, "d"],
  ["${db-host}", {}, "host"],
  ["${db-host:-x}", {}, "x"],
  ["${db-host:+x}", { "db-host": "h" }, "x"],
  ["${db-http://h:1}", {}, "http://h:1"],
  ["C:\\${db}\\$db", { db: "d" }, "C:\\d\\d"],
])("under @expand, %s with %j gives %j", (A, source, a) => {
  expect(outcome(FIELDS, { ...source, A }).config).toEqual({ a });
});

test("a declared name with a hyphen is a name although it is unset", () => {
  const fields = { ...FIELDS, b: { env: "db-host", type: rt.string, optional: true } };
  expect(outcome(fields, { A: "${db-host}" }).config).toEqual({ a: "" });
});

test("in a file, \\$ is a dollar sign, with a warning before a name that is set", () => {
  expect(parsed("A=pa\\$\\$word\nB=C:\\${A}\\$A\nC='\\$A'")).toEqual({
    values: { A: "pa$$word", B: "C:${A}$A", C: "\\$A" },
    warnings: [
      expect.stringMatching(/^\.env:2: the value of B has \\\$ .*write \/ for the backslash/),
    ],
  });
});

test("a file's value for a name that the environment overrides gets a warning", () => {
  const file = "ENVGEN_HOST=file\nURL=pg://${ENVGEN_HOST}/$ENVGEN_HOST";
  vi.stubEnv("ENVGEN_HOST", "file");
  expect(parsed(file).warnings).toEqual([]);
  vi.stubEnv("ENVGEN_HOST", "real");
  expect(parsed(file)).toEqual({
    values: { ENVGEN_HOST: "file", URL: "pg://file/file" },
    warnings: [
      ".env:2: the value of URL uses the file's ENVGEN_HOST, although the environment sets another",
    ],
  });
});
