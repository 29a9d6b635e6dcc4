// The main job after a real install, with no other package in reach.
import fs from "node:fs";
import { inject, test } from "vitest";
import { Folder } from "./support/folder.js";
import { copyProject, expectMode } from "./support/project.js";
import { expectLoads } from "./support/service.js";
import { REPOSITORY, TSC } from "./support/tools.js";

const { cli, runtime } = inject("tarballs");

/** A repository of the working tree, so that changes are tested before they are committed. */
async function snapshot() {
  const checkout = new Folder(REPOSITORY);
  const folder = copyProject([]);
  const { stdout } = await checkout.run(["git", "ls-files", "-coz", "--exclude-standard"]);
  for (const file of stdout.split("\0").filter((name) => name && checkout.has(name)))
    fs.cpSync(checkout.path(file), folder.path(file), { verbatimSymlinks: true });
  const author = ["-c", "user.name=envgen", "-c", "user.email=envgen@example.com"];
  await folder.run(["git", "init"]);
  await folder.run(["git", "add", "."]);
  await folder.run(["git", ...author, "commit", "--no-gpg-sign", "--message=Snapshot"]);
  return `git+file://${folder.root}`;
}

test.for([
  ["the CLI's tarball", "copy", () => [cli]],
  ["both tarballs", "package", () => [cli, runtime]],
  ["the git repository", "copy", async () => [await snapshot()]],
])("generates a working loader after installing %s", async ([, mode, packages]) => {
  const project = copyProject(["service"]);
  await project.install(...(await packages()));
  await project.npm("exec", "--no", "--", "envgen", "src/config.ts");
  expectMode(project, mode);
  await project.run([TSC]);
  await expectLoads(project, ["node", "dist/main.js"]);
});
