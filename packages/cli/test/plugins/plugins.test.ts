// The plugins as a framework calls them. The platform tests run them inside Vite's and Next's commands.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";
import { withCompiledCode } from "../support/compiled-code.js";

const BUILD = "phase-production-build";
const CLIENT = `/** @client process.env @prefix NEXT_PUBLIC */
export interface Config {
  /** @min 1 */
  limit: bigint;
}`;
const WITH_PARSER = `import { parse } from "./parse.js";
/** @client process.env @prefix NEXT_PUBLIC */
export interface Config {
  /** @parser parse */
  size: number;
}`;

function installed(files) {
  const project = withCompiledCode(new Project(files));
  fs.symlinkSync(
    path.join(import.meta.dirname, "../.."),
    project.path("node_modules/envgen"),
    "junction",
  );
  return project;
}

function nextProject(source, args = '{}, { files: ["src/config.ts"] }', files = {}) {
  return installed({
    "src/config.ts": source,
    "next.config.js": `import { withEnvgen } from "envgen/next";\nexport default withEnvgen(${args});`,
    "run.js": `import configure from "./next.config.js";
      const config = await configure(process.argv[2], { defaultConfig: { distDir: ".next" } });
      console.log(JSON.stringify(config));`,
    ...files,
  });
}

const runNext = (project, env = {}, phase = BUILD) =>
  project.node([project.path("run.js"), phase], { env });

test.each([
  "{ env: { NEXT_PUBLIC_LIMIT: '5' } }",
  "(phase, { defaultConfig }) => ({ env: { NEXT_PUBLIC_LIMIT: `${defaultConfig.distDir.length}` } })",
  "async () => ({ env: { NEXT_PUBLIC_LIMIT: '5' } })",
])("withEnvgen takes %s, and counts its env", (config) => {
  const project = nextProject(CLIENT, `${config}, { files: "src/config.ts", quiet: true }`);
  expect(runNext(project)).toEqual({
    status: 0,
    stdout: '{"env":{"NEXT_PUBLIC_LIMIT":"5"}}\n',
    stderr: "",
  });
});

test("an unchanged project is checked against each new environment, without the compiler", () => {
  const project = nextProject(CLIENT);
  expect(runNext(project, { NEXT_PUBLIC_LIMIT: "1" }).stdout).toContain("wrote src/config.gen.ts");
  // Generating needs a thread, and this program can start none.
  project.write("no-threads.cjs", 'require("node:worker_threads").Worker = undefined;');
  const again = (env) => project.node(["--require", "./no-threads.cjs", "run.js", BUILD], { env });
  expect(again({ NEXT_PUBLIC_LIMIT: "2" })).toEqual({ status: 0, stdout: "{}\n", stderr: "" });
  expect(again({ NEXT_PUBLIC_LIMIT: "0" }).stderr).toMatch(/NEXT_PUBLIC_LIMIT .*"0"/);

  project.remove("src/config.gen.ts");
  expect(again({ NEXT_PUBLIC_LIMIT: "2" }).stderr).toContain("Worker");
});

test("a variable that Next.js will not inline is missing, whatever the build has", () => {
  const project = nextProject(CLIENT.replace(" @prefix NEXT_PUBLIC", ""));
  expect(runNext(project, { LIMIT: "1" }).stderr).toMatch(/LIMIT +not set/);
});

test("a name that the config's env computes gets no warning", () => {
  const project = nextProject(
    "/** @client process.env */\nexport interface Config { buildId: string; other?: string }",
    '{ env: Object.fromEntries([["BUILD_ID", "7"]]) }, { files: "src/config.ts" }',
    { "package.json": { type: "module", dependencies: { next: "16" } } },
  );
  const { status, stderr } = runNext(project);
  expect(stderr.match(/will not inline \w+/g)).toEqual(["will not inline OTHER"]);
  expect(status).toBe(0);
});

