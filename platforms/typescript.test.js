import { beforeAll, describe, expect, test } from "vitest";
import { FIXTURES, generatedFixtures } from "./support/fixtures.js";
import { createProject } from "./support/project.js";
import { ALL_MODES, MODES, tool, TYPESCRIPTS } from "./support/tools.js";

const VERSIONS = Object.keys(TYPESCRIPTS).sort();

const ESLINT = `import tseslint from "typescript-eslint";
export default [
  ...tseslint.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
];`;

describe.each(ALL_MODES)("with runtime %s, the loaders of every fixture", (mode) => {
  let project, loaders, outputs;
  beforeAll(async () => {
    ({ project, loaders } = await generatedFixtures(mode));
    const copies = loaders.map((loader) => loader.replace(/[^/]*$/, "envgen.runtime.ts"));
    outputs = [...loaders, ...new Set(copies.filter((copy) => project.has(copy)))];
  });

  test.each(VERSIONS)("compile under TypeScript %s", async (version) => {
    const roots = ["fixtures", ...FIXTURES].filter((root) => project.has(`${root}/tsconfig.json`));
    const compiled = [];
    for (const root of roots) {
      const { stdout } = await project.run([TYPESCRIPTS[version], "-p", root, "--listFiles"]);
      compiled.push(...stdout.split("\n"));
    }
    expect(loaders.filter((loader) => !compiled.includes(project.path(loader)))).toEqual([]);
  });

  test("pass typescript-eslint's strictTypeChecked", async () => {
    project.write("eslint.config.mjs", ESLINT);
    const { stdout, status } = await project.attempt([
      tool("eslint/bin/eslint.js"),
      "--max-warnings=0",
      ...outputs,
    ]);
    expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
  });

  test("pass biome ci", async () => {
    const { stdout, stderr } = await project.run([
      tool("@biomejs/biome/bin/biome"),
      "ci",
      "--error-on-warnings",
      ...outputs,
    ]);
    expect(stdout + stderr).toContain(`Checked ${outputs.length} files`);
  });
});

describe.each(MODES)("with runtime %s", (mode) => {
  describe.each(VERSIONS)("under TypeScript %s", (version) => {
    test("a loader compiles until it is stale", async () => {
      // This project has no skipLibCheck and no @types, so the runtime's own types are checked too.
      const project = await createProject(["service"], mode);
      const tsc = [TYPESCRIPTS[version], "--noEmit", "--skipDefaultLibCheck"];
      expect((await project.run([tsc[0], "--version"])).stdout).toContain(`Version ${version}.`);
      await project.run(tsc);

      const source = project.read("src/config.ts");
      for (const [before, after] of [
        ["port: number;", "port: number; region: string;"],
        ["ttl: number;", "ttl: string;"],
      ]) {
        project.write("src/config.ts", source);
        project.replace("src/config.ts", before, after);
        const { stdout } = await project.attempt(tsc);
        expect(stdout, after).toMatch(/^src\/config\.gen\.ts\(\d+,\d+\): error TS/m);
      }
    });
  });
});
