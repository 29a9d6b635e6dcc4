// The way into the compiler: source files in, plain data out.
import { ts } from "ts-morph";
import {
  errorAt,
  hasErrors,
  noteAt,
  warningAt,
  type Diagnostic,
} from "../../support/diagnostics.js";
import { groupBy } from "../../support/group-by.js";
import { isInstalled } from "../../support/paths.js";
import type { Inputs } from "../disk/inputs.js";
import { withoutYarn } from "../disk/pnp.js";
import type { DeclaredConfig } from "../model/tags/declared.js";
import type { Settings } from "../settings/settings.js";
import { checkEarlyEnds, explainSyntax } from "./comments/early-ends.js";
import type { Reader } from "./comments/reader.js";
import { lostTags } from "./comments/stripped.js";
import { vocabulary } from "./comments/vocabulary.js";
import { createHost, type Host, type Trees } from "./program/host.js";
import { importExtension, separatesFormats, type ImportExtension } from "./program/import-style.js";
import { positionOf } from "./program/positions.js";
import { programsFor } from "./program/programs.js";
import { fromCompiler, tsconfigFinder, type Tsconfig } from "./program/tsconfig.js";
import { annotationsOf } from "./types/annotations.js";
import {
  defaultConfigTypes,
  exportedTypes,
  isGeneric,
  type ExportedType,
} from "./types/config-types.js";
import { declarationSite } from "./types/sites.js";
import { readProperties, readType } from "./types/types.js";

export type { ImportExtension, Trees };

const NOT_UTF_8 = "the file is not UTF-8; it was read as Windows-1252";

export interface SourceModule {
  readonly file: string;
  readonly configs: readonly DeclaredConfig[];
  /** The names of its exported types, and of those among them that are config types by default. */
  readonly exported: readonly string[];
  readonly defaults: readonly string[];
  readonly extension: ImportExtension;
  readonly separatesFormats: boolean;
  /** The tsconfig that it was read with. */
  readonly tsconfig: string | undefined;
}

export interface ReadResult {
  readonly modules: SourceModule[];
  readonly diagnostics: Diagnostic[];
  /** For editors: the reading of each tsconfig's sources, also where a syntax error has left `modules` without them. */
  readonly drafts: { readonly reader: Reader; readonly modules: readonly SourceModule[] }[];
}

export function readSources(
  sources: readonly string[],
  settings: Settings,
  inputs: Inputs,
  trees?: Trees,
): ReadResult {
  const host = createHost(inputs, trees);
  const tsconfigOf = tsconfigFinder(settings.tsconfig, inputs);
  const projects = groupBy(sources, (source) => [tsconfigOf(source)]);
  const results = [...projects].map(([tsconfig, files]) =>
    readProject(files, tsconfig, settings, host, inputs),
  );
  return {
    modules: results.flatMap(({ modules }) => modules),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
    drafts: results.flatMap(({ drafts }) => drafts),
  };
}

