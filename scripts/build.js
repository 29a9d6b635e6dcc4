// Builds both packages. It needs only the root's own dependencies, so that it also works when npm
// installs the repository from git.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import * as prettier from "prettier";
import ts from "typescript";
import { singleFile } from "./single-file.js";

const root = path.join(import.meta.dirname, "..");
const runtime = path.join(root, "packages/runtime");
const cli = path.join(root, "packages/cli");

const source = singleFile(path.join(runtime, "src/index.ts"));
await buildRuntime();
await buildCli();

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

async function buildCli() {
  // Twice, as in the CLI: prettier can change its mind about a chain of calls that it has broken.
  const format = (/** @type {string} */ text) => prettier.format(text, { parser: "typescript" });
  const copy = await format(await format(source));
  const { version, dependencies } = JSON.parse(
    fs.readFileSync(path.join(cli, "package.json"), "utf8"),
  );
  const placeholder = "build id, once the code is known";
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [path.join(cli, "src/bin.ts")],
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    define: {
      __VERSION__: JSON.stringify(version),
      __BUILD_ID__: JSON.stringify(placeholder),
      __PRETTIER_VERSION__: JSON.stringify(prettier.version),
    },
    write: false,
  });
  const code = outputFiles[0]?.text ?? "";
  const id = createHash("sha256")
    .update(code)
    .update(copy)
    .update(JSON.stringify(dependencies))
    .digest("hex");
  write(path.join(cli, "dist/runtime.ts.txt"), copy);
  write(path.join(cli, "dist/envgen.cjs"), code.replace(placeholder, id));
  fs.chmodSync(path.join(cli, "dist/envgen.cjs"), 0o755);
}

/**
 * @param {string} file
 * @param {string} content
 */
function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
