// Generates a loader for an example service, and runs the service in a good and a bad environment.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import esbuild from "esbuild";

const root = path.join(import.meta.dirname, "..");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "envgen-demo-"));

/**
 * @param {string} shown
 * @param {string[]} args
 * @param {Record<string, string>} env
 * @param {number} expected
 */
function run(shown, args, env, expected) {
  console.log(`\n$ ${[...Object.entries(env).map((pair) => pair.join("=")), shown].join(" ")}`);
  const { status } = spawnSync(process.execPath, args, { cwd: folder, env, stdio: "inherit" });
  if (status !== expected) throw new Error(`Expected exit status ${expected}, got ${status}.`);
}

try {
  for (const file of ["src/config.ts", "src/main.ts"])
    fs.cpSync(path.join(root, "fixtures/service", file), path.join(folder, file));
  console.log(
    `$ cat src/config.ts\n${fs.readFileSync(path.join(folder, "src/config.ts"), "utf8").trimEnd()}`,
  );
  run(
    "npx envgen src/config.ts --runtime slim",
    [path.join(root, "packages/cli/dist/envgen.cjs"), "src/config.ts", "--runtime", "slim"],
    {},
    0,
  );
  esbuild.buildSync({
    absWorkingDir: folder,
    entryPoints: ["src/main.ts"],
    bundle: true,
    outfile: "main.js",
  });
  run(
    "node main.js",
    ["main.js"],
    { DATABASE_URL: "postgres://app:pw@db/orders", CACHE_TTL: "90s" },
    0,
  );
  run(
    "node main.js",
    ["main.js"],
    { PORT: "80a", DATABSE_URL: "postgres://db", CACHE_TTL: "30", STORAGE_DRIVER: "s3" },
    1,
  );
} finally {
  fs.rmSync(folder, { recursive: true });
}
