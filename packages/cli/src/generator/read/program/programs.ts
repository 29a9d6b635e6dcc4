import { ts } from "ts-morph";
import type { Inputs } from "../../disk/inputs.js";
import { GLOBALS_FILE, readText, type Host } from "./host.js";
import { projectFiles, type Tsconfig } from "./tsconfig.js";

const SMALL_LIBRARY = [
  "es5",
  "es2015.core",
  "es2015.collection",
  "es2015.iterable",
  "es2015.symbol.wellknown",
].map((name) => `lib.${name}.d.ts`);

/**
 * Ever larger programs for the same sources. Most configs can be read from the first, which holds
 * the project's own imports and a small library. Then come packages, and then every global.
 */
export function* programsFor(
  sources: readonly string[],
  tsconfig: Tsconfig,
  host: Host,
  inputs: Inputs,
): Generator<ts.Program> {
  const { options: own } = tsconfig;
  const options: ts.CompilerOptions = {
    ...own,
    // Whatever the project's strictness, `string | undefined` must not read as `string`.
    strictNullChecks: true,
    target: ts.ScriptTarget.ESNext,
    allowImportingTsExtensions: true,
    libReplacement: false,
    noLib: false,
    noResolve: false,
    noEmit: true,
  };
  const lenient = {
    ...options,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const small = { ...lenient, lib: SMALL_LIBRARY, types: [] };
  const rootNames = [...sources, GLOBALS_FILE];

  let skippedPackage = false as boolean;
  const directoryExists = (folder: string): boolean => {
    if (!folder.endsWith("/node_modules")) return inputs.isFolder(folder);
    skippedPackage = true;
    return false;
  };
  yield ts.createProgram({ rootNames, options: small, host: { ...host, directoryExists } });
  if (skippedPackage) yield ts.createProgram({ rootNames, options: small, host });

  const declaresGlobals = (file: string): boolean =>
    /\.d\.[cm]?ts$/.test(file) || /^\s*declare\s+global\b/m.test(readText(file, inputs) ?? "");
  const all = [
    ...new Set([...rootNames, ...projectFiles(tsconfig, inputs).filter(declaresGlobals)]),
  ];
  const whole = { lib: own.lib ?? ["lib.esnext.full.d.ts"], types: own.types ?? ["*"] };
  // A package that is reached by a path which its `exports` hide needs the project's own resolution.
  const resolution =
    own.moduleResolution === undefined && own.module !== ts.ModuleKind.CommonJS ? lenient : options;
  const classic = own.module === ts.ModuleKind.CommonJS && { resolvePackageJsonExports: false };
  yield ts.createProgram({
    rootNames: all,
    options: { ...resolution, ...classic, ...whole },
    host,
  });
}
