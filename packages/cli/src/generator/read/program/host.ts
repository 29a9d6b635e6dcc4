import path from "node:path";
import { Project, ts } from "ts-morph";
import { isGenerated } from "../../../support/provenance.js";
import { decodeText } from "../../../support/runtime.js";
import type { Inputs } from "../../disk/inputs.js";
import { located, packagesIn } from "../../disk/pnp.js";

/** Where ts-morph keeps TypeScript's libraries, in memory. */
const LIBRARY_FOLDER = "/node_modules/typescript/lib";

/** Stands in for the DOM library and `@types/node`, which are slow to load for two names. */
export const GLOBALS_FILE = `${LIBRARY_FOLDER}/lib.envgen.d.ts`;
const GLOBALS =
  "interface URL { href: string }\ninterface Buffer extends Uint8Array { toJSON(): unknown }";

export interface Host extends ts.CompilerHost {
  /** The files that are not UTF-8 or UTF-16. */
  readonly legacyFiles: ReadonlySet<string>;
}

export function readText(
  file: string,
  inputs: Inputs,
  onLegacy = (): void => undefined,
): string | undefined {
  const real = located(file, inputs);
  const data = inputs.isFile(real) ? inputs.read(real) : undefined;
  return data && decodeText(data, onLegacy);
}

/** What the compiler needs to find a package, for an import or for a tsconfig's `extends`. */
export function resolutionHost(
  inputs: Inputs,
): Required<
  Pick<ts.CompilerHost, "fileExists" | "directoryExists" | "getDirectories" | "realpath">
> {
  return {
    fileExists: (file) => inputs.isFile(located(file, inputs)),
    directoryExists: (folder) =>
      !!packagesIn(folder, inputs) || inputs.isFolder(located(folder, inputs)),
    getDirectories: (folder) =>
      packagesIn(folder, inputs) ??
      inputs.list(folder).filter((name) => inputs.isFolder(path.join(folder, name))),
    realpath: (file) => inputs.realPath(located(file, inputs)),
  };
}

/** The last tree of each file. A process that reads again and again keeps it, and parses only what has changed. */
export type Trees = Map<string, ts.SourceFile>;

let libraryHost: ts.ModuleResolutionHost | undefined;

/** A compiler host that reads through `inputs`, and parses each file once for all its programs. */
export function createHost(inputs: Inputs, trees: Trees = new Map()): Host {
  const libraries = (libraryHost ??= new Project({
    useInMemoryFileSystem: true,
  }).getModuleResolutionHost());
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const legacyFiles = new Set<string>();
  const isLibrary = (file: string): boolean => file.startsWith(`${LIBRARY_FOLDER}/lib.`);
  const readFile = (file: string): string | undefined => {
    if (file === GLOBALS_FILE) return GLOBALS;
    if (isLibrary(file)) return libraries.fileExists(file) ? libraries.readFile(file) : undefined;
    return readText(file, inputs, () => legacyFiles.add(file));
  };
  return {
    legacyFiles,
    readFile,
    getSourceFile(file, options) {
      const key = `${typeof options === "object" ? options.impliedNodeFormat : ""} ${file}`;
      if (!parsed.has(key)) {
        const text = readFile(file);
        // Output never depends on earlier output, which may be stale or absent.
        if (text === undefined || isGenerated(text)) trees.delete(key);
        else if (trees.get(key)?.text !== text)
          trees.set(key, ts.createSourceFile(file, text, options, true));
        parsed.set(key, trees.get(key));
      }
      return parsed.get(key);
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    ...resolutionHost(inputs),
    getDefaultLibLocation: () => LIBRARY_FOLDER,
    getDefaultLibFileName: (options) => `${LIBRARY_FOLDER}/${ts.getDefaultLibFileName(options)}`,
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (file) => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase()),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getNewLine: () => "\n",
    writeFile: () => undefined,
  };
}
