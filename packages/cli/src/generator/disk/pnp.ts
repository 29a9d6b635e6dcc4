// Yarn's Plug'n'Play has no node_modules. This shows its packages as if there were one, with a link
// for each dependency, so that whatever looks for packages in the usual way finds them.
import Module from "node:module";
import path from "node:path";
import type { Diagnostic } from "../../support/diagnostics.js";
import { attempt } from "../../support/runtime.js";
import type { Inputs } from "./inputs.js";

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null;
  findPackageLocator(location: string): object | null;
  getPackageInformation(locator: object): { packageDependencies: Map<string, unknown> } | null;
}

/** Yarn adds this to the programs that it starts, and lets `fs` read its archives. */
const yarn = Module as { findPnpApi?: (file: string) => PnpApi | null };

const IN_PACKAGE = /^(.*[\\/])node_modules[\\/]((?:@[^\\/]+[\\/])?[^@\\/][^\\/]*)(.*)$/;
const HOLDS_PACKAGES = /^(.*[\\/])node_modules(?:[\\/](@[^\\/]+))?[\\/]?$/;

/** Where a path that leads through node_modules really is. */
export function located(file: string, inputs: Inputs): string {
  const [, issuer, name = "", rest = ""] = (yarn.findPnpApi && IN_PACKAGE.exec(file)) ?? [];
  if (!issuer || inputs.isFolder(path.join(issuer, "node_modules", name))) return file;
  const request = `${name.replace("\\", "/")}/`;
  const home = attempt(() => apiFor(issuer, inputs)?.resolveToUnqualified(request, issuer));
  return home ? path.join(home, rest) : file;
}

/** What a node_modules, or a scope in it, would hold. Undefined for other folders, and without Yarn. */
export function packagesIn(folder: string, inputs: Inputs): string[] | undefined {
  const [, issuer, scope] = (yarn.findPnpApi && HOLDS_PACKAGES.exec(folder)) ?? [];
  const api = issuer ? apiFor(issuer, inputs) : undefined;
  const locator = issuer && api?.findPackageLocator(issuer);
  if (!locator) return undefined;
  const names = [...(api?.getPackageInformation(locator)?.packageDependencies.keys() ?? [])];
  const prefix = scope ? `${scope}/` : "";
  return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}

/** Says why no package is found, if the project needs Yarn and envgen was started without it. */
export function withoutYarn(source: string, inputs: Inputs): Diagnostic[] {
  if (yarn.findPnpApi || !mapFor(path.dirname(source), inputs)) return [];
  const message =
    "this project uses Yarn Plug'n'Play, whose packages can be found only through Yarn; run \"yarn envgen\"";
  return [{ severity: "note", message }];
}

function apiFor(folder: string, inputs: Inputs): PnpApi | undefined {
  // The map settles every answer, so it is among the inputs.
  const map = mapFor(folder, inputs);
  if (map) inputs.track(map);
  return yarn.findPnpApi?.(folder) ?? undefined;
}

function mapFor(folder: string, inputs: Inputs): string | undefined {
  return inputs.findUp(folder, ".pnp.cjs") ?? inputs.findUp(folder, ".pnp.js");
}
