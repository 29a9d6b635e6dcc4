// The calls of the generator that a workspace stands for.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import { headerOf, type LoaderHeader } from "../../generator/output/loader-header.js";
import { OPTION_NAMES, OPTIONS } from "../../generator/settings/options.js";
import { nearestPackage, type PackageJson } from "../../generator/settings/package-json.js";
import type { Flags } from "../../generator/settings/settings.js";
import { findSources } from "../../generator/settings/sources.js";
import { messageOf } from "../../support/diagnostics.js";
import { groupBy } from "../../support/group-by.js";
import { attempt } from "../../support/runtime.js";
import { enter, leave } from "./folders.js";

/** One call: `envgen <sources> <flags>`, in a folder. */
export interface Project {
  readonly folder: string;
  readonly sources: readonly string[];
  readonly flags: Flags;
  /** For a source that only headers name: the types that have loaders. A header does not say if `--type` left others out. */
  readonly generated?: readonly string[];
  /** These are only some of the files that package.json lists. */
  readonly isPartial: boolean;
  /** Why the generator would refuse the list in package.json, of which these are the files that exist. */
  readonly fault?: string | undefined;
}

export async function findProjects(
  landmarks: readonly string[],
  inputs: Inputs,
): Promise<Project[]> {
  const isPackage = (file: string): boolean => path.basename(file) === "package.json";
  const loaders = landmarks
    .flatMap((file) => (!isPackage(file) && attempt(() => headerOf(file, inputs))) || [])
    .filter(({ source }) => inputs.isFile(source));
  const listed: Project[] = [];
  for (const file of landmarks.filter(isPackage)) {
    const packageJson = attempt(() => nearestPackage(path.dirname(file), inputs));
    if (packageJson) listed.push(...(await listedProjects(packageJson, loaders, inputs)));
  }
  const sources = new Set(listed.flatMap((project) => project.sources));
  const unlisted = loaders
    .filter(({ source }) => !sources.has(source))
    .map((header) => ({
      folder: folderOf(header, inputs),
      sources: [header.source],
      flags: flagsOf(header, {}, inputs),
      generated: loaders.flatMap(({ source, type }) => (source === header.source ? type : [])),
      isPartial: false,
    }));
  return [...listed, ...unlisted];
}

/** One for the whole list, unless its loaders were written with different options. */
async function listedProjects(
  packageJson: PackageJson,
  loaders: readonly LoaderHeader[],
  inputs: Inputs,
): Promise<Project[]> {
  const { sources: all, fault } = await listedIn(packageJson, inputs);
  if (!all.length) return [];
  const calls = loaders
    .filter(({ source }) => all.includes(source))
    .map((header) => ({
      source: header.source,
      flags: flagsOf(header, optionsOf(packageJson), inputs),
    }));
  const groups = [...groupBy(calls, ({ flags }) => [JSON.stringify(flags)]).values()];
  const withoutLoader = all.filter((source) => !calls.some((call) => call.source === source));
  return (groups.length ? groups : [[]]).map((alike, index) => {
    const own = [...alike.map(({ source }) => source), ...(index ? [] : withoutLoader)];
    const sources = all.filter((source) => own.includes(source));
    const isPartial = !!fault || sources.length < all.length;
    return { folder: packageJson.folder, sources, flags: alike[0]?.flags ?? {}, isPartial, fault };
  });
}

function optionsOf({ data }: PackageJson): Readonly<Record<string, unknown>> {
  return Object(data.envgen) as Record<string, unknown>;
}

async function listedIn(
  packageJson: PackageJson,
  inputs: Inputs,
): Promise<{ sources: string[]; fault?: string }> {
  const patterns = [optionsOf(packageJson).files].flat().filter((each) => typeof each === "string");
  const find = (some: string[]): Promise<string[]> =>
    findSources({ patterns: some, folder: packageJson.folder }, inputs);
  if (!patterns.length) return { sources: [] };
  try {
    enter(packageJson.folder);
    return { sources: await find(patterns) };
  } catch (error) {
    // One file that is gone must not take the editor's help from the others.
    const negated = patterns.filter((pattern) => pattern.startsWith("!"));
    const found = await Promise.all(
      patterns.map((each) => find([each, ...negated]).catch(() => [])),
    );
    return { sources: [...new Set(found.flat())], fault: messageOf(error) };
  } finally {
    leave(packageJson.folder);
  }
}

/** The folder that a header's command is run in. */
function folderOf({ source }: LoaderHeader, inputs: Inputs): string {
  return path.dirname(inputs.findUp(path.dirname(source), "package.json") ?? source);
}

/**
 * The options that change how a loader's source is read, which a flag or a plugin may have given.
 * Those that are `stored` win, since package.json may have been edited after the loader was written.
 */
function flagsOf(header: LoaderHeader, stored: Flags, inputs: Inputs): Flags {
  return Object.fromEntries(
    OPTION_NAMES.flatMap((name): [string, unknown][] => {
      const { reads, repeats, isPath } = OPTIONS[name];
      const [value] = header.flags[name] ?? [];
      if (!reads || value === undefined || stored[name] !== undefined) return [];
      if (isPath) return [[name, path.resolve(folderOf(header, inputs), value)]];
      return [[name, repeats ? header.flags[name] : value]];
    }),
  );
}
