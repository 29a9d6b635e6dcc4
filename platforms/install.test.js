// The README's own commands under each package manager, and then the main job with no other package in reach.
import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { Folder } from "./support/folder.js";
import { expectLinterFiles } from "./support/linter-files.js";
import { expectManual } from "./support/manual.js";
import { expectTyped } from "./support/plugin-types.js";
import { copyProject, expectMode } from "./support/project.js";
import { expectLoads } from "./support/service.js";
import { REPOSITORY, tool, TSC } from "./support/tools.js";

const checkout = new Folder(REPOSITORY);
const [section] = /^## Install$[^]*?(?=^## )/m.exec(checkout.read("README.md"));
const [fromGit, [pack, copy]] = [...section.matchAll(/^```sh\n([^]*?)\n```$/gm)].map(([, code]) =>
  code.split("\n"),
);

function commandsFor(manager) {
  const row = section.split("\n").find((line) => line.startsWith(`| ${manager} `));
  const [install, addRuntime, envgen] = [...row.matchAll(/`(.*?)`/g)].map(([, code]) => code);
  return { install, addRuntime, envgen };
}

/** A package manager needs this machine's settings to reach its registry. */
const SETTINGS = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|NODE_ENV$)/.test(name),
  ),
);

let clone;
let registry;

/** A repository of the working tree, so that changes are tested before they are committed. */
beforeAll(async () => {
  clone = copyProject([]);
  const { stdout } = await checkout.run(["git", "ls-files", "-coz", "--exclude-standard"]);
  for (const file of stdout.split("\0").filter((name) => name && checkout.has(name)))
    fs.cpSync(checkout.path(file), clone.path(file), { verbatimSymlinks: true });
  const author = ["-c", "user.name=envgen", "-c", "user.email=envgen@example.com"];
  await clone.run(["git", "init"]);
  await clone.run(["git", "add", "."]);
  await clone.run(["git", ...author, "commit", "--no-gpg-sign", "--message=Snapshot"]);
  registry = (await clone.npm("config", "get", "registry")).stdout.trim();
});

/** Runs lines as a person would type them, with `yarn` standing for one of its two programs. */
function shellIn(project, yarn = "yarn") {
  const commands = `pnpm() { node "$PNPM_JS" "$@"; }; yarn() { node "$CLI_OF_YARN" "$@"; }`;
  const variables = {
    ...SETTINGS,
    PNPM_JS: tool("pnpm/bin/pnpm.cjs"),
    CLI_OF_YARN: tool(`${yarn}/bin/yarn.js`),
    ...(yarn === "yarn"
      ? // Yarn 1 caches a local tarball by its path, and so would install an earlier run's.
        { YARN_REGISTRY: registry, YARN_CACHE_FOLDER: copyProject([]).root }
      : { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: "0" }),
  };
  return (line) =>
    project.run(
      ["sh", "-ec", `${commands}\n${line.replaceAll("/path/to/envgen", clone.root)}`],
      variables,
    );
}

/** Both plugins load in both module systems, and generate, although neither peer is installed. */
async function expectPlugins(project, runtime, hooks = []) {
  expect(["vite", "next"].filter((peer) => project.has(`node_modules/${peer}`))).toEqual([]);
  fs.rmSync(project.path("src/config.gen.ts"));
  project.write(
    "plugins.cjs",
    `require.resolve("envgen/" + require("envgen/package.json").bin.envgen);
    Promise.all([import("envgen/vite"), import("envgen/next")]).then(([vite, next]) => {
      const plugins = [vite.default, require("envgen/vite"), require("envgen/vite").default];
      console.log(plugins.map((plugin) => plugin().name).join(), typeof next.withEnvgen);
      return require("envgen/next").withEnvgen({}, { files: "src/config.ts", runtime: "${runtime}" })("phase-test", {});
    });`,
  );
  const { stdout } = await project.run(["node", ...hooks, "plugins.cjs"]);
  expect(stdout).toBe("envgen,envgen,envgen function\n[envgen] wrote src/config.gen.ts\n");
}

test("npm installs from git", async () => {
  const project = copyProject([]);
  project.write("package.json", "{}");
  project.write(".env", "PORT=3000\n");
  for (const line of fromGit) await shellIn(project)(line);
  expect(project.read("src/config.gen.ts")).toContain('"PORT"');
  expectMode(project, "copy");
  expectManual(project.path("node_modules/envgen"));
  project.editJson("package.json", (manifest) => void (manifest.scripts.build = "echo built"));
  project.write("src/config.ts", project.read("src/config.ts").replace("port:", "adminPort:"));
  await project.npm("run", "build");
  expect(project.read("src/config.gen.ts")).toContain('"ADMIN_PORT"');
  await expectPlugins(project, "slim");
  await expectTyped(project, "without peers");
  await expectLinterFiles(project);
  // TSDoc ignores `exports`.
  expect(project.has("node_modules/envgen/tsdoc.json")).toBe(true);
});

describe("the tarballs", () => {
  beforeAll(() => shellIn(clone)(pack), 600_000);

  test.for([
    ["npm", "npm"],
    ["pnpm", "pnpm"],
    ["Yarn 1", "Yarn", "yarn"],
    ["Yarn 4", "Yarn", "@yarnpkg/cli-dist"],
  ])("give a working loader under %s", async ([, manager, yarn]) => {
    const { install, addRuntime, envgen } = commandsFor(manager);
    const project = copyProject(["service"]);
    const type = shellIn(project, yarn);
    await type(copy);
    await type(install);
    await type(`${envgen} src/config.ts`);
    expectMode(project, "copy");
    await project.run([TSC]);
    await expectLoads(project, ["node", "dist/main.js"]);

    await type(addRuntime);
    await type(`${envgen} src/config.ts`);
    expect(project.read("src/config.gen.ts")).toContain('from "@envgen/runtime');
    const hooks = project.has(".pnp.cjs")
      ? ["--no-warnings", "--require=./.pnp.cjs", "--loader=./.pnp.loader.mjs"]
      : [];
    // Under Plug'n'Play, only a compiler that Yarn has patched finds the package's types.
    await project.run([TSC, ...(hooks.length ? ["--noCheck"] : [])]);
    await expectLoads(project, ["node", ...hooks, "dist/main.js"]);
    await expectPlugins(project, "package", hooks);
    await expectLinterFiles(project, hooks);
  });
});
