import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import * as prettier from "prettier";
import { write } from "./write.js";

const root = path.join(import.meta.dirname, "..");
const cli = path.join(root, "packages/cli");

/** @param {string} copy The runtime as one file, in prettier's default style. */
export async function buildCli(copy) {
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
