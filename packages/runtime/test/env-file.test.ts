import dotenv from "dotenv";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { parseEnvFile, readEnvFile } from "../src/index.js";
import { tempFile } from "./helpers.js";

function parsed(content, options) {
  const warnings = [];
  return {
    values: parseEnvFile(content, { ...options, onWarning: (text) => warnings.push(text) }),
    warnings,
  };
}

test("the values are dotenv's", () => {
  const pick = (...choices) => fc.constantFrom(...choices);
  const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
  const junk = (...extra) =>
    fc
      .array(pick(..."ab =#:$\\é\t", "\\n", "\\r", ...extra), { maxLength: 6 })
      .map((pieces) => pieces.join(""));
  const quoted = [..."\"'`"].map((quote) =>
    joined(pick(quote), junk(..."\n\"'`", `\\${quote}`), pick(quote)),
  );
  const assignment = joined(
    pick("", " ", "export ", "export\t "),
    pick("A", "b.c", "D-1", "export"),
    pick("=", " = ", ": "),
    fc.oneof(junk(..."\"'`"), ...quoted),
    pick("", " ", " # note", "#x"),
  );
  const line = fc.oneof(
    { arbitrary: assignment, weight: 5 },
    pick("", "  ", "# A=1", "no assignment"),
  );
  // dotenv lets `\s` run over line ends, and strips quotes from each line of a value. Both are faults.
  const tripsDotenv =
    /^[^\S\n]*(export\s+)?[\w.-]+(\s*=|:)[^\S\n]*\n\s*["'`]|^\s*(export\s+)?[\w.-]+:[^\S\n]*$|^\s*(export\s+)?[\w.-]+[^\S\n]*\n\s*=|^["'`]/m;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), pick("\n", "\r\n"), (lines, ending) => {
      const text = lines.join("\n");
      fc.pre(!tripsDotenv.test(text));
      const content = text.replaceAll("\n", ending);
      expect(parsed(content).values).toEqual(dotenv.parse(content));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test("an empty value does not take the next line, as it does in dotenv", () => {
  expect(parsed("A:\nB=1\nC=\n'x'\n").values).toEqual({ A: "", B: "1", C: "" });
});

describe("encodings", () => {
  const text = 'NAME=Zoë €5\r\nKEY="a\r\nb"\r\n';
  const values = { NAME: "Zoë €5", KEY: "a\nb" };

  test.each([
    ["text with a byte-order mark", `\ufeff${text}`],
    ["UTF-8 with one", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["an ArrayBuffer", new TextEncoder().encode(text).buffer],
  ])("%s", (_, content) => expect(parsed(content)).toEqual({ values, warnings: [] }));

  test("a stray byte in UTF-8 spoils nothing else", () => {
    const { values, warnings } = parsed(
      Buffer.concat([Buffer.from(text), Buffer.from("CAFE=café", "latin1")]),
    );
    expect([values.NAME, values.CAFE, warnings.length]).toEqual(["Zoë €5", "café", 1]);
  });

  test("Windows-1252, with a warning", () => {
    expect(parsed(Buffer.from(text.replace("€", "\x80"), "latin1"))).toEqual({
      values,
      warnings: [".env: the file is not UTF-8; it was read as Windows-1252"],
    });
  });
});

test("a value that starts with # is not lost in silence", () => {
  expect(parsed("COLOUR=#fff").warnings).toEqual([
    expect.stringContaining("COLOUR was cut at a #"),
  ]);
});

test("warnings name the line and never the value", () => {
  expect(
    parsed('A="1\n2"\nB=hunter#2\nhunter2\nC=fine # note\nD= #note\nE="hunter2\n').warnings,
  ).toEqual([
    ".env:3: the value of B was cut at a #; quote the value to keep the rest",
    ".env:4: this line is not NAME=value, and was skipped",
    ".env:7: the value of E has an unclosed quote, or text after its closing quote; its quotes were kept",
  ]);
});

test.each([
  [
    'DIR="C:\\data\\"\nPORT=9000\nTINT="#fff"',
    /^\.env:1: .*DIR runs over a NAME=value line, 1 below/,
  ],
  ['A="x\n\n# note\nB="', /^\.env:1: .*A runs over a NAME=value line, 3 below/],
  ["A='x\nexport B=1\nC=y'", /runs over/],
  ['OUT="C:\\new\\reports"', /OUT looks like a path/],
  ['OUT="\\\\nas\\x"', /looks like a path/],
  ['OUT="logs\\new\\data"', /looks like a path/],
])("%j gets a warning", (text, warning) => {
  expect(parsed(text).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  'KEY="-----BEGIN KEY-----\nAAAA\nQUJD==\n-----END KEY-----"',
  'KEY="AAAA\nQUI="',
  'TEXT="Note:\\nline\\r\\n"',
  'JSON="{\n  \\"a\\": \\"b=c\\"\n}"',
  "OUT='C:\\new'",
  'OUT="C:\\data"',
])("%j gets none", (text) => expect(parsed(text).warnings).toEqual([]));

describe("expand", () => {
  test("takes the latest earlier value, then a later one, then the process environment", () => {
    vi.stubEnv("ENVGEN_OUTER", "outer");
    const text = "A=1\nA=${A}2\nB=\"$A $C\"\nC=c\nD='$A'\nENVGEN_OUTER=$ENVGEN_OUTER!\nE=pa$word";
    expect(parsed(text, { expand: true })).toEqual({
      values: { A: "12", B: "12 c", C: "c", D: "$A", ENVGEN_OUTER: "outer!", E: "pa" },
      warnings: [
        expect.stringMatching(/^\.env:7: the value of E refers to a variable that is not set;/),
      ],
    });
    expect(process.env.ENVGEN_OUTER).toBe("outer");
    vi.unstubAllEnvs();
  });

  test.each([
    ["A=$B\nB=$A", ".env:2: the value of B is part of a cycle"],
    ["\nA=${NONE:?set it}", ".env:2: the value of A refers to NONE, which is not set: set it"],
    [`A=x\n${"A=$A$A\n".repeat(40)}`, "exceeds the limit of 4 MiB"],
  ])("refuses file %#", (text, message) =>
    expect(() => parsed(text, { expand: true })).toThrow(message),
  );
});

test("readEnvFile names the file", () => {
  const file = tempFile("__proto__=1\noops");
  const onWarning = vi.fn();
  expect(Object.entries(readEnvFile(file, { onWarning }))).toEqual([["__proto__", "1"]]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining(`${file}:2: `));
  expect(readEnvFile(`${file}.absent`, { optional: true })).toEqual({});
  expect(() => readEnvFile(`${file}.absent`)).toThrow(`The file ${file}.absent does not exist.`);
  expect(() => readEnvFile(import.meta.dirname, { optional: true })).toThrow("is a directory");
});

// Quadratic work would not end within the test's time.
test.each([
  " ",
  "\n",
  "A",
  "export ",
  'A="\n',
  'A=\\"\n',
  "A='\\'\n",
  'A="x\\" \n',
  "A=$A\n",
  "#",
  "A ",
])("2 MB of %j is read", (unit) => {
  const { values } = parsed(
    `A=\nB="${unit.repeat(2_000_000 / unit.length)}\n${unit.repeat(2_000_000 / unit.length)}\nLAST=1`,
    { expand: true },
  );
  expect(values.LAST).toBe("1");
});
