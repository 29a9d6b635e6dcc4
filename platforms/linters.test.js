// The recipes of docs/linters.md, and the limits that it names, on a config that has every tag.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { installProject } from "./support/project.js";
import { tool } from "./support/tools.js";

const CONFIG = "src/config.ts";

/** Each tag on a line of its own, under the description. */
const spread = (source) =>
  source.replace(/^( *)\/\*\* (.*) \*\/$/gm, (_, indent, text) =>
    ["/**", ...text.split(/ (?=@)/).map((line) => ` * ${line}`), " */"]
      .map((line) => indent + line)
      .join("\n"),
  );

const STYLES = { "on one line": (source) => source, "on a line each": spread };

/** The loaders are generated, as the tools meet those too. */
async function taggedProject(recipes, style = STYLES["on one line"]) {
  const project = await installProject(["tagged", ...recipes], "copy");
  project.write(CONFIG, style(project.read(CONFIG)));
  await project.envgen("--strict");
  return project;
}

function addProperties(project, comments, style = STYLES["on one line"]) {
  const members = comments.map((text, at) => `  /** ${text} */\n  added${at}: string;\n`);
  const added = style(`export interface Added {\n${members.join("")}}\n`);
  project.write(CONFIG, `${project.read(CONFIG)}\n${added}`);
}

async function eslint(project, ...args) {
  const command = [tool(".bin/eslint"), "--format=json", ...args, "src"];
  const { stdout, stderr } = await project.attempt(command);
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ messages }) =>
    messages.map(({ ruleId, message }) => `${ruleId} ${message}`),
  );
}

async function typedoc(project) {
  const flags = ["--json", "api.json", "--disableSources", "--skipErrorChecking"];
  const { stdout, stderr } = await project.run([tool(".bin/typedoc"), CONFIG, ...flags]);
  return `${stdout}${stderr}`.match(/(?<=\[warning\] )(?!Found \d).*/g) ?? [];
}

function withPresetAlone(project) {
  project.replace("eslint.config.js", '"src/config.ts"', '"src/another.ts"');
}

const withoutTsdocJson = (project) => fs.rmSync(project.path("tsdoc.json"));

describe.each([
  ["eslint-plugin-jsdoc", "lint-jsdoc", eslint, withPresetAlone],
  ["eslint-plugin-tsdoc", "lint-tsdoc", eslint, withoutTsdocJson],
  ["TypeDoc", "typedoc", typedoc, withoutTsdocJson],
])("%s", (_, recipe, warnings, dropRecipe) => {
  test.for(Object.keys(STYLES))("knows envgen's tags %s, and no others", async (name) => {
    const project = await taggedProject([recipe], STYLES[name]);
    expect(await warnings(project)).toEqual([]);

    addProperties(project, ["Text. @nonsense"], STYLES[name]);
    expect(await warnings(project)).toEqual([expect.stringContaining("nonsense")]);

    dropRecipe(project);
    expect((await warnings(project)).length).toBeGreaterThan(24);
  });
});

test("the fixes of eslint-plugin-jsdoc cut tags, unless the recipe is followed", async () => {
  const project = await taggedProject(["lint-jsdoc"]);
  const source = project.read(CONFIG);
  await eslint(project, "--fix");
  expect(project.read(CONFIG)).toBe(source);
  await project.envgen("--check");

  withPresetAlone(project);
  await eslint(project, "--fix");
  expect(project.read(CONFIG)).toContain("@default 0 3 */");
  expect(project.read(CONFIG)).not.toContain("@defaultFrom");
});

test.for([
  ["eslint-plugin-jsdoc", "lint-jsdoc", eslint, ["@daily"]],
  [
    "eslint-plugin-tsdoc",
    "lint-tsdoc",
    eslint,
    ["@daily", "a@b.test", "{a", "a}", "a<b", "a>b", "\\d"],
  ],
  ["TypeDoc", "typedoc", typedoc, ["@daily"]],
])("%s takes an awkward value only in backticks", async ([, recipe, warnings, values]) => {
  const project = await taggedProject([recipe]);
  const defaults = (quote) => values.map((value) => `@default ${quote}${value}${quote}`);
  addProperties(project, defaults(""));
  expect(await warnings(project)).toHaveLength(values.length);

  const quoted = await taggedProject([recipe]);
  addProperties(quoted, defaults("`"));
  expect(await warnings(quoted)).toEqual([]);
});

test("TypeDoc keeps its own tags, and shows a value under its tag", async () => {
  const project = await taggedProject(["typedoc"]);
  addProperties(project, ["@category Network"]);
  expect(await typedoc(project)).toEqual([]);
  const named = (parent, name) => parent.children.find((child) => child.name === name);
  const config = named(JSON.parse(project.read("api.json")), "Config");
  expect(named(config, "port").comment).toMatchObject({
    summary: [{ text: "Port." }],
    blockTags: [{ tag: "@default" }, { tag: "@format", content: [{ text: "port" }] }, {}],
  });
  expect(config.comment.summary).toMatchObject([{ text: "The server's." }]);
  expect(named(config, "started")).toBeUndefined();
});

test("TypeDoc and eslint-plugin-tsdoc can share a tsdoc.json, but not TypeDoc's own", async () => {
  const project = await taggedProject(["lint-tsdoc", "typedoc-tsdoc"]);
  addProperties(project, ["@category Network"]);
  expect([await eslint(project), await typedoc(project)]).toEqual([[], []]);

  const clashing = await taggedProject(["lint-tsdoc", "typedoc"]);
  expect((await eslint(clashing)).join()).toContain("already defined using the name @default");
});
