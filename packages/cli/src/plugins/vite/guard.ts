// Keeps a server's loader out of browser code. It goes by the loader's text, so it also knows those
// that another call wrote, such as a workspace package's.
import fs from "node:fs";
import type { Rollup } from "vite";
import { shown } from "../../support/paths.js";
import { provenanceOf, SERVER_ONLY_LINE } from "../../support/provenance.js";
import { failure } from "../log.js";

/** A module id. A package may hold its loader compiled. */
export const LOADER = /\.gen\.[cm]?[jt]s(\?|$)/;

/** The runtime's tags that make a value secret, in an import from any form of the runtime. */
const SECRET_IMPORT =
  /^import\s*\{[^}]*\b(secret|masked|file|unset)\b[^}]*\}\s*from\s*["'](@envgen\/runtime|[^"']*\/envgen\.runtime)\b/m;

/** A `buildEnd` hook for a bundle that goes to browsers. By then, every importer is known. */
export function guardBundle(this: Rollup.PluginContext, error?: Error): void {
  if (error) return;
  const refusals = [...this.getModuleIds()]
    .filter((id) => LOADER.test(id))
    .flatMap((id) => {
      const { importers = [], dynamicImporters = [] } = this.getModuleInfo(id) ?? {};
      return refusalOf(id, [...importers, ...dynamicImporters]) ?? [];
    });
  if (refusals.length) throw failure(refusals.join("\n"));
}

/** Why browser code must not have this module, if it must not. */
export function refusalOf(id: string, importers: readonly string[]): string | undefined {
  const file = fileOf(id);
  const text = LOADER.test(id) && fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  const type = provenanceOf(text)?.type;
  const reason = text.includes(SERVER_ONLY_LINE)
    ? "is @serverOnly"
    : SECRET_IMPORT.test(text) && "has a secret";
  if (!type || !reason) return undefined;
  const names = [...new Set(importers.map((each) => shown(fileOf(each))))].sort();
  const where = names.length ? ` (${names.join(", ")})` : "";
  return `${shown(file)}: error: browser code imports this loader${where}, but ${type} ${reason}; give the browser a config type of its own, tagged @client`;
}

export function fileOf(id: string): string {
  return id.replace(/\?.*/, "");
}
