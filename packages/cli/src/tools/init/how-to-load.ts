// What `init --setup` tells the user to do next.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import { stringLiteral } from "../../generator/emit/code.js";
import { importPath } from "../../generator/emit/imports.js";
import type { Generated } from "../../generator/pipeline/generate.js";
import { loaderPath } from "../../generator/pipeline/loaders.js";
import { chooseRuntime } from "../../generator/pipeline/runtime-choice.js";
import type { PackageJson } from "../../generator/settings/package-json.js";
import type { Settings } from "../../generator/settings/settings.js";
import { shown } from "../../support/paths.js";
import { RUNTIME_FILE, RUNTIME_PACKAGE } from "../../support/provenance.js";

export function howToLoad(
  source: string,
  { modules }: Generated,
  settings: Settings,
  packageJson: PackageJson,
  inputs: Inputs,
): string {
  const here = path.dirname(source);
  const { extension = ".js" } = modules.find(({ file }) => file === source) ?? {};
  const from = (file: string): string => importPath(here, file, extension);
  const loader = loaderPath({ source, name: "Config" }, settings);
  const copy = path.join(path.dirname(loader), RUNTIME_FILE);
  const { mode } = chooseRuntime(loader, source, settings, new Set(), inputs);
  return `Load the config where your program starts. From a file beside ${shown(source)}:

  import { configSchema } from ${stringLiteral(from(loader))};
  import { loadOrExit } from ${stringLiteral(mode === "package" ? RUNTIME_PACKAGE : from(copy))};

  const config = loadOrExit(configSchema);

Check the types in ${shown(source)}, and commit these files. ${regenerating(packageJson, inputs)}
`;
}

function regenerating({ folder, data }: PackageJson, inputs: Inputs): string {
  const isYarn2 =
    /^yarn@[2-9]/.test(String(data.packageManager)) || inputs.findUp(folder, ".yarnrc.yml");
  if (isYarn2)
    return 'After an edit, run yarn envgen; Yarn skips "prebuild", so put envgen into "build" too.';
  return "build" in Object(data.scripts)
    ? "After an edit, run npx envgen or your build."
    : 'After an edit, run npx envgen; "prebuild" does that once there is a "build" script.';
}
