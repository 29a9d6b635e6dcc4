// Runs Neovim with no screen, and works it through its socket.
import fs from "node:fs";
import { expect } from "vitest";
import { copyProject, eventually, startProgram } from "./project.js";

/** The menu of code actions needs a screen. This takes its first item. */
const CHOOSE_FIRST = "lua vim.ui.select = function(items, _, choose) choose(items[1], 1) end";

/** Opens a file for the rest of the test, with the init.lua of a folder that stands in for home. */
export async function startNeovim(home, file) {
  const socket = copyProject([]).path("socket");
  const program = ["env", `HOME=${home.root}`, "nvim", "--headless", "-n", "-i", "NONE"];
  const options = ["-u", "init.lua", "--listen", socket, "-c", CHOOSE_FIRST];
  startProgram(home, [...program, ...options, "-c", "set completeopt=menuone,noselect", file]);
  await eventually(() => fs.existsSync(socket)).toBe(true);

  const remote = (...args) => home.run([...program, "--clean", "--server", socket, ...args]);
  const type = (keys) => remote("--remote-send", keys);
  async function lua(code) {
    const { stdout, stderr } = await remote("--remote-expr", `json_encode(luaeval("${code}"))`);
    // Which of them has the answer depends on the release.
    return JSON.parse(stdout + stderr);
  }
  await eventually(() => lua("vim.v.vim_did_enter")).toBe(1);

  const words = () =>
    lua("vim.tbl_map(function(item) return item.word end, vim.fn.complete_info().items)");
  return {
    type,
    lua,
    line: () => lua("vim.api.nvim_get_current_line()"),
    problems: () =>
      lua("vim.tbl_map(function(each) return each.message end, vim.diagnostic.get(0))"),
    /** The text of a window beside the file's own, such as a hover's. */
    floating: async () => (await lua("vim.fn.getbufline(vim.fn.winbufnr(2), 1, '$')")).join("\n"),
    /** Opens the menu of completions, and takes one. */
    async complete(word) {
      // Releases differ in whether they count the @ as part of the word.
      const wanted = new RegExp(`^@?${word}$`);
      await type("<C-x><C-o>");
      await eventually(words).toContainEqual(expect.stringMatching(wanted));
      const index = (await words()).findIndex((each) => wanted.test(each));
      await type(`${"<C-n>".repeat(index + 1)}<C-y>`);
    },
  };
}
