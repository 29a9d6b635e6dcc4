import { expect, test } from "vitest";
import { installProject } from "./support/project.js";
import { expectLoads, expectRefuses } from "./support/service.js";

const COMPILE = `const fs = require("node:fs");
const presets = [["@babel/preset-env", { modules: false, targets: process.argv[2] }], "@babel/preset-typescript"];
for (const name of fs.readdirSync("src").filter((file) => file.endsWith(".ts"))) {
  const { code } = require("@babel/core").transformFileSync("src/" + name, { presets });
  fs.writeFileSync("src/" + name.replace(/ts$/, "js"), code);
}`;

test.each([
  ["copy", "node 20"],
  ["slim", "ie 11"],
])("a %s runtime runs after Babel's usual presets, for %s", async (mode, targets) => {
  const project = await installProject(["service"], "copy");
  await project.envgen("--runtime", mode);
  project.write("compile.cjs", COMPILE);
  expect((await project.run(["node", "compile.cjs", targets])).stderr).not.toContain("Error");
  await expectLoads(project, ["node", "src/main.js"]);
  await expectRefuses(project, ["node", "src/main.js"]);
});
