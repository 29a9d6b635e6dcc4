import fs from "node:fs";
import { expect, test } from "vitest";
import { bodyOf, bundleIn, foundIn, NODE_IMPORTS, open, overlayOf } from "./support/browser.js";
import { Folder } from "./support/folder.js";
import {
  copyProject,
  editLater,
  eventually,
  expectMode,
  installProject,
  serve,
  startServer,
} from "./support/project.js";
import { MODES, tool, TSC } from "./support/tools.js";

const VITE = "../node_modules/vite/bin/vite.js";
const ADDRESS = ["--host=127.0.0.1", "--port=0"];
const VARIABLES = {
  VITE_API_URL: "https://api.example.com",
  VITE_BETA: "yes",
  VITE_OTHER: "not-in-the-config",
  DATABASE_URL: "postgres://app:hunter2@localhost/app",
};

test.each(MODES)("a Vite build with runtime %s loads in Chromium", async (mode) => {
  const project = await installProject(["vite"], mode);
  expect((await project.run([VITE, "build"], VARIABLES)).stderr).toBe("");
  expectMode(project, mode);
  await project.run([TSC]);
  await project.envgen("--check");

  const unwanted = ["hunter2", VARIABLES.VITE_OTHER, ...NODE_IMPORTS];
  const found = foundIn(bundleIn(project.path("dist")), [VARIABLES.VITE_API_URL, ...unwanted]);
  expect(found).toEqual([VARIABLES.VITE_API_URL]);

  const page = await open(await serve(project, [VITE, "preview", ...ADDRESS]));
  expect(JSON.parse(await page.textContent("body"))).toEqual({
    host: "api.example.com",
    pageSize: 20,
    beta: true,
  });
});

test("vite dev follows edits, shows a mistake in the overlay, and recovers", async () => {
  const project = await installProject(["vite"], "copy");
  const { url, output } = await startServer(project, [VITE, ...ADDRESS], VARIABLES);
  const page = await open(url);
  const edit = (before, after) => editLater(project, "src/config.ts", before, after);
  await eventually(bodyOf(page)).toContain('"pageSize":20');

  await edit("@default 20", "@default 35");
  await eventually(bodyOf(page)).toContain('"pageSize":35');

  await edit("@default 35", "@defualt 35");
  await eventually(overlayOf(page)).toMatch(/src\/config.ts:4:7: error: .*@default/);
  expect(output()).toContain("src/config.ts:4:7: error:");
  await page.reload();
  await eventually(overlayOf(page)).toContain("@defualt");

  // This leaves the loader as it was, so Vite itself sees no change.
  await edit("@defualt", "@default");
  await eventually(overlayOf(page)).toBe("");
  await eventually(bodyOf(page)).toContain('"pageSize":35');
  expect(output().match(/wrote src\/config.gen.ts/g)).toHaveLength(2);
});

test("vite dev starts on a mistake, with no loader yet and from another folder", async () => {
  const project = await installProject(["vite"], "package");
  project.replace("src/config.ts", "@default 20", "@default many");
  const above = new Folder(project.path(".."));
  const command = ["node_modules/vite/bin/vite.js", project.root, ...ADDRESS];
  const { url, output } = await startServer(above, command, VARIABLES);
  await eventually(output).toContain("the default of pageSize is invalid");
  const page = await open(url);
  await eventually(overlayOf(page)).toContain("the default of pageSize is invalid");
  await editLater(project, "src/config.ts", "many", "5");
  await eventually(bodyOf(page)).toContain('"pageSize":5');
  expect(await overlayOf(page)()).toBe("");
});

test("vite build fails unless the browser's config loads from Vite's environment", async () => {
  const project = await installProject(["vite"], "copy");
  const variables = { VITE_API_URI: "https://api.example.com", VITE_PAGE_SIZE: "-1" };
  const { status, stderr } = await project.attempt([VITE, "build"], variables);
  expect(stderr).toContain("Invalid environment:");
  expect(stderr).toMatch(/VITE_API_URL +not set.*VITE_API_URI/);
  expect(stderr).toMatch(/VITE_PAGE_SIZE .*"-1"/);
  expect({ status, built: project.has("dist") }).toEqual({ status: 1, built: false });

  project.write(".env.staging", "VITE_API_URL=https://staging.example.com");
  expect((await project.attempt([VITE, "build"])).status).toBe(1);
  await project.run([VITE, "build", "--mode=staging"]);
});

