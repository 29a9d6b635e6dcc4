// Which envgen the extension starts, and when it starts none.
import fs from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { expect, inject, test } from "vitest";
import { startVsCode } from "./support/code-server.js";
import { Folder } from "./support/folder.js";
import { serversIn } from "./support/language-servers.js";
import { copyProject, eventually, installProject } from "./support/project.js";
import { node } from "./support/tools.js";

const installed = new Folder(`${inject("scratch")}/installed/copy`);
const SERVER = "node_modules/envgen/dist/lsp.cjs";
const SLIP = [expect.stringContaining("unknown tag @secrt")];
const slip = (project) => project.replace("src/config.ts", "@secret", "@secrt");
const pids = (project) => serversIn(project).map(({ pid }) => pid);

/** The extension has had its chance once TypeScript's has answered, and two polls have passed. */
async function expectNothing(code, project) {
  await eventually(code.breadcrumbs).toContain("Config");
  await pause(7000);
  expect(serversIn(project)).toEqual([]);
  expect(await code.problems()).toEqual([]);
  expect(await code.notifications()).toBe("");
}

test("the extension is quiet without envgen, and follows installs while it runs", async () => {
  const project = copyProject(["editor"]);
  slip(project);
  const code = await startVsCode(project.root);
  await code.trust();
  await code.showProblems();
  await code.open(project.path("src/config.ts"));
  await expectNothing(code, project);

  // A release from before the language server.
  await project.link(installed.path("node_modules"), "staged");
  fs.rmSync(project.path("staged/envgen/dist/lsp.cjs"));
  fs.renameSync(project.path("staged"), project.path("node_modules"));
  await expectNothing(code, project);
  expect(code.log()).toBe("");

  // An install that broke off: the server is there, but not all that it needs.
  fs.renameSync(project.path("node_modules/commander"), project.path("commander"));
  project.write(SERVER, installed.read(SERVER));
  await eventually(code.notifications).toMatch(/^envgen's language server keeps stopping in .*$/);
  expect(code.log()).toContain("Cannot find module 'commander'");
  fs.renameSync(project.path("commander"), project.path("node_modules/commander"));

  const upgrade = (version) => project.write(SERVER, `${installed.read(SERVER)}// ${version}\n`);
  upgrade(1);
  await eventually(code.problems).toEqual(SLIP);
  expect(serversIn(project)[0].command[0], "VS Code's own Node").toBe(fs.realpathSync(node(20)));
  for (const end of [() => upgrade(2), (pid) => process.kill(pid)]) {
    const [before] = pids(project);
    end(before);
    await eventually(() => pids(project)).toEqual([expect.toSatisfy((pid) => pid !== before)]);
    await eventually(code.problems).toEqual(SLIP);
  }

  fs.renameSync(project.path("node_modules"), project.path("staged"));
  await eventually(() => pids(project)).toEqual([]);
  await eventually(code.problems).toEqual([]);
});

test("the extension runs nothing until the workspace is trusted, nor from outside it", async () => {
  const [project, stray] = [
    await installProject(["editor"], "copy", "."),
    await installProject(["editor"], "copy", "."),
  ];
  slip(project);
  const code = await startVsCode(project.root, {
    "security.workspace.trust.untrustedFiles": "open",
  });
  await code.trust("No");
  await code.showProblems();
  await code.open(project.path("src/config.ts"));
  await expectNothing(code, project);

  await code.command("Manage Workspace Trust");
  await code.page.getByRole("button", { name: "Trust", exact: true }).click();
  await code.open(stray.path("src/config.ts"));
  await code.open(project.path("src/config.ts"));
  await eventually(code.problems).toEqual(SLIP);
  await pause(4000);
  expect(serversIn(stray)).toEqual([]);
});
