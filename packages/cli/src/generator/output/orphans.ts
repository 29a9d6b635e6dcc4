import path from "node:path";
import type { Inputs } from "../disk/inputs.js";
import { loaderNames } from "../model/tags/names.js";
import type { SourceModule } from "../read/index.js";
import { loadersIn } from "./loader-header.js";

/** The loaders in these folders whose source is gone, or no longer has their config type. */
export function findOrphans(
  folders: Iterable<string>,
  modules: readonly SourceModule[],
  current: ReadonlySet<string>,
  inputs: Inputs,
): string[] {
  return [...new Set(folders)]
    .flatMap((folder) => loadersIn(folder, current, inputs))
    .filter(({ file, type, source, flags }) => {
      // Under another name it is somebody's copy, which is not envgen's to remove.
      if (loaderNames(type).file !== path.basename(file)) return false;
      const module = modules.find((each) => each.file === source);
      if (!module) return !inputs.isFile(source);
      // A loader that its own --type asked for is still wanted, by another call.
      return !(flags.type ? module.exported : module.defaults).includes(type);
    })
    .map(({ file }) => file);
}
