import { host } from "../support/host.js";
import { Problem } from "./errors.js";
import { checkLength, MAX_LENGTH } from "./limits.js";

interface FileSystem {
  openSync(path: unknown, flags: "r"): number;
  readSync(
    descriptor: number,
    into: Uint8Array,
    offset: number,
    length: number,
    position: null,
  ): number;
  closeSync(descriptor: number): void;
  existsSync(path: string): boolean;
}

export const NO_SUCH_FILE = "does not exist";
export const A_DIRECTORY = "is a directory";

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: NO_SUCH_FILE,
  ENOTDIR: NO_SUCH_FILE,
  EISDIR: A_DIRECTORY,
  EACCES: "may not be read by this user",
  NotCapable: "may not be read without Deno's --allow-read",
};

export function fileSystem(): FileSystem | undefined {
  return host.process?.getBuiltinModule?.("node:fs") as FileSystem | undefined;
}

/**
 * A file's bytes, or a `Problem` whose message ends the sentence "the file …". It leaves the path
 * out, since a secret is sometimes put where its path belongs.
 */
export function readBytes(path: unknown): Uint8Array {
  const fs = fileSystem();
  if (!fs) throw new Problem("cannot be read: this platform has no file system", "file");
  let data: Uint8Array;
  try {
    data = readPastLimit(fs, path);
  } catch (error) {
    const { code = (error as Error).name } = error as { code?: string };
    throw new Problem(FILE_FAULTS[code] ?? `cannot be read (${code})`, "file");
  }
  checkLength(data.length, "file");
  return data;
}

/** Stops just past the limit, since a pipe or device has no size to check first. */
function readPastLimit(fs: FileSystem, path: unknown): Uint8Array {
  const descriptor = fs.openSync(path, "r");
  try {
    let data = new Uint8Array(16_384);
    let length = 0;
    for (let count = 1; count && length <= MAX_LENGTH; length += count) {
      if (length === data.length) {
        const larger = new Uint8Array(length * 4);
        larger.set(data);
        data = larger;
      }
      count = fs.readSync(descriptor, data, length, data.length - length, null);
    }
    return data.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}
