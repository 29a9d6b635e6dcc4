import { describe, expect, test } from "vitest";
import { withValue } from "../../src/tools/init/edit-json.js";
import { Project, SMALL } from "../project.js";

const ENVGEN = { files: ["src/config.ts"], runtime: "slim", helper: ["loadOrExit"] };
const withPackage = (manifest, files) =>
  new Project({ ".env": "PORT=8080\n", "package.json": manifest, ...files });
const manifestOf = (project, folder = ".") => JSON.parse(project.read(`${folder}/package.json`));
const linesOf = (stdout) => stdout.match(/^ {2}\S.*/gm).join("\n");

function setUp(project, ...flags) {
  const result = project.run("init", "--setup", ...flags);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  return result.stdout;
}

test("one command goes from a .env file to lines that compile and load it", () => {
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [] };
  const project = withPackage(
    { type: "module", scripts: { build: "tsc" } },
    { "tsconfig.json": { compilerOptions } },
  );
  const stdout = setUp(project);
  expect(stdout).toMatch(
    /^wrote src.config.ts .*\nadded envgen to package.json\nwrote src.config.gen.ts\nwrote src.envgen.runtime.ts\n\n/,
  );
  expect(manifestOf(project)).toEqual({
    type: "module",
    scripts: { build: "tsc", prebuild: "envgen" },
    envgen: ENVGEN,
  });
  expect(project.run("--check").status).toBe(0);
  project.write("src/main.ts", linesOf(stdout));
  expect(project.tsc()).toBe("");
  expect(project.execute(`${linesOf(stdout)}console.log(config.port)`).stdout).toBe("8080\n");
});

test("plain init leaves package.json alone", () => {
  const project = withPackage("{}");
  expect([project.run("init").status, project.read("package.json")]).toEqual([0, "{}"]);
});

test.each([
  ["rimraf dist", "envgen && rimraf dist"],
  ["envgen lib/other.ts", "envgen && envgen lib/other.ts"],
  ["node envgen-extra.js", "envgen && node envgen-extra.js"],
  ["rimraf dist && npx envgen --quiet", "rimraf dist && npx envgen --quiet"],
  ["envgen --check", "envgen --check"],
])("the prebuild %j becomes %j", (before, after) => {
  const project = withPackage({ scripts: { prebuild: before } });
  setUp(project);
  expect(manifestOf(project).scripts.prebuild).toBe(after);
});

test("the options that are there stay, and apply", () => {
  const envgen = { files: "src/job.ts", type: "Job", helper: ["usage"], outDir: "gen" };
  const project = withPackage({ envgen }, { "src/job.ts": SMALL.replace("Config", "Job") });
  expect(setUp(project)).toContain('import { configSchema } from "../gen/config.gen.js";');
  expect(manifestOf(project).envgen).toEqual({
    files: ["src/job.ts", "src/config.ts"],
    type: ["Job", "Config"],
    helper: ["usage", "loadOrExit"],
    outDir: "gen",
    runtime: "slim",
  });
});

test("a project with the runtime package gets no copy, and a glob that matches is enough", () => {
  const envgen = { files: ["src/*.ts"] };
  const project = withPackage({ dependencies: { "@envgen/runtime": "*" }, envgen });
  expect(setUp(project)).toContain('import { loadOrExit } from "@envgen/runtime";');
  expect([manifestOf(project).envgen, project.exists("src/envgen.runtime.ts")]).toEqual([
    envgen,
    false,
  ]);
});

test("a full copy that is in use is not cut", () => {
  const project = withPackage({}, { "lib/job.ts": SMALL.replace("Config", "Job") });
  project.run("lib/job.ts");
  setUp(project);
  expect(manifestOf(project).envgen).toEqual({ files: ["src/config.ts"] });
});

test("in a workspace, the package that holds the source is set up", () => {
  const project = withPackage("{}", { "api/package.json": { packageManager: "yarn@4.1.0" } });
  expect(setUp(project, "--out", "api/env.ts")).toContain('Yarn skips "prebuild"');
  expect([project.read("package.json"), manifestOf(project, "api").envgen]).toEqual([
    "{}",
    { ...ENVGEN, files: ["env.ts"] },
  ]);
});

test.each([
  [undefined, {}, 2, 'run "npm init -y" first'],
  ["{ broken", {}, 2, "package.json is not valid JSON"],
  ['{ "scripts": [] }', {}, 2, '"scripts" in package.json must be an object'],
  ['{ "envgen": { "file": "a.ts" } }', {}, 2, "did you mean files?"],
  [
    "{}",
    { "src/config.ts": SMALL },
    1,
    'put "envgen": { "files": ["src/config.ts"] } in package.json',
  ],
])("with the package.json %j and %j, nothing changes", (manifest, files, status, message) => {
  const project = withPackage(manifest ?? "", files);
  if (!manifest) project.remove("package.json");
  const before = project.list();
  expect(project.run("init", "--setup")).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(project.list()).toEqual(before);
  if (manifest) expect(project.read("package.json")).toBe(manifest);
});

test("a file in the loader's way is kept, and a plain run finishes the job", () => {
  const project = withPackage({}, { "src/config.gen.ts": "mine" });
  expect(project.run("init", "--setup")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/did not write this file[^]*then run npx envgen/),
  });
  expect(project.read("src/config.gen.ts")).toBe("mine");
  project.remove("src/config.gen.ts");
  expect(project.run().status).toBe(0);
});

describe("the layout of package.json", () => {
  test("keeps its mark, tabs, CRLF, numbers and missing last line end", () => {
    const project = withPackage('\ufeff{\r\n\t"n": 1.0,\r\n\t"os": [ "\\u006cinux" ]\r\n}');
    setUp(project);
    expect(project.read("package.json").split("\r\n")).toEqual([
      "\ufeff{",
      '\t"n": 1.0,',
      '\t"os": [ "\\u006cinux" ],',
      '\t"scripts": {',
      '\t\t"prebuild": "envgen"',
      "\t},",
      '\t"envgen": {',
      '\t\t"files": ["src/config.ts"],',
      '\t\t"runtime": "slim",',
      '\t\t"helper": ["loadOrExit"]',
      "\t}",
      "}",
    ]);
  });

  test.each([
    ["{}\n", '{\n  "a": {\n    "b": ["x", "y"]\n  }\n}\n'],
    ['{"c":1}', '{"c":1, "a": { "b": ["x", "y"] }}'],
    ['{\n    "a": {}\n}', '{\n    "a": {\n        "b": ["x", "y"]\n    }\n}'],
    ['{\n  "a": null\n}', '{\n  "a": {\n    "b": ["x", "y"]\n  }\n}'],
    ['{\n  "a": { "c": 1 }\n}', '{\n  "a": { "c": 1, "b": ["x", "y"] }\n}'],
    ['{ "a": { "b": [\n   "x"\n] } }', '{ "a": { "b": [\n   "x",\n   "y"\n] } }'],
    ['{ "a": 1, "a": { "b": "x" } }', '{ "a": 1, "a": { "b": ["x", "y"] } }'],
  ])("%j becomes %j", (before, after) => {
    expect(withValue(before, ["a", "b"], ["x", "y"])).toBe(after);
  });
});
