import { describe, expect, test } from "vitest";
import { bundleIn, foundIn, NODE_IMPORTS, open } from "./support/browser.js";
import { Folder } from "./support/folder.js";
import {
  editLater,
  eventually,
  expectMode,
  installProject,
  startServer,
} from "./support/project.js";
import { TSC } from "./support/tools.js";

const NEXT = "../node_modules/next/dist/bin/next";
const ADDRESS = ["--hostname=127.0.0.1", "--port=0"];
const PUBLIC = { NEXT_PUBLIC_API_URL: "https://api.example.com" };
const SECRETS = ["hunter2", "not-a-real-key"];
const deployment = (name) => ({
  DATABASE_URL: `postgres://app:hunter2@${name}/app`,
  SIGNING_KEY: "signing.key",
  BANNER: `</script> ${name}`,
  SUPPORT_URL: `https://${name}.example.com/`,
});

async function install(names, mode) {
  const project = await installProject(names, mode);
  project.write("signing.key", "not-a-real-key");
  return project;
}

/** React marks each element that it has taken over. */
async function untilHydrated(page, selector) {
  const isMarked = (element) => Object.keys(element).some((key) => key.startsWith("__reactFiber"));
  await eventually(() => page.locator(selector).evaluate(isMarked)).toBe(true);
}

// A build is slow, so each bundler takes one runtime mode.
describe.each([
  ["--turbopack", "package"],
  ["--webpack", "copy"],
])("next build %s with runtime %s", (bundler, mode) => {
  test("needs no server variable, and serves two deployments", async () => {
    const project = await install(["next", "next-runtime", "next-pages"], mode);
    project.write(".env", "NEXT_PUBLIC_PAGE_SIZE=\n");
    project.replace("next.config.ts", "{ cache", '{ env: { RELEASE: "r7" }, cache');
    project.replace("src/client-config.ts", "\n}", "\n  /** @absolute */\n  release: string;\n}");
    project.replace("src/app/settings.tsx", "<p>", "<p title={loadClientConfig().release}>");
    if (mode === "copy")
      project.replace("src/app/layout.tsx", "@envgen/runtime", "../envgen.runtime");
    const { stdout, stderr } = await project.run([NEXT, "build", bundler], PUBLIC);
    expect(stderr).toBe("");
    expect(stdout.match(/wrote src\/client-config.gen.ts/g)).toHaveLength(1);
    expectMode(project, mode);
    await project.run([TSC]);

    const wanted = PUBLIC.NEXT_PUBLIC_API_URL;
    const unwanted = [...SECRETS, "DATABASE_URL", ...NODE_IMPORTS];
    expect(foundIn(bundleIn(project.path(".next/static")), [wanted, ...unwanted])).toEqual([
      wanted,
    ]);

    for (const name of ["staging", "live"]) {
      // Both public variables must come from the build: one is not set here, and one was empty there.
      const { url, stop } = await startServer(project, [NEXT, "start", ...ADDRESS], {
        ...deployment(name),
        NEXT_PUBLIC_PAGE_SIZE: "50",
      });
      // A failed hydration is an uncaught error, which fails the test.
      const page = await open(url);
      await untilHydrated(page, "p");
      await untilHydrated(page, "a");
      expect(await page.textContent("p")).toBe("20 items from api.example.com");
      expect(await page.getAttribute("p", "title")).toBe("r7");
      expect(await page.textContent("h1")).toBe(`Database on ${name}`);
      expect(await page.textContent("a")).toBe(`</script> ${name}`);
      expect(await page.getAttribute("a", "href")).toBe(`https://${name}.example.com/`);
      expect(foundIn(await page.content(), SECRETS)).toEqual([]);

      // The server sends these pages without the layout, and the browser renders it.
      for (const [route, text] of [
        ["gone", "No such page"],
        ["broken", "Something broke"],
        ["unknown", "No such page"],
      ]) {
        await page.goto(`${url}/${route}`);
        await eventually(() => page.innerText("body")).toBe(`</script> ${name}\n${text}`);
      }

      await page.goto(`${url}/status`);
      await untilHydrated(page, "h1");
      expect(await page.textContent("h1")).toBe(`Database on ${name}`);
      expect(foundIn(await page.content(), SECRETS)).toEqual([]);
      await page.close();
      await stop();
    }
  });

  test("fails on a missing browser variable, from another folder too", async () => {
    const project = await install(["next"], mode);
    const command = ["node_modules/next/dist/bin/next", "build", project.root, bundler];
    const { status, stderr } = await new Folder(project.path("..")).attempt(command);
    expect(stderr).toMatch(/Invalid environment:\n +NEXT_PUBLIC_API_URL +not set/);
    expect(status).toBe(1);
  });

  test("fails on a @serverOnly loader in a client component", async () => {
    const project = await install(["next"], mode);
    project.write(".env.production", "NEXT_PUBLIC_API_URL=https://api.example.com");
    project.write(
      "src/app/settings.tsx",
      `"use client";
      import { loadServerConfig } from "../server-config.gen";
      export const Settings = () => <p>{loadServerConfig().signingKey}</p>;`,
    );
    const { status, stdout, stderr } = await project.attempt([NEXT, "build", bundler]);
    expect(stdout + stderr).toMatch(/server-config\.gen\.ts[^]*server-only/);
    expect(status).toBe(1);
  });
});

test("next dev generates after each edit, and outlives a mistake", async () => {
  const project = await install(["next", "next-runtime"], "package");
  const variables = { ...PUBLIC, ...deployment("dev") };
  const { url, output } = await startServer(project, [NEXT, "dev", ...ADDRESS], variables);
  const edit = (before, after) => editLater(project, "src/client-config.ts", before, after);
  // The first request compiles the page, which can take longer than a browser waits.
  await eventually(async () => (await fetch(url)).status).toBe(200);
  const page = await open(url);
  const settings = () => page.textContent("main p").catch(() => "");
  await eventually(settings).toContain("20 items");

  await edit("@default 20", "@defualt 20");
  await eventually(output).toContain("src/client-config.ts:4:7: error:");
  await edit("@defualt 20", "@default 35");
  await eventually(settings).toContain("35 items");
  await page.goto(`${url}/gone`, { timeout: 90_000 });
  await eventually(() => page.innerText("body")).toContain("</script> dev\nNo such page");
  expect(output().match(/wrote src\/client-config.gen.ts/g)).toHaveLength(2);
});

test("next typegen generates, and needs no variable", async () => {
  const project = await install(["next"], "package");
  await project.run([NEXT, "typegen"]);
  await project.run([TSC]);
});
