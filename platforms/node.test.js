import { beforeAll, describe, expect, test } from "vitest";
import { createProject } from "./support/project.js";
import { expectLoads, expectRefuses } from "./support/service.js";
import { MODES, node, NODES, TSC } from "./support/tools.js";

describe.each(MODES)("runtime %s", (mode) => {
  describe.each([
    ["ES modules", ["service"], "import {"],
    ["CommonJS", ["service", "commonjs"], "require("],
  ])("%s", (_, names, syntax) => {
    let project;
    beforeAll(async () => {
      project = await createProject(names, mode);
      await project.run([TSC]);
      expect(project.read("dist/config.gen.js")).toContain(syntax);
    });

    test.each(NODES)("on Node %i", async (major) => {
      await expectLoads(project, [node(major), "dist/main.js"]);
      await expectRefuses(project, [node(major), "dist/main.js"]);
    });
  });

  test("Node 24 runs the .ts files", async () => {
    const project = await createProject(["service", "no-build"], mode);
    await project.run([TSC]);
    await expectLoads(project, [node(24), "src/main.ts"]);
    await expectRefuses(project, [node(24), "src/main.ts"]);
  });
});
