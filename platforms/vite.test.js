import { expect, test } from "vitest";
import { bundleIn, foundIn, NODE_IMPORTS, open } from "./support/browser.js";
import { createProject, serve } from "./support/project.js";
import { MODES, TSC } from "./support/tools.js";

const VITE = "../node_modules/vite/bin/vite.js";
const VARIABLES = {
  VITE_API_URL: "https://api.example.com",
  VITE_BETA: "yes",
  VITE_OTHER: "not-in-the-config",
  DATABASE_URL: "postgres://app:hunter2@localhost/app",
};

test.each(MODES)("a Vite build with runtime %s loads in Chromium", async (mode) => {
  const project = await createProject(["vite"], mode);
  await project.run([TSC]);
  expect((await project.run([VITE, "build"], VARIABLES)).stderr).toBe("");

  const unwanted = ["hunter2", VARIABLES.VITE_OTHER, ...NODE_IMPORTS];
  const found = foundIn(bundleIn(project.path("dist")), [VARIABLES.VITE_API_URL, ...unwanted]);
  expect(found).toEqual([VARIABLES.VITE_API_URL]);

  const page = await open(await serve(project, [VITE, "preview", "--host=127.0.0.1", "--port=0"]));
  expect(JSON.parse(await page.textContent("body"))).toEqual({
    host: "api.example.com",
    pageSize: 20,
    beta: true,
  });
});
