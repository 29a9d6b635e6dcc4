// Which runtime a loader imports: the one that is asked for, else the package, else the one it had.
import path from "node:path";
import { compareText } from "../../support/diagnostics.js";
import { RUNTIME_PACKAGE } from "../../support/provenance.js";
import type { Inputs } from "../disk/inputs.js";
import { headerOf, type LoaderHeader } from "../output/loader-header.js";
import { dependsOn, nearestPackage } from "../settings/package-json.js";
import type { RuntimeMode, Settings } from "../settings/settings.js";

export interface RuntimeChoice {
  readonly mode: RuntimeMode;
  readonly helpers: readonly string[];
  /** It takes `--runtime` to get this mode in that package. */
  readonly needsFlag: boolean;
  /** Nothing chose, so it is the full copy. */
  readonly isFallback: boolean;
}

/** `leaving` are the loaders that this run replaces or removes. */
export function chooseRuntime(
  file: string,
  source: string,
  settings: Settings,
  leaving: ReadonlySet<string>,
  inputs: Inputs,
): RuntimeChoice {
  const isListed = dependsOn(nearestPackage(path.dirname(file), inputs), RUNTIME_PACKAGE);
  const usual = isListed ? "package" : "copy";
  const isOpen = !settings.runtime && !isListed;
  const earlier = isOpen ? predecessorsOf(file, source, leaving, inputs) : [];
  const recorded = new Set(earlier.map(({ runtime }) => runtime));
  const [kept] = recorded.size === 1 ? recorded : [];
  const mode = settings.runtime ?? kept ?? usual;
  const helpers = [...settings.helper, ...earlier.flatMap((header) => header.helpers)];
  return {
    mode,
    helpers: mode === "slim" ? [...new Set(helpers)].sort(compareText) : [],
    needsFlag: mode !== usual,
    isFallback: isOpen && !earlier.length,
  };
}

/** The loader itself. For a type that is new or renamed, the others of its source, or of one that is gone. */
function predecessorsOf(
  file: string,
  source: string,
  leaving: ReadonlySet<string>,
  inputs: Inputs,
): LoaderHeader[] {
  const own = headerOf(file, inputs);
  if (own) return [own];
  return [...leaving]
    .filter((other) => path.dirname(other) === path.dirname(file))
    .flatMap((other) => headerOf(other, inputs) ?? [])
    .filter((header) => header.source === source || !inputs.isFile(header.source));
}
