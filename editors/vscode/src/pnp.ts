// Yarn Plug'n'Play has no node_modules. Its packages lie in archives, which only its hooks can read.
import { execFile } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { namesEnvgen, stampOf, upFrom } from "./disk.js";
import type { Installation } from "./installation.js";
import { NODE } from "./node.js";

/** Asking Yarn takes a process, so each package's answer is kept until the next install. */
const answers = new Map<string, { stamp: string; installation: Installation | undefined }>();

/** The envgen that Yarn gives to the package in a folder, if there is one. */
export async function pnpInstallationOf(folder: string): Promise<Installation | undefined> {
  if (!(await namesEnvgen(folder))) return undefined;
  for (const root of upFrom(folder)) {
    const stamp = await stampOf(path.join(root, ".pnp.cjs"));
    if (!stamp) continue;
    if (answers.get(folder)?.stamp !== stamp)
      answers.set(folder, { stamp, installation: await ask(folder, await hooksIn(root)) });
    return answers.get(folder)?.installation;
  }
  return undefined;
}

/** The flags that `yarn run` gives to Node. */
async function hooksIn(root: string): Promise<string[]> {
  const hooks = ["--require", path.join(root, ".pnp.cjs")];
  const loader = path.join(root, ".pnp.loader.mjs");
  if (!(await stampOf(loader))) return hooks;
  return [...hooks, "--no-warnings", "--experimental-loader", pathToFileURL(loader).href];
}

async function ask(folder: string, hooks: string[]): Promise<Installation | undefined> {
  try {
    const args = [...hooks, path.join(__dirname, "pnp-probe.cjs")];
    const options = { cwd: folder, env: NODE.env, timeout: 60_000 };
    const { stdout } = await promisify(execFile)(NODE.command, args, options);
    const { id, command } = JSON.parse(stdout) as Installation;
    return { id, command: command && [...hooks, ...command] };
  } catch {
    // package.json can name envgen before it is installed.
    return undefined;
  }
}
