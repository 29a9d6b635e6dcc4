// Finds the files that a prettier configuration or plugin may load, so that their edits are noticed.
// Any string may name one. A wrong guess costs a look, and running the code would miss a broken import.
import { createRequire } from "node:module";
import path from "node:path";
import { isInstalled } from "../../support/paths.js";
import { attempt } from "../../support/runtime.js";
import { digest, type Inputs } from "../disk/inputs.js";

const ENDINGS = ["", ".js", ".json", "/index.js"];
const LOADABLE = /\.([cm]?[jt]s|json[5c]?|ya?ml|toml)$|(^|[\\/])\.prettierrc$/;
const PACKAGE = /^(@[\w.-]+\/)?\w[\w.-]*/;

/** Reads what these names lead to from a file, and so on from there. Gives a digest of each. */
export function readMentioned(names: readonly string[], from: string, inputs: Inputs): string[] {
  const files = new Set(names.flatMap((name) => filesFor(name, from, inputs)));
  const digests: string[] = [];
  for (const file of files) {
    const text = attempt(() => inputs.read(file))?.toString() ?? "";
    digests.push(digest(text));
    // An installed package changes as a whole, with its package.json.
    if (isInstalled(file)) continue;
    const isManifest = path.basename(file) === "package.json";
    for (const name of stringsIn(text).filter((each) => !isManifest || each.startsWith("./")))
      for (const next of filesFor(name, file, inputs)) files.add(next);
  }
  return digests;
}

export function stringsIn(text: string): string[] {
  return text.match(/(?<=["'`])[\w@./-]+(?=["'`])/g) ?? [];
}

function filesFor(name: string, from: string, inputs: Inputs): string[] {
  const folder = path.dirname(from);
  const isPath = name.startsWith(".") || path.isAbsolute(name);
  const packageName = PACKAGE.exec(name)?.[0];
  const candidates = isPath
    ? ENDINGS.map((ending) => path.resolve(folder, name + ending))
    : [
        path.resolve(folder, name),
        packageName && inputs.findUp(folder, `node_modules/${packageName}/package.json`),
        attempt(() => createRequire(from).resolve(name)),
      ];
  return candidates.flatMap((file) =>
    file && path.isAbsolute(file) && LOADABLE.test(file) && inputs.isFile(file)
      ? inputs.realPath(file)
      : [],
  );
}
