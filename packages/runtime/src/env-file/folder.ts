// The .env files of a folder, in the order of Next.js and Bun.
import { asProblem } from "../core/errors.js";
import { A_DIRECTORY, fileSystem, NO_SUCH_FILE, readBytes } from "../core/files.js";
import type { SetEvent } from "../core/options.js";
import { host } from "../support/host.js";
import { attempt } from "../support/objects.js";
import { readAssignments } from "./read.js";
import type { PlacedAssignment } from "./values.js";

export interface FolderFiles {
  /** The files that were looked for, and those that were read. The first wins. */
  readonly sought: readonly string[];
  readonly found: readonly { path: string; assignments: PlacedAssignment[] }[];
  /** Those that exist but cannot be read. The message ends the sentence "the file …". */
  readonly unreadable: readonly { path: string; message: string }[];
}

/** Trimmed, as `set NODE_ENV=test && …` on Windows leaves a space at the end. */
function modeIn(name: string): string | undefined {
  return attempt(() => host.process?.env?.[name]?.trim());
}

function currentMode(): string {
  return modeIn("ENVGEN_MODE") || modeIn("NODE_ENV") || "development";
}

export function readFolder(
  onWarning: (message: string) => void,
  options: { folder?: string | undefined; mode?: string | undefined } = {},
): FolderFiles {
  const mode = options.mode?.trim() || currentMode();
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
      // A folder named .env is a Python environment.
      const isAbsent =
        message === NO_SUCH_FILE || (message === A_DIRECTORY && path === `${folder}.env`);
      if (!isAbsent) unreadable.push({ path, message });
      return [];
    }
    return { path, assignments: readAssignments(data, path, onWarning) };
  });
  return { sought, found, unreadable };
}

/** A warning, if this is the config's own `NODE_ENV` and it would have chosen other files. */
export function modeDoubt({ name, value }: SetEvent): string | undefined {
  if (name !== "NODE_ENV" || typeof value !== "string" || modeIn("ENVGEN_MODE")) return undefined;
  const [own, chosen] = [value.trim(), currentMode()];
  if (own === chosen || !/^[\w.-]+$/.test(own)) return undefined;
  const effects = [chosen, own].flatMap((mode) =>
    [`.env.${mode}.local`, `.env.${mode}`]
      .filter((file) => attempt(() => fileSystem()?.existsSync(file)))
      .map((file) => `${file} was ${mode === own ? "not " : ""}read`),
  );
  return effects.length
    ? `NODE_ENV comes out as ${own}, but the mode is ${chosen}, so ${effects.join(" and ")}; set NODE_ENV or ENVGEN_MODE in the real environment.`
    : undefined;
}

export function whatWasRead({ sought, found }: FolderFiles): string {
  if (found.length) return `Read the environment and ${found.map(({ path }) => path).join(", ")}.`;
  return sought.length
    ? `Read the environment; found none of ${sought.join(", ")} in the current folder.`
    : "";
}
