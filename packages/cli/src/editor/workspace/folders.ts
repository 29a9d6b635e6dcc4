// The generator takes its current folder for the project's: messages give paths from there.
import path from "node:path";

/** The server answers one thing at a time, so nothing else sees the change. */
export function enter(folder: string): void {
  process.chdir(folder);
}

/** On Windows, a process's current folder cannot be renamed or removed. */
export function leave(folder: string): void {
  process.chdir(path.parse(folder).root);
}
