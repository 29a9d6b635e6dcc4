// An import that leads to no known file may be an alias for any. That must keep a property from
// being called unused, without one generated module that is passed on putting all in doubt.
import path from "node:path";
import type { Export } from "./imports.js";
import { holding } from "./value.js";

export class UnresolvedImports {
  readonly #exports = new Map<string, Export>();

  /** Gives whether the export is news. Only configs count, as a guess must not make up a read. */
  add(file: string, exported: Export): boolean {
    const id = `${nameOf(file)}/${exported.key ?? ""} ${exported.value.id}`;
    if (!exported.value.isLostInObjects || this.#exports.has(id)) return false;
    this.#exports.set(id, exported);
    return true;
  }

  /** A module of the same name may be any of these. From another, only a name that is asked for counts. */
  exportsOf(specifier: string): Export[] {
    return [...this.#exports].flatMap(([id, exported]) => {
      const { key, value } = exported;
      if (id.startsWith(`${nameOf(specifier)}/`)) return exported;
      if (key === undefined || key === "default") return specifier.startsWith(".") ? [] : exported;
      return {
        key: undefined,
        value: {
          ...holding(key, value),
          id: `?${id}`,
          isLostInObjects: false,
          lost: () => undefined,
        },
      };
    });
  }
}

function nameOf(module: string): string {
  return path
    .basename(module.replace(/(?:[\\/]index)?(?:\.[cm]?[jt]sx?)?$/, ""))
    .replace(/^\W+/, "");
}
