// Installs code-server, which is VS Code as a web page. Its own install script is not run, since
// that downloads programs from outside the registry. Imports no package, like run.js.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { findOnPath } from "./on-path.js";
import { node, PLATFORMS, tool } from "./tools.js";

const home = path.join(PLATFORMS, "code-server");
const vscode = path.join(home, "node_modules/code-server/lib/vscode");
const stamp = path.join(home, "node_modules/.installed");

/** Takes minutes, so an installation is kept until the lockfile or this file changes. */
export function installCodeServer(run) {
  const digest = createHash("sha256")
    .update(fs.readFileSync(path.join(home, "package-lock.json")))
    .update(fs.readFileSync(import.meta.filename))
    .digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) return;

  console.log("Installing code-server, which takes a few minutes the first time.");
  const quietly = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  run("npm", "ci", "--include=dev", `--prefix=${home}`, ...quietly);
  // Each of these has a shrinkwrap file, which pins its packages.
  for (const folder of [vscode, path.join(vscode, "extensions")])
    run("npm", "install", "--omit=dev", `--prefix=${folder}`, ...quietly);

  // It runs on Node 20 only, so these are compiled for the tests' own, whatever Node runs this.
  const headers = `--nodedir=${tool("node-20")}`;
  const gyp = [node(20), path.join(home, "node_modules/node-gyp/bin/node-gyp.js")];
  const compile = (folder, ...args) =>
    run(...gyp, "rebuild", "--silent", "--jobs=max", headers, `--directory=${folder}`, ...args);
  const argon2 = path.join(home, "node_modules/argon2");
  compile(
    argon2,
    "--module_name=argon2",
    `--module_path=${argon2}/lib/binding/napi-v3`,
    "--napi_build_version=3",
  );
  for (const name of ["native-watchdog", "@vscode/spdlog"])
    compile(path.join(vscode, "node_modules", name));

  fs.symlinkSync("node_modules", path.join(vscode, "node_modules.asar"));
  // VS Code finds files with ripgrep, which its package would download.
  const ripgrep = path.join(vscode, "node_modules/@vscode/ripgrep/bin");
  fs.mkdirSync(ripgrep, { recursive: true });
  fs.symlinkSync(findOnPath("rg"), path.join(ripgrep, "rg"));
  fs.writeFileSync(stamp, digest);
}
