// What depends on how Vite restarts, watches and inlines. Vite 7 bundles with Rollup, and 8 with Rolldown.
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { bodyOf, open, overlayOf } from "./support/browser.js";
import {
  editLater,
  eventually,
  installProject,
  serve,
  startProgram,
  startServer,
} from "./support/project.js";

const ADDRESS = ["--host=127.0.0.1", "--port=0"];
const VARIABLES = { VITE_API_URL: "https://api.example.com" };

const count = (text, part) => text.split(part).length - 1;

describe.each([
  [7, "../node_modules/vite-7/bin/vite.js"],
  [8, "../node_modules/vite/bin/vite.js"],
])("Vite %i", (_, VITE) => {
  test("a restart leaves one watcher, with the new options", async () => {
    const project = await installProject(["vite"], "package");
    const { output } = await startServer(project, [VITE, ...ADDRESS], VARIABLES);
    const edit = (before, after) => editLater(project, "src/config.ts", before, after);
    await editLater(project, "vite.config.ts", "envgen()", "envgen({})");
    await eventually(() => count(output(), "server restarted")).toBe(1);
    await editLater(project, "vite.config.ts", "{}", '{ runtime: "slim" }');
    await eventually(() => count(output(), "server restarted")).toBe(2);

    await edit("@default 20", "@defualt 20");
    await eventually(output).toContain("error:");
    await edit("@defualt 20", "@default 35");
    await eventually(output).toContain("the errors are gone");
    // A restart may take another port.
    const page = await open(
      output()
        .match(/http:\S+/g)
        .at(-1),
    );
    await eventually(bodyOf(page)).toContain('"pageSize":35');
    await edit("@default 35", "@default 50");
    await eventually(bodyOf(page)).toContain('"pageSize":50');

    const sinceMistake = output().slice(output().indexOf("error:"));
    expect(count(sinceMistake, "error:"), output()).toBe(1);
    expect(count(sinceMistake, "wrote src/config.gen.ts"), output()).toBe(2);
    expect(project.read("src/config.gen.ts")).toContain("./envgen.runtime");
  });

  test("a plugin that outlives its servers watches until the last one closes", async () => {
    const project = await installProject(["vite"], "package");
    project.write(
      "serve.js",
      `import fs from "node:fs";
      import { setTimeout as pause } from "node:timers/promises";
      import { createServer } from "${VITE.replace("bin/vite.js", "dist/node/index.js")}";
      import envgen from "envgen/vite";
      const edit = (name) => fs.writeFileSync("src/config.ts", \`export interface Config { \${name}: string }\`);
      const server = await createServer({ configFile: false, plugins: [envgen()], server: { middlewareMode: true, ws: false } });
      await server.restart();
      edit("open");
      while (!fs.readFileSync("src/config.gen.ts", "utf8").includes("OPEN")) await pause(100);
      await server.close();
      edit("closed");
      await pause(3000);`,
    );
    await project.run(["node", "serve.js"]);
    expect(project.read("src/config.gen.ts")).toContain('"OPEN"');
  });

  test("NODE_ENV is inlined, in a web worker too, and checked", async () => {
    const project = await installProject(["vite"], "package");
    const declare = (type) =>
      project.write(
        "src/config.ts",
        `/** @client import.meta.env */
        export interface Config {
          /** @default development */
          nodeEnv: ${type};
        }`,
      );
    project.write(
      "src/main.ts",
      `import { loadConfig } from "./config.gen";
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }) => document.body.append(loadConfig().nodeEnv, " and ", data);`,
    );
    project.write(
      "src/worker.ts",
      'import { loadConfig } from "./config.gen";\npostMessage(loadConfig().nodeEnv);',
    );
    declare('"development" | "production"');
    expect((await project.run([VITE, "build"])).stderr).toBe("");
    const page = await open(await serve(project, [VITE, "preview", ...ADDRESS]));
    await eventually(bodyOf(page)).toBe("production and production");

    declare('"development" | "test"');
    expect((await project.attempt([VITE, "build"])).stderr).toMatch(/NODE_ENV .*"production"/);
    await page.goto(await serve(project, [VITE, ...ADDRESS], { NODE_ENV: "test" }));
    await eventually(bodyOf(page)).toBe("test and test");
  });

  function watchBuild(project) {
    const { output } = startProgram(project, [VITE, "build", "--watch"], VARIABLES);
    /** Makes an edit, and waits for what it causes to be printed. */
    const after = async (change, pattern) => {
      const { length } = output();
      await change();
      await eventually(() => output().slice(length)).toMatch(pattern);
    };
    return { output, after };
  }

  test("build --watch builds again once a mistake is mended", async () => {
    const project = await installProject(["vite"], "package");
    const edit = (before, after) => editLater(project, "src/config.ts", before, after);
    project.replace("src/config.ts", "@default 20", "@defualt 20");
    const { output, after } = watchBuild(project);
    await eventually(output).toContain("src/config.ts:4:7: error:");
    await after(() => edit("@defualt 20", "@default 35"), /built in/);
    const page = await open(await serve(project, [VITE, "preview", ...ADDRESS]));
    const reloaded = () => page.reload().then(bodyOf(page), () => "");
    await eventually(reloaded).toContain('"pageSize":35');

    // Mending this leaves the loader as it was.
    await after(() => edit("@default 35", "@defualt 35"), /error: .*@defualt/);
    await editLater(project, "src/main.ts", "host:", "server:");
    await edit("@defualt", "@default");
    await eventually(reloaded).toContain('"server":"api.example.com"');

    await after(
      () => edit("beta: boolean;", "beta: boolean;\n  site: string;"),
      /VITE_SITE +not set/,
    );
    await after(() => edit("site: string", 'site?: import("./site").Site'), /needs Site/);
    await pause(1500); // As in editLater.
    await after(() => project.write("src/site.ts", 'export type Site = "shop";'), /built in/);
    expect(project.read("src/config.gen.ts")).toContain('"shop"');
  });

  test("build --watch follows every edit after a mended mistake, and then rests", async () => {
    const project = await installProject(["vite"], "package");
    project.write("src/config.ts", 'export interface Config {\n  site?: import("./site").Site;\n}');
    // This pattern has envgen list the output folder, which each round changes.
    project.replace("package.json", "src/config.ts", "**/config.ts");
    const stamper = `{ name: "stamper", generateBundle() {
      this.emitFile({ type: "asset", fileName: Date.now() + ".js", source: "" });
    } }`;
    project.replace("vite.config.ts", "envgen()", `envgen(), ${stamper}`);
    const { output, after } = watchBuild(project);
    await eventually(output).toContain("needs Site");
    await pause(1500);
    await after(() => project.write("src/site.ts", 'export type Site = "a";'), /built in/);
    for (const [before, next] of ["ab", "bc", "cd"]) {
      await editLater(project, "src/site.ts", `"${before}"`, `"${next}"`);
      await eventually(() => project.read("src/config.gen.ts")).toContain(`"${next}"`);
    }
    const newRounds = async () => {
      const { length } = output();
      await pause(3000);
      return count(output().slice(length), "build started");
    };
    await eventually(newRounds).toBe(0);
  });

  test("a watching build that is closed leaves no temporary file", async () => {
    const project = await installProject(["vite"], "package");
    project.write(
      "watch.js",
      `import fs from "node:fs";
      import { build } from "${VITE.replace("bin/vite.js", "dist/node/index.js")}";
      const count = () => console.log(fs.readdirSync("tmp").filter((name) => name.startsWith("envgen")).length);
      const watcher = await build({ logLevel: "silent", build: { watch: {} } });
      await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve()));
      count();
      await watcher.close();
      count();`,
    );
    project.write("tmp/.keep", "");
    const variables = { ...VARIABLES, TMPDIR: project.path("tmp") };
    expect((await project.run(["node", "watch.js"], variables)).stdout).toBe("1\n0\n");
  });

  test("build --watch sees a file that is created while a round runs", async () => {
    const project = await installProject(["vite"], "package");
    project.write(
      "src/config.ts",
      'export interface Config {\n  site?: import("../site").Site;\n}',
    );
    // The bundler starts to watch only after this hook.
    const mender = `{ name: "mender", buildEnd(error) {
      if (!error || fs.existsSync("site.ts")) return;
      fs.writeFileSync("site.ts", 'export type Site = "shop";');
      return new Promise((resolve) => setTimeout(resolve, 2000));
    } }`;
    project.replace("vite.config.ts", "envgen()", `envgen(), ${mender}`);
    project.replace("vite.config.ts", "import", 'import fs from "node:fs";\nimport');
    const { output } = watchBuild(project);
    await eventually(output).toMatch(/needs Site[^]*built in/);
    expect(project.read("src/config.gen.ts")).toContain('"shop"');
  });

  test("the overlay about a secret goes with the tag", async () => {
    const project = await installProject(["vite"], "package");
    project.write(
      "src/config.ts",
      "export interface Config {\n  /** @secret */\n  key?: string;\n}",
    );
    project.write(
      "src/main.ts",
      'import { loadConfig } from "./config.gen";\ndocument.body.textContent = JSON.stringify(loadConfig());',
    );
    const page = await open(await serve(project, [VITE, ...ADDRESS]));
    await eventually(overlayOf(page)).toContain("Config has a secret");
    await editLater(project, "src/config.ts", "@secret", "@default public");
    await eventually(bodyOf(page)).toBe('{"key":"public"}');
    expect(await overlayOf(page)()).toBe("");

    await editLater(project, "src/config.ts", "@default public", "@secret");
    await eventually(overlayOf(page)).toContain("Config has a secret");
    await editLater(project, "src/config.ts", "@secret", "@default again");
    await eventually(bodyOf(page)).toBe('{"key":"again"}');
    expect(await overlayOf(page)()).toBe("");
  });
});