test("next start generates nothing and checks nothing", () => {
  const project = nextProject(CLIENT);
  expect(runNext(project, {}, "phase-production-server").stdout).toBe("{}\n");
  expect(project.exists("src/config.gen.ts")).toBe(false);
});

test.each([
  ["a parser", WITH_PARSER, "no such size"],
  ["no code", CLIENT.replace("limit: bigint", 'size: "big"').replace("@min 1", ""), '"odd"'],
])("neither the watcher nor a check of %s leaves a mark on the process", (_, source, problem) => {
  const project = nextProject(source, undefined, {
    "src/parse.ts": `setInterval(() => {}, 1000);
      process.env.MARK = "left";
      export function parse(text: string): number {
        if (text !== "big") throw new Error("no such size");
        return 9;
      }`,
    "marks.js": `import assert from "node:assert";
      import Module from "node:module";
      const marks = () => [process.env, JSON.stringify(process.env), process.stdout.write,
        Module.prototype._compile, Error.prepareStackTrace, Error.stackTraceLimit];
      const before = marks();
      const { default: configure } = await import("./next.config.js");
      await configure("phase-development-server", {});
      await configure("${BUILD}", {});
      marks().forEach((mark, at) => assert.strictEqual(mark, before[at]));`,
  });
  const env = { NEXT_PUBLIC_SIZE: "big", OTHER: "kept" };
  expect(project.node(["marks.js"], { env })).toMatchObject({ status: 0, stderr: "" });
  expect(runNext(project, { NEXT_PUBLIC_SIZE: "odd" }).stderr).toContain(problem);
});

test("the check runs a config's own rules", () => {
  const project = nextProject(
    `export const even = (count: number) => (count % 2 ? "must be even" : undefined);
    /** @client process.env @prefix NEXT_PUBLIC */
    export interface Config {
      /** @checkedBy even */
      columns: number;
    }`,
  );
  expect(runNext(project, { NEXT_PUBLIC_COLUMNS: "3" }).stderr).toContain("must be even");
  expect(runNext(project, { NEXT_PUBLIC_COLUMNS: "4" })).toMatchObject({ status: 0, stderr: "" });
});

test("a parser that only the bundler can import gives a note, and the build goes on", () => {
  const project = nextProject(WITH_PARSER, undefined, {
    "src/parse.ts":
      'import "virtual:sizes";\nexport const parse = (text: string): number => +text;',
  });
  const { status, stderr } = runNext(project, { NEXT_PUBLIC_SIZE: "1" });
  expect(stderr).toContain("note: Config was not checked: cannot import src/parse.ts");
  expect(status).toBe(0);
});

test("of processes that start together, one writes", async () => {
  const project = nextProject(SMALL);
  project.remove("node_modules/.cache");
  const start = () =>
    promisify(execFile)(process.execPath, ["run.js", BUILD], { cwd: project.folder });
  const runs = await Promise.all([start(), start(), start()]);
  expect(runs.filter(({ stdout }) => stdout.includes("wrote"))).toHaveLength(1);
});

test("the project is where next.config is, whatever the current folder", () => {
  const project = nextProject(SMALL, "", {
    "package.json": { type: "module", envgen: { files: ["src/config.ts"] } },
  });
  const elsewhere = new Project();
  expect(elsewhere.node([project.path("run.js"), BUILD]).status).toBe(0);
  expect(project.run("--check").status).toBe(0);
  expect(elsewhere.list()).toEqual(["package.json"]);
});

test("under check, a stale loader fails and stays as it is", () => {
  const project = nextProject(SMALL, '{}, { files: ["src/config.ts"], check: true }');
  project.generate();
  expect(runNext(project).status).toBe(0);
  project.write("src/config.ts", SMALL.replace("3000", "4000"));
  expect(runNext(project).stderr).toContain("src/config.gen.ts: error: stale");
  expect(project.read("src/config.gen.ts")).toContain("3000");
});

