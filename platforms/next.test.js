import { expect, test } from "vitest";
import { bundleIn, foundIn, NODE_IMPORTS, open } from "./support/browser.js";
import { createProject, serve } from "./support/project.js";
import { MODES } from "./support/tools.js";

const NEXT = "../node_modules/next/dist/bin/next";
const PUBLIC = { NEXT_PUBLIC_API_URL: "https://api.example.com" };
const server = (host) => ({
  DATABASE_URL: `postgres://app:hunter2@${host}/app`,
  SIGNING_KEY: "signing.key",
});

test.each(MODES)("Next.js with runtime %s keeps server and client apart", async (mode) => {
  const project = await createProject(["next"], mode);
  project.write("signing.key", "not-a-real-key");
  const { stderr } = await project.run([NEXT, "build"], { ...PUBLIC, ...server("build-host") });
  expect(stderr).toBe("");

  const secrets = ["hunter2", "not-a-real-key"];
  const wanted = PUBLIC.NEXT_PUBLIC_API_URL;
  const unwanted = [...secrets, "build-host", "DATABASE_URL", ...NODE_IMPORTS];
  expect(foundIn(bundleIn(project.path(".next/static")), [wanted, ...unwanted])).toEqual([wanted]);

  // The public variable is not set here: its value must come from the build.
  const start = [NEXT, "start", "--hostname=127.0.0.1", "--port=0"];
  const page = await open(await serve(project, start, server("run-host")));
  expect(await page.textContent("h1")).toBe("Database on run-host");
  expect(await page.textContent("#browser")).toBe("20 items from api.example.com");
  expect(foundIn(await page.content(), secrets)).toEqual([]);
});
