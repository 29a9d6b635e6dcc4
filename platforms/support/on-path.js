// Imports no package, since run.js needs it before anything is installed.
import fs from "node:fs";
import path from "node:path";

export function findOnPath(program) {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, program))
    .find((file) => fs.existsSync(file));
}
