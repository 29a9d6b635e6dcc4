import path from "node:path";
import { provenanceOf } from "../../support/provenance.js";
import type { Inputs } from "../disk/inputs.js";
import { loaderNames } from "../model/tags/names.js";
import type { SourceModule } from "../read/index.js";
import { textOf } from "./compare.js";

/** The loaders in these folders whose source is gone, or no longer has their config type. */
export function findOrphans(
  folders: Iterable<string>,
  modules: readonly SourceModule[],
  current: ReadonlySet<string>,
  inputs: Inputs,
): string[] {
  const loaders = [...new Set(folders)].flatMap((folder) =>
    inputs
      .list(folder)
      .filter((name) => name.endsWith(".gen.ts"))
      .map((name) => path.join(folder, name)),
  );
  return loaders.filter((file) => {
    if (current.has(file) || !inputs.isFile(file)) return false;
    const text = textOf(inputs.read(file));
    const { type, sources: [relative] = [] } = provenanceOf(text) ?? {};
    // Under another name it is somebody's copy, which is not envgen's to remove.
    if (!type || !relative || loaderNames(type).file !== path.basename(file)) return false;
    const source = path.resolve(path.dirname(file), relative);
    const module = modules.find((each) => each.file === source);
    if (!module) return !inputs.isFile(source);
    // A loader that its own --type asked for is still wanted, by another call.
    const byFlag = /^\/\/ To regenerate: .* --type /m.test(text);
    return !(byFlag ? module.exported : module.defaults).includes(type);
  });
}
