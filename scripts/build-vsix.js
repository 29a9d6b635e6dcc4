// Bundles the VS Code extension, and packs it as envgen.vsix, or as the file that is named.
import { execFileSync } from "node:child_process";
import path from "node:path";
import esbuild from "esbuild";

const extension = path.join(import.meta.dirname, "../editors/vscode");
const out = path.resolve(process.argv[2] ?? "envgen.vsix");

await esbuild.build({
  absWorkingDir: extension,
  entryPoints: ["src/extension.ts", "src/pnp-probe.ts"],
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

const vsce = path.join(extension, "vsce/node_modules/@vscode/vsce/vsce");
const flags = ["--no-dependencies", "--allow-missing-repository", "--out", out];
execFileSync(process.execPath, [vsce, "package", ...flags], { cwd: extension, stdio: "inherit" });
