import { describe, expect, inject, test } from "vitest";
import { Folder } from "./support/folder.js";
import { expectManual, MANUAL } from "./support/manual.js";
import { expectTyped } from "./support/plugin-types.js";
import { copyProject, installProject } from "./support/project.js";
import { REPOSITORY, tool, TSC } from "./support/tools.js";

const tarballs = inject("tarballs");
const entryFiles = (name) => ["cjs", "d.cts", "d.ts", "js"].map((ending) => `${name}.${ending}`);
const BUILT = {
  cli: [
    "envgen.cjs",
    "audit.cjs",
    "from-code.cjs",
    "lsp.cjs",
    "main.cjs",
    ...entryFiles("next"),
    "plugin-options.d.cts",
    "plugin-work.cjs",
    "runtime-parts.json",
    "runtime.ts.txt",
    ...entryFiles("tags"),
    ...entryFiles("vite"),
  ],
  runtime: [
    ...["core", "dotenv", "extra", "index", "rules"].flatMap(entryFiles),
    "shared.cjs",
    "shared.js",
  ],
};

async function unpack(name) {
  const folder = copyProject([]);
  const { stdout } = await folder.run(["tar", "-xvf", tarballs[name], "--strip-components=1"]);
  return { folder, files: stdout.trim().replaceAll("package/", "").split("\n") };
}

describe.each(Object.keys(BUILT))("the tarball of packages/%s", (name) => {
  test("holds its build, docs and licence, and nothing else", async () => {
    const { folder, files } = await unpack(name);
    const built = BUILT[name].map((file) => `dist/${file}`);
    const docs = name === "cli" ? [...MANUAL, "docs/editor.png", "tsdoc.json"] : ["README.md"];
    expect(files.sort()).toEqual(["LICENSE", ...docs, ...built, "package.json"].sort());
    expect(folder.read("LICENSE")).toBe(new Folder(REPOSITORY).read("LICENSE"));
    expect(folder.read("README.md")).toContain(`# ${JSON.parse(folder.read("package.json")).name}`);
  });

  test("passes publint", async () => {
    const { stdout } = await copyProject([]).run([
      tool(".bin/publint"),
      tarballs[name],
      "--strict",
    ]);
    expect(stdout).toContain("All good!");
  });
});

test("no link of the shipped manual is dead", async () => {
  expectManual((await unpack("cli")).folder.root);
});

test("the types of the plugins and the tags are right in every module resolution", async () => {
  const command = [tool(".bin/attw"), tarballs.cli, "--entrypoints", "vite", "next", "tags"];
  expect((await copyProject([]).run(command)).stdout).toContain("No problems found");
});

test("the plugins take their peers' types", async () => {
  await expectTyped(await installProject([], "copy"), "with peers");
});

test("the runtime's types are right in every module resolution", async () => {
  const { stdout } = await copyProject([]).run([tool(".bin/attw"), tarballs.runtime]);
  expect(stdout).toContain("No problems found");
});

test("the runtime is unminified, with no dependencies and no side effects", async () => {
  const { folder } = await unpack("runtime");
  const { sideEffects, dependencies = {} } = JSON.parse(folder.read("package.json"));
  expect({ sideEffects, dependencies }).toEqual({ sideEffects: false, dependencies: {} });
  for (const file of ["dist/core.js", "dist/core.cjs"])
    expect(folder.read(file)).toMatch(/^function load\(schema, options\) \{$/m);
});

test("the ES module, the CommonJS build and the copy share their exports and errors", async () => {
  const project = await installProject(["service", "runtimes"], "package");
  await project.envgen("--runtime", "copy");
  await project.run([TSC]);
  const { classes, exports, takers } = JSON.parse(
    (await project.run(["node", "compare.js"])).stdout,
  );
  const all = ["esm", "cjs", "copy"];
  expect(classes).toBe(3);
  expect(takers).toEqual({ esm: all, cjs: all, copy: all, plain: [] });
  expect(exports).toEqual([exports[0], exports[0], exports[0]]);
});
