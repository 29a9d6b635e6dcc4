// Apart from browser.js, since run.js needs it before anything is installed.
import fs from "node:fs";
import path from "node:path";

export function findChromium() {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find((file) => fs.existsSync(file));
}
