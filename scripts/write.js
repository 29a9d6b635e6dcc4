import fs from "node:fs";
import path from "node:path";

/**
 * @param {string} file
 * @param {string} content
 */
export function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
