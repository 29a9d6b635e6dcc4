// The .env files of a folder, in the order of Next.js and Bun.
import { asProblem } from "../core/errors.js";
import { fileSystem, NO_SUCH_FILE, readBytes } from "../core/files.js";
import type { Slot } from "../core/scope.js";
import type { Type } from "../core/type.js";
import { emitWarning, warn } from "../core/warnings.js";
import { host } from "../support/host.js";
import { attempt, put } from "../support/objects.js";
import type { PlacedAssignment } from "./expand.js";
import { layeredSource, mergeFiles } from "./layers.js";
import { readAssignments } from "./read.js";

export interface ReadEnvFilesOptions {
  /** By default, the current one. */
  folder?: string | undefined;
  /** By default `process.env.NODE_ENV`, or else `development`. */
  mode?: string | undefined;
  /** By default, `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface FolderFiles {
  /** The files that were looked for, and those that were read. The first wins. */
  readonly sought: readonly string[];
  readonly found: readonly { path: string; assignments: PlacedAssignment[] }[];
  /** Those that exist but cannot be read. The message ends the sentence "the file …". */
  readonly unreadable: readonly { path: string; message: string }[];
}

export function readFolder(options: ReadEnvFilesOptions): FolderFiles {
  const mode = options.mode || attempt(() => host.process?.env?.["NODE_ENV"]) || "development";
  const names = [
    `.env.${mode}.local`,
    ...(mode === "test" ? [] : [".env.local"]),
    `.env.${mode}`,
    ".env",
  ];
  const folder = options.folder ? options.folder.replace(/[\\/]?$/, "/") : "";
  const sought = fileSystem() ? [...new Set(names)].map((name) => folder + name) : [];
  const unreadable: { path: string; message: string }[] = [];
  const found = sought.flatMap((path) => {
    let data: Uint8Array;
    try {
      data = readBytes(path);
    } catch (error) {
      const { message } = asProblem(error);
      if (message !== NO_SUCH_FILE) unreadable.push({ path, message });
      return [];
    }
    return { path, assignments: readAssignments(data, path, { onWarning: options.onWarning }) };
  });
  return { sought, found, unreadable };
}

/** The variables of `.env.MODE.local`, `.env.local`, `.env.MODE` and `.env`, with references expanded. */
export function readEnvFiles(options: ReadEnvFilesOptions = {}): Record<string, string> {
  const {
    found,
    unreadable: [fault],
  } = readFolder(options);
  if (fault) throw new Error(`The file ${fault.path} ${fault.message}.`);
  const files = found.map(({ assignments }) => assignments);
  const variables: Record<string, string> = {};
  for (const [name, { value, problem }] of mergeFiles(files, host.process?.env ?? {}, (message) =>
    emitWarning(options, message),
  )) {
    if (problem) throw new Error(problem.message);
    put(variables, name, value);
  }
  return variables;
}

/** `@dotenv`: a load with no `source` reads the files, under `process.env`. */
export function dotenv<T>(type: Type<T>): Type<T> {
  const load = (slot: Slot): unknown => {
    const { run } = slot.scope;
    if (run.options.source) return type.load?.(slot);
    const onWarning = (message: string): void => warn(run, message);
    const files = readFolder({ onWarning });
    for (const { path, message } of files.unreadable) {
      run.issues.push({ code: "file", name: path, path: "", message: `the file ${message}` });
      run.rows.push(["", path, `the file ${message}`]);
    }
    // Whatever else seems to be wrong may be mended by what that file holds.
    if (files.unreadable.length) return undefined;
    const sources = layeredSource(
      files.found.map(({ assignments }) => assignments),
      run.sources[0] ?? {},
      onWarning,
    );
    Object.assign(run, { sources, layers: sources.layers, plain: undefined });
    const config = type.load?.(slot);
    const footer = whatWasRead(files);
    if (footer && run.issues.some(({ code }) => code === "missing")) run.rows.push([footer]);
    return config;
  };
  return { ...type, load };
}

export function whatWasRead({ sought, found }: FolderFiles): string {
  if (found.length) return `Read the environment and ${found.map(({ path }) => path).join(", ")}.`;
  return sought.length
    ? `Read the environment; found none of ${sought.join(", ")} in the current folder.`
    : "";
}
