// Comment formatters rewrite tags. envgen warns of what they leave, and of a set-up that would run one.
import { expect, test } from "vitest";
import { formatDiagnostics, placeOf } from "../src/report/diagnostics.js";
import { analysed } from "./project.js";

const config = (...lines) =>
  `export interface Config {\n  /**\n${lines.map((line) => `   * ${line}\n`).join("")}   */\n  a: string;\n}\n`;
const LONG = "A description that is so long that a formatter has to wrap it.";

async function warningsOf(source) {
  const { diagnostics } = await analysed(source);
  return diagnostics.map(
    ({ severity, at, message }) => `${placeOf(at, at.start).line} ${severity}: ${message}`,
  );
}

test.each([
  [["@example", "  abc @secret"], /^4 warning: @secret .*@example.*code fence/],
  [["@example abc", "def @env A"], /^4 warning: @env /],
  [["@default one two", "  three", "  four"], /^4 warning: .*@default.*quotes/],
  [["@secret @pattern ^a", "  b$"], /^4 warning: .*@pattern/],
  [["@default one", "  two @secret"], /^4 warning: .*@default/],
  [[`${LONG} @default one`, "two"], /^4 warning: .*@default/],
])("%j gets a warning", async (lines, warning) => {
  expect(await warningsOf(config(...lines))).toEqual([expect.stringMatching(warning)]);
});

test.each([
  "export interface Config { /** @default one\n *   two */ a: string }",
  "export interface Config {\n/** @default one\n      two */ a: string }",
])("%j gets one too", async (source) => {
  expect(await warningsOf(source)).toEqual([expect.stringContaining("@default")]);
});

test.each([
  [["@example", "```", "abc @secret", "```"]],
  [["@example", "  abc `@secret`", "  me@env.org @see this"]],
  [["@example one", "  two"]],
  [["@deprecated one", "  two"]],
  [["@default one", "Prose."]],
  [["Short. @default one", "Prose."]],
  [["@default one", "", "  Prose."]],
  [['@default "one"', "  Prose."]],
  [["@default one @secret", "  Prose."]],
  [["@default one @see this", "  and that"]],
  [["@default one", "  @env B"]],
  [["@default one", "@remarks This", "  and that"]],
])("%j gets none", async (lines) => {
  expect(await warningsOf(config(...lines))).toEqual([]);
});

test.each([
  "export interface Config {\n/** @default one\n *  Prose. */ a: string }",
  "export interface Config {\n/** @default one\n    Prose. */ a: string }",
])("prose that lines up with the tag gets none: %j", async (source) => {
  expect(await warningsOf(source)).toEqual([]);
});

test.each([[["@example", "  hunter2 @secret"]], [["@secret @default one", "  hunter2"]]])(
  "the frame hides what may be a secret: %j",
  async (lines) => {
    const { diagnostics } = await analysed(config(...lines));
    expect(await formatDiagnostics(diagnostics)).toMatch(/^(?![^]*hunter2)[^]*warning/);
  },
);
