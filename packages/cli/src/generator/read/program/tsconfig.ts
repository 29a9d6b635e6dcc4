// Finds and reads the tsconfig of a file, without listing the project's files.
import path from "node:path";
import picomatch from "picomatch";
import { ts } from "ts-morph";
import { errorAt, noteAt, UsageError, type Diagnostic } from "../../../support/diagnostics.js";
import { relativePath, shown } from "../../../support/paths.js";
import type { Inputs } from "../../disk/inputs.js";
import { readText, resolutionHost } from "./host.js";
import { positionIn } from "./positions.js";

export interface Tsconfig {
  /** Undefined where the project has none. */
  readonly file: string | undefined;
  readonly options: ts.CompilerOptions;
  readonly diagnostics: readonly Diagnostic[];
  readonly references: readonly string[];
  readonly covers: (source: string) => boolean;
}

const NONE: Tsconfig = {
  file: undefined,
  options: {},
  diagnostics: [],
  references: [],
  covers: () => true,
};

/** A broken base or a cycle of them. Options that this compiler does not know are no reason to stop. */
const FATAL_CODES = new Set([5012, 5083, 6053, 18000]);

/** Gives each source its tsconfig: the nearest, or the one among its references that includes it. */
export function tsconfigFinder(
  given: string | undefined,
  inputs: Inputs,
): (source: string) => Tsconfig {
  const fileAt = (location: string): string =>
    inputs.isFolder(location) ? path.join(location, "tsconfig.json") : location;
  if (given && !inputs.isFile(fileAt(given)))
    throw new UsageError(`cannot read ${shown(fileAt(given))}: no such file`);
  const known = new Map<string, Tsconfig>();
  const cached = (key: string, read: () => Tsconfig): Tsconfig => {
    const tsconfig = known.get(key) ?? read();
    known.set(key, tsconfig);
    return tsconfig;
  };
  const load = (file: string): Tsconfig => cached(file, () => readTsconfig(file, inputs));
  return (source) => {
    const nearest = given ? fileAt(given) : inputs.findUp(path.dirname(source), "tsconfig.json");
    if (!nearest) return NONE;
    const reachable = new Set([nearest]);
    for (const file of reachable) {
      if (!inputs.isFile(file)) continue;
      if (load(file).covers(source)) return load(file);
      for (const reference of load(file).references) reachable.add(fileAt(reference));
    }
    const absent = [...reachable].filter((file) => !inputs.isFile(file));
    return cached(`instead of ${nearest}'s references`, () =>
      withNote(nearest, load(nearest), absent),
    );
  };
}

/** A framework writes the tsconfigs that are referred to, so a fresh clone lacks them. */
function withNote(
  file: string,
  tsconfig: Tsconfig,
  [absent, ...more]: readonly string[],
): Tsconfig {
  if (!absent) return tsconfig;
  const name = relativePath(path.dirname(file), absent);
  const which = more.length ? ` and ${more.length} more, which are` : ", which is";
  const message = `this refers to ${name}${which} not there; if a framework writes ${more.length ? "them" : "it"}, run that first, since the paths and the endings of imports may depend on it`;
  return { ...tsconfig, diagnostics: [...tsconfig.diagnostics, noteAt(file, message)] };
}

export function readTsconfig(file: string, inputs: Inputs): Tsconfig {
  let globs: { folder: string; include: readonly string[]; exclude: readonly string[] } | undefined;
  const parsed = parse(file, inputs, (folder, _, exclude = [], include) => {
    globs = { folder, include, exclude };
    return [];
  });
  const covers = (source: string): boolean => {
    if (parsed.fileNames.some((name) => path.resolve(name) === source)) return true;
    const { folder = "", include = [], exclude = [] } = globs ?? {};
    const matches = (glob: string): boolean => {
      const pattern = relativePath(folder, path.resolve(folder, glob));
      return picomatch.isMatch(
        relativePath(folder, source),
        pattern ? [pattern, `${pattern}/**`] : "**",
      );
    };
    return include.some(matches) && !exclude.some(matches);
  };
  const diagnostics = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => code < 2000 || FATAL_CODES.has(code))
    .map((diagnostic) => fromCompiler(diagnostic, file));
  return {
    file,
    options: withSoundPaths(parsed.options),
    diagnostics,
    references: parsed.projectReferences?.map((each) => each.path) ?? [],
    covers,
  };
}

/** The compiler throws at a target that is no string, once an import matches its pattern. */
function withSoundPaths(options: ts.CompilerOptions): ts.CompilerOptions {
  const paths = options.paths ?? {};
  for (const [pattern, targets] of Object.entries(paths)) {
    if (Array.isArray(targets))
      paths[pattern] = targets.filter((target) => typeof target === "string");
  }
  return options;
}

/** Every file of a project. It is slow, and asked for only when a name cannot be resolved. */
export function projectFiles({ file }: Tsconfig, inputs: Inputs): string[] {
  if (!file) return [];
  const entriesOf = (folder: string): Entries => {
    const names = inputs.list(folder);
    const directories = names.filter((name) => inputs.isFolder(path.join(folder, name)));
    return { files: names.filter((name) => inputs.isFile(path.join(folder, name))), directories };
  };
  return parse(file, inputs, (folder, extensions, exclude, include, depth) =>
    (ts as unknown as Walker).matchFiles(
      folder,
      extensions,
      exclude,
      include,
      ts.sys.useCaseSensitiveFileNames,
      process.cwd(),
      depth,
      entriesOf,
      (name) => inputs.realPath(name),
    ),
  ).fileNames;
}

interface Entries {
  files: string[];
  directories: string[];
}

/**
 * The walk behind `ts.sys.readDirectory`, which the compiler exports without a type. Through it every
 * folder is recorded in which a new file could declare what is missing.
 */
interface Walker {
  matchFiles(
    folder: string,
    extensions: readonly string[],
    exclude: readonly string[] | undefined,
    include: readonly string[],
    isCaseSensitive: boolean,
    currentFolder: string,
    depth: number | undefined,
    entriesOf: (folder: string) => Entries,
    realPath: (file: string) => string,
  ): string[];
}

function parse(
  file: string,
  inputs: Inputs,
  readDirectory: ts.ParseConfigHost["readDirectory"],
): ts.ParsedCommandLine {
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    ...resolutionHost(inputs),
    readFile: (name) => readText(name, inputs),
    readDirectory,
  };
  const json = ts.readJsonConfigFile(file, (name) => readText(name, inputs));
  // The compiler would throw a TypeError. It also reads an object that stands in an array.
  if ([ts.convertToObject(json, [])].flat().some(hasNullReference))
    throw new UsageError(
      `"references" in ${shown(file)} holds null; each entry must be like { "path": "./app" }`,
    );
  return ts.parseJsonSourceFileConfigFileContent(json, host, path.dirname(file), undefined, file);
}

function hasNullReference(root: unknown): boolean {
  const { references } = Object(root) as { references?: unknown };
  return Array.isArray(references) && references.includes(null);
}

export function fromCompiler(
  { file, start, length, messageText }: ts.Diagnostic,
  fallback: string,
): Diagnostic {
  const at =
    file && start !== undefined ? positionIn(file, start, start + (length ?? 0)) : fallback;
  return errorAt(at, ts.flattenDiagnosticMessageText(messageText, " "));
}
