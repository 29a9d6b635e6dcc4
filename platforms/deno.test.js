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

  test("passes deno check", async () => {
    const { stderr } = await project.run([DENO, "check", "src/main.ts"]);
    expect(stderr).toMatch(/^Check .*src\/main\.ts\n$/);
  });
});
