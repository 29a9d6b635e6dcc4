// What `init --setup` adds to package.json.
import path from "node:path";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import type { Inputs } from "../../generator/disk/inputs.js";
import { otherUsersIn } from "../../generator/output/copy-users.js";
import type { Change } from "../../generator/output/files.js";
import { dependsOn, type PackageJson } from "../../generator/settings/package-json.js";
import { resolveArgument } from "../../generator/settings/settings.js";
import { UsageError } from "../../support/diagnostics.js";
import { opened } from "../../support/encodings.js";
import { relativePath, shown } from "../../support/paths.js";
import { RUNTIME_FILE, RUNTIME_PACKAGE } from "../../support/provenance.js";
import { withValue } from "./edit-json.js";

/** envgen as a command that names no file, and so serves those of package.json. */
const BARE_CALL = /(^|[\s;&|(])envgen( generate)?( --\S+( [^\s;&|-]\S*)?)* *($|[;&|)])/;

export function packageChange(
  packageJson: PackageJson,
  source: string,
  types: readonly string[],
  inputs: Inputs,
): Change {
  const { file, folder } = packageJson;
  const { files, type, runtime, helper } = resolveArgument({}, folder, inputs);
  const prebuild = prebuildOf(packageJson);
  const before = inputs.read(file);
  const { text, encode } = opened(before ?? Buffer.alloc(0));
  let edited = text;
  const set = (keys: string[], value: string | string[]): void => {
    edited = withValue(edited, keys, value);
  };

  if (!BARE_CALL.test(prebuild))
    set(["scripts", "prebuild"], prebuild.trim() ? `envgen && ${prebuild}` : "envgen");
  const local = relativePath(folder, source);
  const isListed = (pattern: string): boolean =>
    !pattern.startsWith("!") && picomatch.isMatch(local, pattern);
  if (!files.patterns.some(isListed)) set(["envgen", "files"], [...files.patterns, local]);
  const unlisted = types.filter((name) => !type.includes(name));
  if (type.length && unlisted.length) set(["envgen", "type"], [...type, ...unlisted]);
  const becomesSlim =
    !runtime && !dependsOn(packageJson, RUNTIME_PACKAGE) && !hasFullCopy(folder, inputs);
  if (becomesSlim) set(["envgen", "runtime"], "slim");
  if ((becomesSlim || runtime === "slim") && !helper.includes("loadOrExit"))
    set(["envgen", "helper"], [...helper, "loadOrExit"]);
  return { path: file, before, after: encode(edited) };
}

function prebuildOf({ file, data }: PackageJson): string {
  const scripts = data.scripts ?? {};
  if (typeof scripts !== "object" || Array.isArray(scripts))
    throw new UsageError(`"scripts" in ${shown(file)} must be an object`);
  const prebuild = (scripts as Record<string, unknown>).prebuild ?? "";
  if (typeof prebuild !== "string")
    throw new UsageError(`"scripts.prebuild" in ${shown(file)} must be a string`);
  return prebuild;
}

/** Programs may import any helper from such a copy, and "runtime": "slim" would apply to its loaders too. */
function hasFullCopy(folder: string, inputs: Inputs): boolean {
  return globSync(`**/${RUNTIME_FILE}`, { cwd: folder, ignore: "**/node_modules", absolute: true })
    .flatMap((copy) => otherUsersIn(path.dirname(copy), new Set(), inputs))
    .some(({ isSlim }) => !isSlim);
}
