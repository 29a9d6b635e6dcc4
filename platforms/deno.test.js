import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { expectMode, installProject } from "./support/project.js";
import { expectLoads, expectRefuses, VARIABLES } from "./support/service.js";
import { MODES, tool } from "./support/tools.js";

const DENO = tool("@deno/linux-x64-glibc/deno");
const START = [DENO, "task", "--quiet", "start"];

describe.each(MODES)("Deno with runtime %s", (mode) => {
  let project;
  beforeAll(async () => {
    project = await installProject(["service", "no-build", "deno"], mode);
    // A Deno project has no tsconfig, and envgen would find its import style there.
    fs.rmSync(project.path("tsconfig.json"));
    await project.envgen();
    expectMode(project, mode);
  });

  test("loads with permission for the config's variables alone", () => expectLoads(project, START));

  test("lists the problems with no more permission", () => expectRefuses(project, START));

  test("does not take a variable that it may not read for unset", async () => {
    const command = [DENO, "run", "--no-prompt", "--allow-env=PORT", "src/main.ts"];
    const { status, stderr } = await project.attempt(command, VARIABLES);
    expect(stderr).toContain('Requires env access to "DATABASE_URL"');
    expect(status).toBe(1);
  });

  test("names the permission that a list or record of objects needs", async () => {
    project.write(
      "src/sets.ts",
      "export interface Sets { shards: { name: string }[]; disks: Record<string, { path: string }> }",
    );
    project.write(
      "src/print.ts",
      'import { loadSets } from "./sets.gen.ts";\nconsole.log(JSON.stringify(loadSets()));',
    );
    await project.envgen("src/sets.ts");
    const variables = { SHARDS_0_NAME: "a", DISKS_EU_PATH: "/" };
    const run = (flag) =>
      project.run([DENO, "run", "--no-prompt", flag, "src/print.ts"], variables);

    const listed = await run("--allow-env=SHARDS,SHARDS_0_NAME,DISKS_EU_PATH");
    expect(JSON.parse(listed.stdout)).toEqual({ shards: [{ name: "a" }], disks: {} });
    expect(listed.stderr).toMatch(/SHARDS_1_ .*--allow-env=SHARDS_\*/);
    expect(listed.stderr).toMatch(/DISKS_<KEY> .*--allow-env with no list/);
    expect((await run("--allow-env=SHARDS,SHARDS_*")).stderr).not.toContain("SHARDS");
    expect(await run("--allow-env")).toMatchObject({
      stdout: '{"shards":[{"name":"a"}],"disks":{"eu":{"path":"/"}}}\n',
      stderr: "",
    });
  });

  test("passes deno check", async () => {
    const { stderr } = await project.run([DENO, "check", "src/main.ts"]);
    expect(stderr).toMatch(/^Check .*src\/main\.ts\n$/);
  });
});
