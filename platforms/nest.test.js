import { expect, test } from "vitest";
import { createProject } from "./support/project.js";
import { VARIABLES } from "./support/service.js";
import { MODES, node, TSC } from "./support/tools.js";

const START = [node(24), "dist/main.js"];

test.each(MODES)("NestJS's ConfigModule takes a loader with runtime %s", async (mode) => {
  const project = await createProject(["service", "nest"], mode);
  await project.run([TSC]);

  const refused = await project.attempt(START);
  expect(refused.stderr).toMatch(/DATABASE_URL .*not set/);
  expect(refused.status).toBe(1);

  // ConfigModule reads this file before it calls the loader.
  const lines = Object.entries(VARIABLES).map(([name, value]) => `${name}=${value}\n`);
  project.write(".env", lines.join(""));
  expect(JSON.parse((await project.run(START)).stdout)).toEqual({ ttl: 90_000 });
});
