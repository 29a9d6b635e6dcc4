// The recipe for Neovim, in whichever release is on PATH.
import fs from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { serversIn } from "./support/language-servers.js";
import { startNeovim } from "./support/neovim.js";
import { copyProject, eventually, installProject } from "./support/project.js";

/** Makes a folder in the home folder, and names it as a parent for projects. */
function within(home, name) {
  fs.mkdirSync(home.path(name));
  return path.relative(inject("scratch"), home.path(name));
}

test("Neovim completes, checks and explains a config and its .env file", async () => {
  const home = copyProject(["neovim"]);
  const project = await installProject(["editor"], "copy", within(home, "work"));
  project.write(".env", "PORT=80a\n");
  const nvim = await startNeovim(home, project.path("src/config.ts"));

  await nvim.type("/@secret<CR>fe;x");
  await eventually(nvim.problems).toEqual([expect.stringContaining("unknown tag @secrt")]);
  await nvim.type(":lua vim.lsp.buf.code_action()<CR>");
  await eventually(nvim.line).toContain("@secret */");
  await eventually(nvim.problems).toEqual([]);

  await nvim.type("/is kept./e<CR>a @forma");
  await nvim.complete("format");
  await nvim.type(" ");
  await nvim.complete("duration");
  await eventually(nvim.line).toContain("is kept. @format duration */");

  await nvim.type("<Esc>/Sends traces./e<CR>a @requiredWhen LOG_LEVEL=");
  await nvim.complete("warn");
  await eventually(nvim.line).toContain("@requiredWhen LOG_LEVEL=warn */");
  await nvim.type("<Esc>FG:lua vim.lsp.buf.definition()<CR>");
  await eventually(nvim.line).toContain("logLevel:");
  await nvim.type(":lua vim.lsp.buf.hover()<CR>");
  await eventually(nvim.floating).toContain("LOG_LEVEL");

  await nvim.type(`j:edit ${project.path(".env")}<CR>`);
  await eventually(nvim.problems).toEqual([expect.stringContaining("expected a port")]);
  await nvim.type("oLOG_LEVEL=");
  await nvim.complete("warn");
  await eventually(nvim.line).toBe("LOG_LEVEL=warn");
  expect(serversIn(project)).toHaveLength(1);
});

test("Neovim starts nothing without envgen, or outside the trusted folder", async () => {
  const home = copyProject(["neovim"]);
  const without = copyProject(["editor"], within(home, "work"));
  const untrusted = await installProject(["editor"], "copy", within(home, "work-of-others"));
  for (const project of [without, untrusted]) {
    const nvim = await startNeovim(home, project.path("src/config.ts"));
    // A process is started before the file is shown, so there is nothing to wait for.
    expect(await nvim.line()).toBe("export interface Config {");
    expect(await nvim.lua("vim.api.nvim_get_proc_children(vim.fn.getpid())")).toEqual([]);
    expect(await nvim.lua("vim.fn.execute('messages')")).not.toMatch(/error|envgen/i);
  }
});
