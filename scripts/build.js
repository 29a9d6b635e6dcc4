// Builds both packages. It needs only the root's own dependencies, so that it also works when npm
// installs the repository from git.
import path from "node:path";
import esbuild from "esbuild";
import * as prettier from "prettier";
import ts from "typescript";
import { buildCli } from "./build-cli.js";
import { singleFile } from "./single-file.js";
import { write } from "./write.js";

const root = path.join(import.meta.dirname, "..");
const runtime = path.join(root, "packages/runtime");

const source = singleFile(path.join(runtime, "src/index.ts"));
await buildRuntime();
await buildCli(await formatted());

async function buildRuntime() {
  const types = declarations();
  for (const [format, ending] of /** @type {const} */ ([
    ["esm", ""],
    ["cjs", "c"],
  ])) {
    const { code } = await esbuild.transform(source, {
      loader: "ts",
      format,
      platform: "node",
      target: "es2022",
    });
    write(path.join(runtime, `dist/index.${ending}js`), code);
    write(path.join(runtime, `dist/index.d.${ending}ts`), types);
  }
}

/** `ts.transpileDeclaration` has no library, and so declares a method named by a symbol twice. */
function declarations() {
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

/** Twice, as in the CLI: prettier can change its mind about a chain of calls that it has broken. */
async function formatted() {
  const format = (/** @type {string} */ text) => prettier.format(text, { parser: "typescript" });
  return format(await format(source));
}
