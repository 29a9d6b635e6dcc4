// The recipes of docs/frameworks.md. Each page shows a server's value, and a button loads the browser's.
import { once } from "node:events";
import net from "node:net";
import { describe, expect, test } from "vitest";
import { bundleIn, foundIn, open } from "./support/browser.js";
import { editLater, eventually, installProject, startProgram } from "./support/project.js";
import { node } from "./support/tools.js";

const FRAMEWORKS = [
  {
    name: "sveltekit",
    cli: "vite/bin/vite.js",
    client: "src/client-config.ts",
    page: "src/routes/+page.svelte",
    server: "../server-config.gen",
    assets: "build/client",
    start: ["build/index.js"],
    hasPreview: true,
  },
  {
    name: "astro",
    cli: "astro/bin/astro.mjs",
    prefix: "PUBLIC",
    client: "src/client-config.ts",
    page: "src/pages/index.astro",
    server: "../server-config.gen",
    assets: "dist/client",
    start: ["dist/server/entry.mjs"],
  },
  {
    name: "react-router",
    cli: ".bin/react-router",
    client: "app/client-config.ts",
    page: "app/home.tsx",
    assets: "build/client",
    start: ["../node_modules/.bin/react-router-serve", "build/server/index.js"],
  },
  {
    name: "nuxt",
    cli: "nuxt/bin/nuxt.mjs",
    staging: "--dotenv=.env.staging",
    client: "app/client-config.ts",
    page: "app/app.vue",
    server: "../server/server-config.gen",
    assets: ".output/public",
    start: [".output/server/index.mjs"],
  },
];

const addressOf = (port) => ["--host=127.0.0.1", `--port=${port}`];
const database = (host) => `postgres://app:hunter2@${host}/app`;

/** Not every framework takes port 0, or prints the port that it then gets. */
async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A dev server compiles on the first request, which can take longer than a browser waits. */
async function openWhenReady(port, output) {
  const url = `http://127.0.0.1:${port}/`;
  const answer = () => fetch(url).then((response) => response.text());
  await eventually(async () => `${await answer().catch(String)}\n${output()}`).toContain(
    "Database on",
  );
  return open(url);
}

/** A click does nothing until the page has hydrated. */
const apiOf = (page) => async () => {
  await page.click("button", { timeout: 2000 });
  return page.textContent("button");
};

describe.each(FRAMEWORKS)("$name", (framework) => {
  const { name, prefix = "VITE", staging = "--mode=staging" } = framework;
  const cli = [node(24), `../node_modules/${framework.cli}`];

  async function install() {
    const project = await installProject([name], "package", "with-frameworks");
    for (const mode of ["development", "staging"])
      project.write(
        `.env.${mode}`,
        `${prefix}_API_URL=https://api.${mode}.test\nDATABASE_URL=${database(`db.${mode}.test`)}\n`,
      );
    return project;
  }

  test("in development, both sides read one mode's files, and an edit arrives", async () => {
    const [project, port] = [await install(), await freePort()];
    const command = [...cli, "dev", staging, ...addressOf(port)];
    const { output } = startProgram(project, command);
    const page = await openWhenReady(port, output);
    await eventually(apiOf(page)).toBe("API: api.staging.test");
    expect(await page.textContent("h1")).toBe("Database on db.staging.test");

    const edit = (before, after) => editLater(project, framework.client, before, after);
    await edit("apiUrl", "/** @defualt https://api.edited.test */\n  apiUrl");
    await eventually(output).toContain("client-config.ts:3:7: error:");
    await edit("@defualt", "@env OTHER_URL @default");
    await eventually(apiOf(page)).toBe("API: api.edited.test");
    expect(output().match(/\[envgen].*(error|warning):/g), output()).toHaveLength(1);
  });

  test("a build holds the browser's values and no secret, and its server reads its own", async () => {
    const [project, port] = [await install(), await freePort()];
    const failed = await project.attempt([...cli, "build"]);
    expect(failed.stdout + failed.stderr).toMatch(new RegExp(`${prefix}_API_URL +not set`));
    expect(failed.status).toBe(1);

    await project.run([...cli, "build", staging]);
    await project.envgen("--check", "--strict");
    const variables = {
      HOST: "127.0.0.1",
      PORT: `${port}`,
      DATABASE_URL: database("db.live.test"),
    };
    const { output, stop } = startProgram(project, [node(24), ...framework.start], variables);
    const page = await openWhenReady(port, output);
    await eventually(apiOf(page)).toBe("API: api.staging.test");
    expect(await page.textContent("h1")).toBe("Database on db.live.test");
    const sent = bundleIn(project.path(framework.assets)) + (await page.content());
    expect(foundIn(sent, ["api.staging.test", "hunter2", "DATABASE_URL"])).toEqual([
      "api.staging.test",
    ]);
    await page.close();
    await stop();

    if (framework.hasPreview) {
      const port = await freePort();
      const { output } = startProgram(project, [...cli, "preview", staging, ...addressOf(port)]);
      const page = await openWhenReady(port, output);
      expect(await page.textContent("h1")).toBe("Database on db.staging.test");
    }

    // React Router's page imports both loaders already.
    const code = project
      .read(framework.page)
      .replaceAll("loadClientConfig()", "loadServerConfig()");
    project.write(
      framework.page,
      framework.server
        ? code.replace(
            /import { loadClientConfig.*/,
            `import { loadServerConfig } from "${framework.server}";`,
          )
        : code,
    );
    const refused = await project.attempt([...cli, "build", staging]);
    expect(refused.stdout + refused.stderr).toContain("browser code imports this loader");
    expect(refused.status).toBe(1);
  });
});