test.each([
  ["", "no input files; give the plugin"],
  [
    "{}, { file: 'a.ts' }",
    `unknown key "file" in the options of envgen's plugin; did you mean files?`,
  ],
  ["{}, { files: 1 }", `"files" in the options of envgen's plugin must be a string or a list`],
  [
    "{}, { files: () => 1 }",
    `"files" in the options of envgen's plugin must be a string or a list`,
  ],
  ["{}, 'src/config.ts'", "the options of envgen's plugin must be an object"],
  ["{}, { files: 'src/confg.ts' }", "cannot read src/confg.ts: no such file"],
])("withEnvgen(%s) says what is wrong", (args, message) => {
  const { status, stderr } = runNext(nextProject(SMALL, args), {}, "phase-development-server");
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});

test("a wrapper that would lose the config is refused", () => {
  const project = nextProject(SMALL);
  project.write("wrap.js", 'import config from "./next.config.js";\nconsole.log({ ...config });');
  expect(project.node(["wrap.js"]).stderr).toContain("put it outermost");
});

function viteProject(source, config = {}, files = {}) {
  const project = installed({
    "src/config.ts": source,
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "src/main.ts": 'import { loadConfig } from "./config.gen";\nconsole.log(loadConfig());',
    "vite.config.cjs": `const envgen = require("envgen/vite");
      module.exports = { ...${JSON.stringify(config)}, plugins: [envgen({ files: ["src/config.ts"] })] };`,
    ...files,
  });
  project.install("vite");
  return project;
}

const buildVite = (project, env = {}) =>
  project.node(["node_modules/vite/bin/vite.js", "build"], { env });

test("Vite's plugin warns of each name that is not inlined, from the cache too", () => {
  const project = viteProject(
    `/** @client import.meta.env */
    export interface Config {
      appName: string; version: number; builtAt: number; mode: string; prod: boolean; ssr: boolean;
      nodeEnv?: string; viteTitle?: string;
    }`,
    {
      envPrefix: ["APP_"],
      define: { "import.meta.env.VERSION": "3", "import.meta.env.BUILT_AT": "window.builtAt" },
    },
  );
  for (const { status, stderr } of [1, 2].map(() => buildVite(project, { APP_NAME: "shop" }))) {
    expect(stderr.match(/warning: .*/g)).toEqual([
      expect.stringMatching(/Vite will not inline VITE_TITLE.*start its name with APP_/),
    ]);
    expect(status, stderr).toBe(0);
  }
});

test("Vite's own names and its define count in the check", () => {
  const project = viteProject(
    "/** @client import.meta.env */\nexport interface Config { prod: boolean; baseUrl: string; version: 1 | 2 }",
    { define: { "import.meta.env.VERSION": "3" } },
  );
  expect(buildVite(project).stderr.match(/(?<=^ {2})[A-Z_]+(?= {2})/gm)).toEqual(["VERSION"]);
});

test("Vite's plugin says that process.env is not inlined", () => {
  const project = viteProject(
    "/** @client process.env */\nexport interface Config { viteName?: string }",
  );
  expect(buildVite(project).stderr).toMatch(
    /will not inline VITE_NAME.*use @client import.meta.env/,
  );
});

test.each([
  ["/** @serverOnly */\nexport interface Db { host: string }", "is @serverOnly"],
  ["export interface Db {\n/** @file */\nkey: string }", "has a secret"],
  ["export interface Db {\n/** @unset */\nkey: string }", "has a secret"],
  [
    "export interface Db {\n/** @format json */\nauth: {\n/** @secret */\nkey: string } }",
    "has a secret",
  ],
])("a browser build refuses another call's loader of %j", (source, reason) => {
  const project = viteProject(
    SMALL,
    {},
    {
      "lib/db.ts": source,
      "src/main.ts": 'import("../lib/db.gen").then(console.log);',
    },
  );
  expect(project.run("lib/db.ts").status).toBe(0);
  const { status, stderr } = buildVite(project);
  expect(stderr).toContain(`browser code imports this loader (src/main.ts), but Db ${reason}`);
  expect(status).toBe(1);
});

