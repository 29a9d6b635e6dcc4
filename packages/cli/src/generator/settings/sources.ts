import fs from "node:fs";
import path from "node:path";
import { compareText, UsageError } from "../../support/diagnostics.js";
import { shown } from "../../support/paths.js";
import { RUNTIME_FILE } from "../../support/provenance.js";
import { attempt } from "../../support/runtime.js";
import type { Inputs } from "../disk/inputs.js";
import type { Settings } from "./settings.js";

export const TYPESCRIPT = /\.([cm]?ts|tsx)$/;

/** The input files, sorted, so that the order of the arguments changes nothing. */
export async function findSources(
  { patterns, folder }: Settings["files"],
  inputs: Inputs,
): Promise<string[]> {
  if (!patterns.length) {
    throw new UsageError(
      'no input files; run "envgen src/config.ts", or list them under "envgen": { "files": […] } in package.json',
    );
  }
  // A path such as app/[id]/config.ts is a file first, and a glob only if there is no such file.
  const isGlob = (pattern: string): boolean =>
    /[*?{[(]|^!/.test(pattern) && !inputs.isFile(path.resolve(folder, pattern));
  const named = patterns
    .filter((pattern) => !isGlob(pattern))
    .map((pattern) => asOnDisk(path.resolve(folder, pattern), folder));
  for (const file of named) {
    if (inputs.isFolder(file))
      throw new UsageError(
        `${shown(file)} is a directory; name a file in it, or a glob such as "${shown(file)}/**/config.ts"`,
      );
    if (!inputs.isFile(file)) throw new UsageError(`cannot read ${shown(file)}: no such file`);
    if (!TYPESCRIPT.test(file))
      throw new UsageError(
        `${shown(file)} is not a TypeScript file; to start from a .env file, run "envgen init ${shown(file)}"`,
      );
  }
  const globs = patterns.filter(isGlob);
  const matched = globs.length ? await expand(globs, folder, inputs) : [];
  // A shell expands src/*.ts before envgen sees it, so generated files are dropped from both kinds.
  const isSource = (file: string): boolean => !inputs.isGenerated(file);
  const files = [...new Set([...named, ...matched])].filter(isSource).sort(compareText);
  if (!files.length)
    throw new UsageError(
      `envgen generated ${patterns.join(" and ")}; name the file that declares the config type`,
    );
  return files;
}

/** Where file names ignore case, the case that was typed must not reach a header or an import. */
function asOnDisk(file: string, folder: string): string {
  const real = attempt(() => fs.realpathSync.native(file));
  return real?.toLowerCase() === file.toLowerCase()
    ? path.resolve(folder, path.relative(folder, real))
    : file;
}

async function expand(globs: readonly string[], cwd: string, inputs: Inputs): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const { disk } = inputs;
  const crawled = {
    readdirSync: (folder: string) => {
      inputs.list(folder);
      return disk.readdirSync(folder, { withFileTypes: true });
    },
    realpathSync: (file: string) => disk.realpathSync(file),
    statSync: (file: string) => disk.statSync(file),
  };
  const portable = globs.map((glob) => (path.sep === "\\" ? glob.replaceAll("\\", "/") : glob));
  const ignore = [
    "**/node_modules/**",
    "**/*.gen.ts",
    `**/${RUNTIME_FILE}`,
    ...portable.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)),
  ];
  return portable
    .filter((glob) => !glob.startsWith("!"))
    .flatMap((glob) => {
      const files = globSync(glob, {
        cwd,
        ignore,
        absolute: true,
        expandDirectories: false,
        fs: crawled as object,
      }).filter((file) => TYPESCRIPT.test(file));
      if (!files.length) throw new UsageError(`no TypeScript file matches ${glob}`);
      return files.map((file) => path.resolve(file));
    });
}

/** Whether a call names only some of the files that package.json lists. */
export async function isPartialCall(
  { listed }: Settings,
  sources: readonly string[],
  inputs: Inputs,
): Promise<boolean> {
  const all = listed ? await findSources(listed.files, inputs).catch(() => []) : [];
  return all.length > sources.length && sources.every((source) => all.includes(source));
}
