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

/** One call: `envgen <sources> <flags>`, in a folder. */
export interface Project {
  readonly folder: string;
  readonly sources: readonly string[];
  readonly flags: Flags;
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
  const unlisted = groupBy(loaders, ({ source }) => [source]);
  const bySource = new Map(unlisted);
  const projects: Project[] = [];
  for (const file of landmarks.filter(isPackage)) {
    const packageJson = attempt(() => nearestPackage(path.dirname(file), inputs));
    if (!packageJson) continue;
    const { sources, fault } = await listedIn(packageJson, inputs);
    const calls = sources.flatMap((source) => {
      unlisted.delete(source);
      return callsFor(source, bySource.get(source) ?? [], optionsOf(packageJson), inputs);
    });
    for (const alike of groupBy(calls, ({ flags }) => [JSON.stringify(flags)]).values()) {
      const together = alike.flatMap((call) => call.sources);
      projects.push({
        folder: packageJson.folder,
        sources: together,
        flags: alike[0]?.flags ?? {},
        fault,
      });
    }
  }
  return [
    ...projects,
    ...[...unlisted].flatMap(([source, own]) => callsFor(source, own, {}, inputs)),
  ];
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
  try {
    return { sources: patterns.length ? await find(patterns) : [] };
  } catch (error) {
    // One file that is gone must not take the editor's help from the others.
    const negated = patterns.filter((pattern) => pattern.startsWith("!"));
    const found = await Promise.all(
      patterns.map((each) => find([each, ...negated]).catch(() => [])),
    );
    return { sources: [...new Set(found.flat())], fault: messageOf(error) };
  }
}

/**
 * A header keeps the options that a flag or a plugin gave. Where package.json has one too, that
 * wins, since it may have been edited after the loader was written.
 */
function callsFor(
  source: string,
  loaders: readonly LoaderHeader[],
  stored: Readonly<Record<string, unknown>>,
  inputs: Inputs,
): Project[] {
  const folder = path.dirname(inputs.findUp(path.dirname(source), "package.json") ?? source);
  const names = OPTION_NAMES.filter((name) => OPTIONS[name].reads && stored[name] === undefined);
  const flagsOf = (header: LoaderHeader): Flags =>
    Object.fromEntries(
      names.flatMap((name): [string, unknown][] => {
        const values = header.flags[name];
        const [value] = values ?? [];
        if (value === undefined) return [];
        const { repeats, isPath } = OPTIONS[name];
        return [[name, repeats ? values : isPath ? path.resolve(folder, value) : value]];
      }),
    );
  const calls = loaders.length ? loaders.map(flagsOf) : [{}];
  const distinct = new Map(calls.map((flags) => [JSON.stringify(flags), flags]));
  return [...distinct.values()].map((flags) => ({ folder, sources: [source], flags }));
}
