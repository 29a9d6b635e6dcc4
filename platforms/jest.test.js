import { expect, test } from "vitest";
import { createProject } from "./support/project.js";
import { MODES } from "./support/tools.js";

const JEST = "../node_modules/jest/bin/jest.js";

test.each(MODES)("ts-jest runs tests of a loader with runtime %s", async (mode) => {
  const project = await createProject(["service", "jest"], mode);
  const { stdout } = await project.run([
    JEST,
    "--json",
    `--cacheDirectory=${project.path(".jest")}`,
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ numTotalTests: 3, numPassedTests: 3 });
});
