// Packs both packages and the extension, and installs the packages once for each runtime mode,
// outside the checkout.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Folder } from "./folder.js";
import { PLATFORMS, REPOSITORY } from "./tools.js";

export default async function setup({ provide }) {
  const scratch = new Folder(fs.mkdtempSync(path.join(os.tmpdir(), "envgen-platforms-")));
  // This takes long. If it blocked, vitest would report that the last worker did not stop in time.
  const remove = () => fs.promises.rm(scratch.root, { recursive: true });
  try {
    const tarballs = { cli: await pack("cli", scratch), runtime: await pack("runtime", scratch) };
    const vsix = scratch.path("envgen.vsix");
    await Promise.all([
      new Folder(REPOSITORY).npm("run", "vsix", "--", vsix),
      install(scratch.path("installed/package"), tarballs.cli, tarballs.runtime),
      install(scratch.path("installed/copy"), tarballs.cli),
      shareTools(new Folder(scratch.path("with-tools"))),
      shareFrameworks(new Folder(scratch.path("with-frameworks"))),
    ]);
    provide("scratch", scratch.root);
    provide("tarballs", tarballs);
    provide("vsix", vsix);
  } catch (error) {
    await remove();
    throw error;
  }
  return remove;
}

async function pack(name, scratch) {
  const tarball = scratch.path(`${name}.tgz`);
  const args = ["--dir", `packages/${name}`, "pack", "--out", tarball];
  await new Folder(REPOSITORY).npm("run", "pnpm", "--", ...args);
  return tarball;
}

function install(root, ...tarballs) {
  const folder = new Folder(root);
  folder.write("package.json", "{}");
  return folder.install(...tarballs);
}

/** Projects below this folder find the frameworks. Next.js follows no link out of its lockfile's folder. */
async function shareTools(folder) {
  for (const name of ["package.json", "package-lock.json", "node_modules"])
    await folder.link(path.join(PLATFORMS, name), name);
}

/** A workspace, since a dev server serves no package from above its workspace's root. */
function shareFrameworks(folder) {
  folder.write("package.json", '{ "workspaces": ["project-*"] }');
  return folder.link(path.join(PLATFORMS, "frameworks/node_modules"), "node_modules");
}
