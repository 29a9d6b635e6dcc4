// The files that a schema is made from: their names' declarations, and where their imports lead.
import { isBuiltin } from "node:module";
import path from "node:path";
import { ts } from "ts-morph";
import type { Inputs } from "../../../generator/disk/inputs.js";
import { readText, resolutionHost } from "../../../generator/read/program/host.js";
import { readTsconfig, tsconfigFinder } from "../../../generator/read/program/tsconfig.js";
import { isInstalled } from "../../../support/paths.js";

export type Target =
  | { readonly kind: "source" | "package"; readonly file: string }
  | { readonly kind: "builtin" | "unresolved" };

export class Modules {
  /** The specifiers that were followed and led nowhere. */
  readonly unresolved = new Set<ts.StringLiteralLike>();
  readonly inputs: Inputs;
  readonly #programs = new Map<string, ts.Program>();
  readonly #tsconfigOf: ReturnType<typeof tsconfigFinder>;

  constructor(inputs: Inputs) {
    this.inputs = inputs;
    this.#tsconfigOf = tsconfigFinder(undefined, inputs);
  }

  source(file: string): ts.SourceFile {
    return this.#program(file).getSourceFiles()[0] as ts.SourceFile;
  }

  syntaxErrors(): ts.DiagnosticWithLocation[] {
    return [...this.#programs.values()].flatMap((program) =>
      program.getSyntacticDiagnostics().slice(0, 1),
    );
  }

  /** Undefined for a global. A type and a value may share a name, and then both are there. */
  declarationsOf(name: ts.Identifier): readonly ts.Declaration[] {
    const checker = this.#program(name.getSourceFile().fileName).getTypeChecker();
    const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
    const symbol = checker.resolveName(name.text, name, meaning | ts.SymbolFlags.Alias, false);
    const declarations = symbol ? (checker.getExportSymbolOfSymbol(symbol).declarations ?? []) : [];
    return declarations.filter(
      (each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Ambient),
    );
  }

  follow(specifier: ts.StringLiteralLike): Target {
    const target = this.resolve(specifier.text, specifier.getSourceFile().fileName);
    if (target.kind === "unresolved") this.unresolved.add(specifier);
    return target;
  }

  resolve(specifier: string, importer: string): Target {
    if (isBuiltin(specifier) || /^(bun|npm|jsr|cloudflare|astro):|^bun$/.test(specifier))
      return { kind: "builtin" };
    const options: ts.CompilerOptions = {
      ...this.#optionsFor(importer),
      allowJs: true,
      resolveJsonModule: true,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const host = {
      ...resolutionHost(this.inputs),
      readFile: (file: string) => readText(file, this.inputs),
    };
    const found = ts.resolveModuleName(specifier, importer, options, host).resolvedModule;
    if (!found) return { kind: "unresolved" };
    const file = path.resolve(found.resolvedFileName);
    const isSource = !isInstalled(file) && !/\.d\.[cm]?ts$|\.json$/.test(file);
    return { kind: isSource ? "source" : "package", file };
  }

  #optionsFor(file: string): ts.CompilerOptions {
    const tsconfig = this.#tsconfigOf(file);
    const jsconfig = !tsconfig.file && this.inputs.findUp(path.dirname(file), "jsconfig.json");
    return (jsconfig ? readTsconfig(jsconfig, this.inputs) : tsconfig).options;
  }

  /** A program of one file, which serves only to say which declaration a name means. */
  #program(file: string): ts.Program {
    const key = path.resolve(file);
    const known = this.#programs.get(key);
    if (known) return known;
    // As TypeScript, since in JavaScript the compiler also takes assignments for declarations.
    const kind = /\.[cm]?ts$/.test(file) ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
    const text = readText(key, this.inputs) ?? "";
    const source = ts.createSourceFile(key, text, ts.ScriptTarget.Latest, true, kind);
    const program = ts.createProgram(
      [key],
      { noLib: true, noResolve: true, allowJs: true, types: [], target: ts.ScriptTarget.Latest },
      {
        getSourceFile: () => source,
        fileExists: (name) => path.resolve(name) === key,
        readFile: () => undefined,
        writeFile: () => undefined,
        getDefaultLibFileName: () => "",
        getCurrentDirectory: () => path.dirname(key),
        getCanonicalFileName: (name) => name,
        useCaseSensitiveFileNames: () => true,
        getNewLine: () => "\n",
      },
    );
    this.#programs.set(key, program);
    return program;
  }
}
