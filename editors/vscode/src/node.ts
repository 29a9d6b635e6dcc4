/** VS Code's own Node, since an editor that was started from the desktop may have none on PATH. */
export const NODE = {
  command: process.execPath,
  env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
};
