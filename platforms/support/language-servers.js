import fs from "node:fs";

/** The `envgen lsp` processes that were started from the files of a project. */
export function serversIn(project) {
  const root = fs.realpathSync(project.root);
  return fs
    .readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const command = fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
        const isOurs = command.includes("lsp") && command.some((word) => word.includes(root));
        return isOurs ? [{ pid: Number(pid), command }] : [];
      } catch {
        // It has just ended.
        return [];
      }
    });
}
