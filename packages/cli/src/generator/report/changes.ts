import { shown } from "../../support/paths.js";
import type { Change } from "../output/files.js";

/** For a change that was made. */
export function describeChange({ path, after }: Change): string {
  return after
    ? `wrote ${shown(path)}`
    : `removed ${shown(path)}: its type is gone, or is no longer a config type`;
}

/** For a change that is due. */
export function staleness({ before, after }: Change): string {
  return !before ? "missing" : after ? "stale" : "orphaned: its config type is gone";
}
