import { test } from "vitest";
import { createProject } from "./support/project.js";
import { expectLoads, expectRefuses } from "./support/service.js";
import { MODES, tool } from "./support/tools.js";

const START = [tool("@oven/bun-linux-x64/bin/bun"), "--no-install", "src/main.ts"];

test.each(MODES)("Bun runs a loader with runtime %s", async (mode) => {
  const project = await createProject(["service"], mode);
  await expectLoads(project, START);
  await expectRefuses(project, START);
});
