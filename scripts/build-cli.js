// Builds the command line, and the plugins that share its code.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import * as prettier from "prettier";
import { pluginEntries } from "./plugin-entries.js";
import { write } from "./write.js";

const root = path.join(import.meta.dirname, "..");
const cli = path.join(root, "packages/cli");

/** Each is one CommonJS file in dist/. */
const BUNDLES = {
  envgen: "bin.ts",
  main: "main.ts",
  audit: "commands/audit.ts",
  "from-code": "tools/init/from-code.ts",
  lsp: "commands/lsp.ts",
  vite: "plugins/vite/index.ts",
  next: "plugins/next/index.ts",
  "plugin-work": "plugins/work/index.ts",
};

/**
 * So that a run with nothing to do does not wait for Node to scan all of the commands, and no
 * command waits for the readers of the user's code or for the language server.
 * @type {esbuild.Plugin}
 */
const APART = {
  name: "apart",
  setup(build) {
    build.onResolve(
      { filter: /^\..*\/(main|audit|from-code|lsp)\.c?js$/ },
      ({ path: file, resolveDir }) => {
        if (file.endsWith(".cjs")) return { path: file, external: true };
        const source = path.resolve(resolveDir, file.replace(/js$/, "ts"));
        const [out] =
          Object.entries(BUNDLES).find(([, entry]) => path.join(cli, "src", entry) === source) ??
          [];
        return out ? { path: out, namespace: "apart" } : undefined;
      },
    );
    // `import()` would have Node scan the file once more, for its exports.
    build.onLoad({ filter: /./, namespace: "apart" }, ({ path: out }) => ({
      contents: `module.exports = require("./${out}.cjs");`,
    }));
  },
};

/** So that `require("envgen/vite")` is the plugin, and so is the default of a compiled import. */
const CALLABLE =
  "module.exports = Object.assign(module.exports.default, { default: module.exports.default });\n";

/**
 * @param {string} copy The runtime as one file, in prettier's default style.
 * @param {string} parts Its declarations as JSON, from which a slim copy is cut.
 */
export async function buildCli(copy, parts) {
  const { version, dependencies } = JSON.parse(
    fs.readFileSync(path.join(cli, "package.json"), "utf8"),
  );
  const placeholder = "build id, once the code is known";
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: Object.entries(BUNDLES).map(([out, file]) => ({
      in: path.join(cli, "src", file),
      out,
    })),
    outdir: path.join(cli, "dist"),
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys(dependencies),
    plugins: [APART],
    define: {
      __VERSION__: JSON.stringify(version),
      __BUILD_ID__: JSON.stringify(placeholder),
      __PRETTIER_VERSION__: JSON.stringify(prettier.version),
    },
    write: false,
  });
  const id = createHash("sha256")
    .update(outputFiles.map(({ text }) => text).join(""))
    .update(copy)
    .update(parts)
    .update(JSON.stringify(dependencies))
    .digest("hex");
  for (const { path: file, text } of outputFiles)
    write(file, text.replace(placeholder, id) + (file.endsWith("vite.cjs") ? CALLABLE : ""));
  write(path.join(cli, "dist/runtime-parts.json"), parts);
  fs.chmodSync(path.join(cli, "dist/envgen.cjs"), 0o755);
  write(path.join(cli, "dist/runtime.ts.txt"), copy);
  for (const [name, text] of Object.entries(await pluginEntries(cli)))
    write(path.join(cli, "dist", name), text);
}