test("vite build --watch builds again after an edit to the interface", () => {
  const project = viteProject(
    SMALL,
    {},
    {
      "watch.js": `import fs from "node:fs";
      import { build } from "vite";
      const watcher = await build({ build: { watch: {}, rollupOptions: { output: { entryFileNames: "main.js" } } } });
      const isEdited = () => fs.readFileSync("dist/main.js", "utf8").includes("4567");
      const edit = () => fs.writeFileSync("src/config.ts", ${JSON.stringify(SMALL.replace("3000", "4567"))});
      watcher.on("event", ({ code }) => code === "END" && (isEdited() ? watcher.close() : setTimeout(edit, 1000)));
      setTimeout(() => process.exit(1), 100_000).unref();`,
    },
  );
  expect(project.node(["watch.js"]).status).toBe(0);
  expect(project.read("dist/main.js")).toContain("4567");
});

test("a closed Vite server stops generating, and a mistake fails a build", () => {
  const project = viteProject(
    SMALL,
    {},
    {
      "serve.js": `import fs from "node:fs";
      import { createServer } from "vite";
      await (await createServer({ server: { middlewareMode: true, ws: false } })).close();
      fs.writeFileSync("src/config.ts", "export interface Config { other: string }");
      setTimeout(() => {}, 5000);`,
    },
  );
  expect(project.node(["serve.js"]).status).toBe(0);
  expect(project.read("src/config.gen.ts")).toContain("PORT");

  project.write("src/config.ts", SMALL.replace("3000", "many"));
  const { status, stderr } = buildVite(project);
  expect(stderr).toContain("src/config.ts:2:7: error: the default of port is invalid");
  expect(status).toBe(1);
});

test("under strict, a warning fails a build but not a dev server", () => {
  const project = nextProject(
    "export interface Config { /** @default os.tmpdir() */ dir: string }",
    '{}, { files: "src/config.ts", strict: true }',
  );
  const warned = expect.stringContaining("looks like code");
  expect(runNext(project, {}, "phase-development-server")).toMatchObject({
    status: 0,
    stderr: warned,
  });
  expect(runNext(project)).toMatchObject({ status: 1, stderr: warned });

  project.install("vite");
  project.write(
    "vite.js",
    `import { resolveConfig } from "vite";
    import envgen from "envgen/vite";
    await resolveConfig({ plugins: [envgen({ files: "src/config.ts", strict: true })] }, process.argv[2]);`,
  );
  expect(project.node(["vite.js", "serve"])).toMatchObject({ status: 0, stderr: warned });
  expect(project.node(["vite.js", "build"])).toMatchObject({ status: 1, stderr: warned });
});

test("Vite's mode chooses the server's files, but not under Vitest or over the user's own", () => {
  const project = viteProject(
    SMALL,
    {},
    {
      "modes.js": `import { resolveConfig } from "vite";
      for (const mode of ["staging", "preview"]) {
        await resolveConfig({ mode, logLevel: "error", plugins: process.argv.slice(2).map((name) => ({ name })) }, "serve");
        console.log(process.env.ENVGEN_MODE);
      }`,
    },
  );
  const modes = (env, ...plugins) => project.node(["modes.js", ...plugins], { env }).stdout;
  expect(modes({})).toBe("staging\npreview\n");
  expect(modes({ ENVGEN_MODE: "mine" })).toBe("mine\nmine\n");
  expect(modes({}, "vitest")).toBe("undefined\nundefined\n");
});

test("a preview server generates nothing, and sets the mode unless its process has one", () => {
  const project = viteProject(
    SMALL,
    {},
    {
      "preview.js": `import { resolveConfig } from "vite";
      for (const mode of ["staging", "production"])
        await resolveConfig({ mode }, "serve", "production", "production", true);
      console.log(process.env.ENVGEN_MODE);`,
    },
  );
  expect(project.node(["preview.js"]).stdout).toBe("staging\n");
  expect(project.exists("src/config.gen.ts")).toBe(false);
});
