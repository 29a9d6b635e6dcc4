// Which copy of envgen serves which folder.
import path from "node:path";
import { Uri, workspace } from "vscode";
import { upFrom } from "./disk.js";
import { installationIn, type Installation } from "./installation.js";
import { pnpInstallationOf } from "./pnp.js";

/** By the folder that each is installed in, or by the workspace folder if that is further down. */
export type Layout = ReadonlyMap<string, Installation>;

/** The installations that are nearest above some folders. */
export async function layoutOf(folders: Iterable<string>): Promise<Layout> {
  const layout = new Map<string, Installation>();
  const seen = new Map<string, Installation | undefined>();
  for (const start of [...folders].sort()) {
    // Trust is given to the workspace, so a stray file that is opened beside it must start nothing.
    const root = rootOf(start);
    if (!root) continue;
    for (const folder of upFrom(start)) {
      if (!seen.has(folder)) seen.set(folder, await installedIn(folder));
      const installation = seen.get(folder);
      if (!installation) continue;
      layout.set(folder.length < root.length ? root : folder, installation);
      break;
    }
  }
  return layout;
}

/**
 * The installation nearest above a file. A file with none, such as one in a package of shared
 * types, may matter to any in its workspace folder, and one outside the workspace to any at all.
 */
export function installationsFor(file: string, layout: Layout): Installation[] {
  const nearest = upFrom(file).find((folder) => layout.has(folder));
  const root = rootOf(file);
  return [...layout]
    .filter(([folder]) => (nearest ? folder === nearest : !root || rootOf(folder) === root))
    .map(([, installation]) => installation);
}

/** The workspace folder that holds a path. */
export function rootOf(file: string): string | undefined {
  return workspace.getWorkspaceFolder(Uri.file(file))?.uri.fsPath;
}

async function installedIn(folder: string): Promise<Installation | undefined> {
  return (
    (await installationIn(path.join(folder, "node_modules/envgen"))) ?? pnpInstallationOf(folder)
  );
}