function readProject(
  sources: readonly string[],
  tsconfig: Tsconfig,
  settings: Settings,
  host: Host,
  inputs: Inputs,
): ReadResult {
  let result: ReadResult = { modules: [], diagnostics: [], drafts: [] };
  const explain = (): Diagnostic[] => withoutYarn(sources[0] ?? "", inputs);
  if (hasErrors(tsconfig.diagnostics))
    return { ...result, diagnostics: [...tsconfig.diagnostics, ...explain()] };
  const words = vocabulary(settings.tag);
  for (const program of programsFor(sources, tsconfig, host, inputs)) {
    const checker = program.getTypeChecker();
    const reader: Reader = {
      program,
      checker,
      words,
      diagnostics: [],
      docs: new Map(),
      reached: new Set(),
      unsure: false,
    };
    const files = sources.flatMap((source) => program.getSourceFile(source) ?? []);
    const modules = sources.flatMap((source) => {
      const file = program.getSourceFile(source);
      if (!file) return [];
      const extension = importExtension(tsconfig, source, inputs);
      return {
        ...readModule(file, source, files, settings, reader),
        file: source,
        extension,
        separatesFormats: separatesFormats(tsconfig),
        tsconfig: tsconfig.file,
      };
    });
    const reached = [...new Set([...files, ...reader.reached])];
    const syntax = reached.flatMap((file) =>
      explainSyntax(
        file,
        program.getSyntacticDiagnostics(file).map((each) => fromCompiler(each, file.fileName)),
      ),
    );
    const drafts = [{ reader, modules }];
    // What was read from a broken file is noise.
    if (syntax.length) return { modules: [], diagnostics: syntax, drafts };
    const legacy = reached.filter(({ fileName }) => host.legacyFiles.has(fileName));
    const guesses = legacy.map(({ fileName }) =>
      isInstalled(fileName)
        ? noteAt(fileName, NOT_UTF_8)
        : warningAt(fileName, `${NOT_UTF_8}; if that is right, save it as UTF-8`),
    );
    result = {
      modules,
      drafts,
      diagnostics: [
        ...tsconfig.diagnostics,
        ...reader.diagnostics,
        ...guesses,
        ...reached.flatMap(checkEarlyEnds),
        ...lostTags(reader, inputs),
      ],
    };
    if (!reader.unsure) return result;
  }
  return { ...result, diagnostics: [...result.diagnostics, ...explain()] };
}

function readModule(
  file: ts.SourceFile,
  source: string,
  siblings: readonly ts.SourceFile[],
  settings: Settings,
  reader: Reader,
): Pick<SourceModule, "configs" | "exported" | "defaults"> {
  // A type that one input passes on from another gets its loader there.
  const isElsewhere = ({ declarations: [node] }: ExportedType): boolean =>
    node.getSourceFile() !== file && siblings.includes(node.getSourceFile());
  const exported = exportedTypes(file, reader).filter((type) => !isElsewhere(type));
  const isNamed = settings.type.length > 0;
  const defaults = defaultConfigTypes(
    file,
    exported,
    isNamed ? { ...reader, diagnostics: [] } : reader,
  );
  const chosen = isNamed ? exported.filter(({ name }) => settings.type.includes(name)) : defaults;
  if (
    !chosen.length &&
    file.statements.some((node) => ts.isExportDeclaration(node) && node.moduleSpecifier) &&
    siblings.length === 1
  )
    reader.unsure = true;
  return {
    configs: chosen
      .flatMap((type) => readConfig(type, file, reader))
      .map((config) => ({
        ...config,
        source,
        byFlag: !defaults.some(({ name }) => name === config.name),
      })),
    exported: exported.map(({ name }) => name),
    defaults: defaults.map(({ name }) => name),
  };
}

function readConfig(
  { name, exportName, symbol, declarations }: ExportedType,
  source: ts.SourceFile,
  reader: Reader,
): Omit<DeclaredConfig, "source" | "byFlag">[] {
  const at = positionOf(declarations[0].name);
  if (isGeneric(declarations[0])) {
    reader.diagnostics.push(
      errorAt(at, `${name} is generic; export an alias that gives it its type arguments`),
    );
    return [];
  }
  const sites = declarations.map((node) => declarationSite(node));
  const context = { reader, source, at, ancestors: [] };
  const declared = reader.checker.getDeclaredTypeOfSymbol(symbol);
  const type = readType(declared, sites, {}, context);
  if (type.kind !== "unsupported" || !type.at || !declared.getProperties().length)
    return [{ name, exportName, at, type }];
  // A base is unresolved. The other mistakes are worth reporting in the same run.
  reader.diagnostics.push(errorAt(type.at, `${name} ${type.reason}`));
  const properties = readProperties(declared, annotationsOf(sites, reader), {
    ...context,
    ancestors: [[declared]],
  });
  return [{ name, exportName, at, type: { ...type, kind: "object", properties } }];
}
