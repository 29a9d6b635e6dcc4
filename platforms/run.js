// Installs the platforms, then runs their tests. Arguments go to vitest.
import { spawnSync } from "node:child_process";
import { installCodeServer } from "./support/install-code-server.js";
import { findOnPath } from "./support/on-path.js";

if (process.platform !== "linux" || process.arch !== "x64")
  fail("The platform tests need Linux on x64: they install Node, Bun and Deno built for it.");

/** Debian's packages, by the commands that they give. The last four are for code-server. */
const PACKAGES = {
  chromium: "chromium",
  "docker-compose": "docker-compose",
  nvim: "neovim",
  rg: "ripgrep",
  "g++": "g++",
  make: "make",
  python3: "python3",
};
const absent = Object.entries(PACKAGES)
  .filter(([command]) => !findOnPath(command))
  .map(([, name]) => name);
if (absent.length) {
  if (process.getuid() !== 0)
    fail(
      `The platform tests need ${absent.join(", ")}. On Debian: sudo apt-get install --no-install-recommends ${absent.join(" ")}`,
    );
  run("apt-get", "update", "-qq");
  run("apt-get", "install", "-qq", "--yes", "--no-install-recommends", ...absent);
}

// Every binary comes inside a package, so no install script has to run.
const INSTALL = [
  "ci",
  "--include=dev",
  "--ignore-scripts",
  "--no-audit",
  "--no-fund",
  "--loglevel=error",
];
run("npm", ...INSTALL);
run("npm", ...INSTALL, "--prefix=frameworks");
installCodeServer(run);
run(process.execPath, "node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2));

function run(command, ...args) {
  const { status, signal, error } = spawnSync(command, args, {
    cwd: import.meta.dirname,
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    stdio: "inherit",
  });
  if (status !== 0)
    fail(
      `"${command} ${args.join(" ")}" failed: ${error?.message ?? signal ?? `status ${status}`}`,
    );
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
