// What is asked of the disk. A file can vanish at any time, in the middle of an install above all.
import fs from "node:fs/promises";
import path from "node:path";

/** A folder, and then each that is above it. */
export function upFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upFrom(parent)];
}

/** A text that changes when the file is replaced, or nothing if there is no such file. */
export async function stampOf(file: string): Promise<string | undefined> {
  const stats = await fs.stat(file).catch(() => undefined);
  return stats && `${stats.ino}:${stats.size}:${stats.mtimeMs}`;
}

/** Whether a folder's package.json names envgen, as a dependency of any kind or for its settings. */
export async function namesEnvgen(folder: string): Promise<boolean> {
  const text = await fs.readFile(path.join(folder, "package.json"), "utf8").catch(() => "");
  return /"envgen"\s*:/.test(text);
}