async function withServerConfig() {
  const project = await installProject(["vite"], "copy");
  project.replace("package.json", "src/config.ts", "src/*config.ts");
  project.write(
    "src/db-config.ts",
    "export interface DbConfig {\n  /** @secret */\n  databaseUrl: URL;\n}",
  );
  project.write(
    "src/db.ts",
    'import { loadDbConfig } from "./db-config.gen";\nconsole.log(loadDbConfig().databaseUrl.host);',
  );
  return project;
}

test("a loader with a secret is for a server's build, and for no page or web worker", async () => {
  const project = await withServerConfig();
  await project.run([VITE, "build"], VARIABLES);
  await project.run([VITE, "build", "--ssr", "src/db.ts"], VARIABLES);
  expect((await project.run(["node", "dist/db.js"], VARIABLES)).stdout).toBe("localhost\n");

  for (const code of [
    'new Worker(new URL("./db.ts", import.meta.url), { type: "module" });',
    'import "./db";',
  ]) {
    project.write("src/main.ts", code);
    const { status, stderr } = await project.attempt([VITE, "build"], VARIABLES);
    expect(stderr).toContain(
      "src/db-config.gen.ts: error: browser code imports this loader (src/db.ts), but DbConfig has a secret",
    );
    expect(status).toBe(1);
  }

  const page = await open(await serve(project, [VITE, ...ADDRESS], VARIABLES));
  await eventually(overlayOf(page)).toContain("DbConfig has a secret");
});

test("Vitest generates first, may import a secret's loader, and stops on a mistake", async () => {
  const project = await withServerConfig();
  // As in a Next.js project, whose loader imports a module that only Next.js has.
  project.editJson("package.json", ({ dependencies }) => (dependencies.next = "*"));
  project.replace("src/db-config.ts", "export", "/** @serverOnly */\nexport");
  project.write(
    "src/db.test.ts",
    `import { expect, test } from "vitest";
    import { loadDbConfig } from "./db-config.gen";
    const source = { DATABASE_URL: "postgres://db/test" };
    test("loads", () => expect(loadDbConfig({ source }).databaseUrl.host).toBe("db"));`,
  );
  const vitest = ["../node_modules/vitest/vitest.mjs", "run"];
  const { stdout, stderr } = await project.run(vitest);
  expect(stdout).toContain("1 passed");
  expect(stderr).toBe("");

  project.replace("src/db-config.ts", "@secret", "@secrte");
  const failed = await project.attempt(vitest);
  expect(failed.stderr).toContain("src/db-config.ts:3:7: error:");
  expect(failed.status).toBe(1);
});

test("one static build takes its config from each container that starts", async () => {
  const project = await installProject(["static-site"], "package");
  expect((await project.run([VITE, "build"])).stderr).toBe("");
  await project.run([VITE, "build", "--ssr", "src/print-env.ts", "--outDir", "startup"]);
  await project.run([TSC]);

  // As in an image, there are no sources and no packages.
  const image = copyProject([]);
  for (const name of ["dist", "startup", "start.sh", "package.json"])
    fs.cpSync(project.path(name), image.path(name), { recursive: true });
  const start = ["./start.sh", tool("vite/bin/vite.js"), "preview", ...ADDRESS];
  for (const [variables, text] of [
    [{ API_URL: "https://staging.example.com" }, "Welcome from staging.example.com"],
    [{ API_URL: "https://example.com", BANNER: "Grüße <b>" }, "Grüße <b> from example.com"],
  ]) {
    const { url, stop } = await startServer(image, start, { ...VARIABLES, ...variables });
    expect(await (await open(url)).textContent("body")).toBe(text);
    expect(image.read("dist/env.js")).not.toContain("hunter2");
    await stop();
  }

  const { status, stderr } = await image.attempt(start);
  expect(stderr).toMatch(/API_URL +not set/);
  expect(status).toBe(1);
});
