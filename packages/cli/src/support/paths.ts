import path from "node:path";

/** A relative path with forward slashes, the same on every system. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join("/");
}

/** A path as messages show it. */
export function shown(file: string): string {
  return relativePath(process.cwd(), file) || ".";
}

/** A folder, and each folder above it. */
export function upwards(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwards(parent)];
}

/** Whether a path leads through a node_modules. Give it a real path to tell a workspace's link apart. */
export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EISDIR: "it is a directory",
  ENOTDIR: "a part of its path is not a directory",
  EEXIST: "a part of its path is not a directory",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** Why a file operation failed, without Node's absolute paths. */
export function faultOf(error: unknown): string {
  const { code = String(error) } = error as NodeJS.ErrnoException;
  return FILE_FAULTS[code] ?? code;
}

export function temporaryFor(file: string): string {
  return path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
}
