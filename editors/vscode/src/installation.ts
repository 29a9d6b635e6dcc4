// Describes one copy of envgen. Under Plug'n'Play this runs in a process that has Yarn's hooks.
import fs from "node:fs/promises";
import path from "node:path";
import { stampOf } from "./disk.js";

export interface Installation {
  /** The same for all links to one copy, and different once that copy is replaced. */
  id: string;
  /** Node's arguments to run `envgen`, or null for a release that has no language server. */
  command: string[] | null;
}

/** The copy in a folder such as `node_modules/envgen`, if there is one. */
export async function installationIn(folder: string): Promise<Installation | undefined> {
  try {
    const manifest = await fs.readFile(path.join(folder, "package.json"), "utf8");
    // An install from git has its files elsewhere than one from a tarball.
    const { bin } = JSON.parse(manifest) as { bin: { envgen: string } };
    const program = await fs.realpath(path.join(folder, bin.envgen));
    const server = await stampOf(path.join(path.dirname(program), "lsp.cjs"));
    return { id: `${program} ${server}`, command: server ? [program] : null };
  } catch {
    return undefined;
  }
}
