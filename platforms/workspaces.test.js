// The daily loop under the package managers that lay packages out in their own way.
import { setTimeout as pause } from "node:timers/promises";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { Folder } from "./support/folder.js";
import { installWithPnpm, installWithYarn, YARN } from "./support/managers.js";
import { copyProject } from "./support/project.js";
import { TSC } from "./support/tools.js";

const { cli } = inject("tarballs");

const config = (property) => `import type { Db } from "@repo/db";
export interface Config extends Db { ${property} }`;

/** An application whose tsconfig extends a workspace package, which extends a dependency of its own. */
function workspace(dependencies) {
  const root = copyProject([]);
  const files = {
    "package.json": { private: true, workspaces: ["packages/*"] },
    "packages/tsconfig/package.json": {
      name: "@repo/tsconfig",
      dependencies: { "@tsconfig/node20": "20.1.4" },
    },
    "packages/tsconfig/node.json": { extends: "@tsconfig/node20/tsconfig.json" },
    "packages/db/package.json": { name: "@repo/db", type: "module", types: "dist/index.d.ts" },
    "packages/db/tsconfig.json": {
      compilerOptions: { declaration: true, rootDir: "src", outDir: "dist" },
    },
    "packages/api/package.json": {
      name: "api",
      type: "module",
      dependencies: {
        "@repo/db": "workspace:*",
        "@repo/tsconfig": "workspace:*",
        envgen: `file:${cli}`,
        ...dependencies,
      },
    },
    "packages/api/tsconfig.json": { extends: "@repo/tsconfig/node.json" },
  };
  for (const [name, data] of Object.entries(files)) root.write(name, JSON.stringify(data));
  root.write(
    "packages/db/src/index.ts",
    "export interface Db {\n  /** @env PGPASSWORD @secret */\n  password?: string;\n}",
  );
  root.write("packages/api/src/config.ts", config("port: number"));
  const build = () => root.run([TSC, "-p", "packages/db"]);
  return { root, api: new Folder(root.path("packages/api")), build };
}

const until = (read, text) => vi.waitFor(() => expect(read()).toContain(text), { timeout: 60_000 });

test("--watch follows edits in a pnpm workspace", async () => {
  const { root, api, build } = workspace({});
  root.write("pnpm-workspace.yaml", "packages: [packages/*]");
  await installWithPnpm(root);
  await build();
  const { child, result, ended } = api.start([
    "node_modules/.bin/envgen",
    "src/config.ts",
    "--watch",
  ]);
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const loader = () => api.read("src/config.gen.ts");
  await until(() => result.stdout + result.stderr, "Watching");
  expect(loader()).toContain("PGPASSWORD");
  for (const name of ["alpha", "beta", "gamma"]) {
    await pause(2500);
    api.write("src/config.ts", config(`${name}: number`));
    await until(loader, name.toUpperCase());
  }
  expect(result.stderr).toBe("");

  root.editJson(
    "packages/db/tsconfig.json",
    (data) => (data.compilerOptions.removeComments = true),
  );
  await build();
  await until(() => result.stderr, 'set "removeComments": false in ../db/tsconfig.json');
});

test("packages are found under Yarn Plug'n'Play", async () => {
  const { root, api, build } = workspace({
    zod: "^4",
    "@types/node": "^20",
    prettier: "3.0.0",
  });
  await installWithYarn(root);
  await build();
  root.write("prettier.config.mjs", "export default { singleQuote: true };");
  api.write(
    "src/config.ts",
    `import type { Db } from "@repo/db";
import { z } from "zod";
export const even = z.coerce.number().multipleOf(2);
export interface Config extends Db {
  /** @parser even */
  workers: number;
  signal?: Extract<NodeJS.Signals, "SIGINT" | "SIGTERM">;
}`,
  );
  const envgen = [...YARN, "envgen"];
  expect((await api.run([...envgen, "src/config.ts"])).stderr).toBe("");
  expect(api.read("src/config.gen.ts")).toContain("'PGPASSWORD'");
  expect(api.read("src/config.gen.ts")).toContain("'SIGTERM'");
  await api.run([...envgen, "src/config.ts", "--check"]);
  await api.run([...envgen, "validate", "src/config.ts"], { WORKERS: "2" });
  const odd = await api.attempt([...envgen, "validate", "src/config.ts"], { WORKERS: "3" });
  expect(odd.stdout + odd.stderr).toContain("multiple of 2");

  const elsewhere = `${inject("scratch")}/installed/copy/node_modules/.bin/envgen`;
  const { stderr } = await api.attempt([elsewhere, "src/config.ts", "--check"]);
  expect(stderr).toContain('run "yarn envgen"');
});
