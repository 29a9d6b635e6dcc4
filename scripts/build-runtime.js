// Builds the package: one module for each entry point, with each declaration in just one of them.
import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import ts from "typescript";
import { exportsOf } from "./single-file.js";
import { write } from "./write.js";

/** @typedef {import("./declarations.js").Declaration} Declaration */

const folder = path.join(import.meta.dirname, "../packages/runtime");

/** In order: each may import from those before it. What two of them need goes into `shared`. */
const ENTRIES = ["core", "dotenv", "extra", "rules", "index"];

/**
 * @param {string} source The runtime as one file.
 * @param {Declaration[]} declarations
 */
export async function buildRuntime(source, declarations) {
  const homes = homesOf(declarations);
  const types = typesOf(source);
  fs.rmSync(path.join(folder, "dist"), { recursive: true, force: true });
  for (const [format, flavour] of /** @type {const} */ ([
    ["esm", ""],
    ["cjs", "c"],
  ])) {
    for (const module of ["shared", ...ENTRIES]) {
      const text = moduleText(module, declarations, homes, `.${flavour}js`);
      const { code } = await esbuild.transform(text, {
        loader: "ts",
        format,
        platform: "node",
        target: "es2022",
      });
      write(path.join(folder, `dist/${module}.${flavour}js`), code);
    }
    for (const entry of ENTRIES) {
      const names = publicNames(entry).map(({ name, isType }) => (isType ? `type ${name}` : name));
      const text =
        entry === "index" ? types : `export { ${names.join(", ")} } from "./index.${flavour}js";\n`;
      write(path.join(folder, `dist/${entry}.d.${flavour}ts`), text);
    }
  }
}

/** @param {string} entry */
function publicNames(entry) {
  return exportsOf(
    path.join(folder, entry === "index" ? "src/index.ts" : `src/entries/${entry}.ts`),
  );
}

/** @param {string} entry */
function publicValues(entry) {
  return entry === "shared"
    ? []
    : publicNames(entry).flatMap(({ name, isType }) => (isType ? [] : name));
}

/**
 * The module of each value: the first entry point that needs it.
 * @param {Declaration[]} declarations
 */
function homesOf(declarations) {
  const runs = new Map(declarations.map((each) => [each.name, each.runs]));
  /** @type {Map<string, string>} */
  const homes = new Map();
  for (const entry of ENTRIES) {
    const needed = new Set(publicValues(entry));
    for (const name of needed) {
      for (const used of runs.get(name) ?? []) needed.add(used);
      const home = homes.get(name) ?? entry;
      // Only the main entry point is worth loading all of `dotenv` for.
      homes.set(
        name,
        home === "dotenv" && entry !== "dotenv" && entry !== "index" ? "shared" : home,
      );
    }
  }
  return homes;
}

/**
 * @param {string} module
 * @param {Declaration[]} declarations
 * @param {Map<string, string>} homes
 * @param {string} ending
 */
function moduleText(module, declarations, homes, ending) {
  const own = declarations.filter(({ name }) => homes.get(name) === module);
  const wanted = new Set([...own.flatMap(({ runs }) => runs), ...publicValues(module)]);
  const imports = [...new Set(homes.values())].flatMap((other) => {
    const names = [...wanted].filter((name) => homes.get(name) === other);
    return other !== module && names.length
      ? `import { ${names.join(", ")} } from "./${other}${ending}";`
      : [];
  });
  const lent = [
    ...declarations.flatMap(({ name, runs }) => (homes.get(name) === module ? [] : runs)),
    ...ENTRIES.flatMap(publicValues),
  ];
  const exported = new Set([
    ...publicValues(module),
    ...lent.filter((name) => homes.get(name) === module),
  ]);
  const bodies = own.map(({ text }) => text.replace(/^export /gm, ""));
  return [...imports, ...bodies, `export { ${[...exported].join(", ")} };`].join("\n");
}

/**
 * `ts.transpileDeclaration` has no library, and so declares a method named by a symbol twice.
 * @param {string} source
 */
function typesOf(source) {
  const name = "runtime.ts";
  const options = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    lib: ["lib.es2022.d.ts"],
    types: [],
    newLine: ts.NewLineKind.LineFeed,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === name ? source : ts.sys.readFile(file));
  let text = "";
  const { diagnostics } = ts
    .createProgram([name], options, host)
    .emit(undefined, (_, content) => (text = content));
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return text;
}
