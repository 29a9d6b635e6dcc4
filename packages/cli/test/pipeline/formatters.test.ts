// Comment formatters rewrite tags. envgen warns of what they leave, and of a set-up that would run one.
import { expect, test } from "vitest";
import { formatDiagnostics, placeOf } from "../../src/generator/report/diagnostics.js";
import { analysed, Project } from "../project.js";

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

function formatted(files) {
  const project = new Project({ "src/config.ts": FRAGILE, ...files });
  project.install("prettier");
  project.install("prettier-plugin-jsdoc");
  return project;
}

const FRAGILE = `export interface Config {
  /** @default dev */
  mode: "dev" | "production";
  /** @example abc @secret */
  token: string;
  /** @requiredWhen MODE=production */
  dsn?: string;
}
`;
/** The plugin takes seconds over the full copy. */
const SLIM = "--runtime=slim";
const PLUGINS = { plugins: ["prettier-plugin-jsdoc"] };
const OFF = { ...PLUGINS, overrides: [{ files: "src/config.ts", options: { plugins: [] } }] };
const prettify = (project) =>
  project.node(["node_modules/prettier/bin/prettier.cjs", "--write", "src/config.ts"]);

test("each rule that the real plugin drops gets a warning", async () => {
  const project = formatted({ ".prettierrc": PLUGINS });
  prettify(project);
  expect((await project.analyse()).messages).toEqual([
    expect.stringContaining("@secret"),
    expect.stringContaining("MODE=dev"),
  ]);
});

test.each([
  ["a plugin's name", true, { ".prettierrc": PLUGINS }],
  [
    "an imported plugin",
    true,
    {
      "prettier.config.js":
        'import * as p from "prettier-plugin-jsdoc"; export default { plugins: [p] }',
    },
  ],
  [
    "an override that adds it",
    true,
    { ".prettierrc": { overrides: [{ files: "config.ts", options: PLUGINS }] } },
  ],
  [
    "an ignore file that prettier does not read",
    true,
    { ".prettierrc": PLUGINS, "src/.prettierignore": "config.ts" },
  ],
  ["an override that drops it", false, { ".prettierrc": OFF }],
  [".prettierignore", false, { ".prettierrc": PLUGINS, ".prettierignore": "src/conf*.ts" }],
  [
    "another plugin",
    false,
    {
      ".prettierrc": { plugins: ["./jsdoc/sort.js"] },
      "jsdoc/sort.js": "export const options = {};",
    },
  ],
])("with %s, there is a warning just if prettier rewrites the source", (_, rewrites, files) => {
  const project = formatted(files);
  const { status, stderr } = project.run("src/config.ts", SLIM);
  expect([status, stderr]).toEqual([
    0,
    rewrites ? expect.stringMatching(/^src\/config.ts: warning: .*"plugins": \[\].*\n$/) : "",
  ]);
  prettify(project);
  expect(project.read("src/config.ts") !== FRAGILE).toBe(rewrites);
});

test("a file that a config's tags come from counts, and the cache sees the ignore file", () => {
  const project = formatted({
    "src/config.ts":
      'import type { Config as Db } from "./db.js";\nexport interface Config { db: Db }',
    "src/db.ts": FRAGILE.replace("MODE", "DB_MODE"),
    ".prettierrc": OFF,
    ".prettierignore": "src/db.ts",
  });
  project.generate(SLIM);
  project.write(".prettierignore", "");
  expect(project.run("src/config.ts", SLIM).stderr).toMatch(/^src\/db.ts: warning: /);
});

test("a broken set-up is only a note where prettier ignores the output", () => {
  const project = new Project({ "src/config.ts": FRAGILE, ".prettierrc": { plugins: ["absent"] } });
  expect(project.run("src/config.ts").stderr).toMatch(/^warning: .*\.prettierignore/);
  project.write(".prettierignore", "*.gen.ts\nenvgen.runtime.ts");
  expect(project.run("src/config.ts", "--strict")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^note: a prettier plugin failed/),
  });
});
