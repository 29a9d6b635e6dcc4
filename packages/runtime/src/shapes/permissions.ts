// Deno, given a list of allowed names, refuses every other name and will not list any.
import { once } from "../core/once.js";
import type { Run } from "../core/run.js";
import { warn } from "../core/warnings.js";
import { attempt } from "../support/objects.js";

/** Warns that keys under a prefix cannot be found, if a source refuses to list its names. */
export function warnIfUnlisted(run: Run, prefix: string): void {
  const isRefused = (): boolean =>
    run.sources.some((source) => !attempt(() => Object.keys(source)));
  if (once(run, "unlisted", isRefused))
    warn(
      run,
      `The variables under ${prefix}<KEY> cannot be listed, so none were read; on Deno, pass --allow-env with no list of names.`,
    );
}

/** Runs an action that asks for indexed names. Where Deno refuses one, the result is `onRefusal`'s. */
export function unlessRefused<T>(action: () => T, onRefusal: () => T): T {
  try {
    return action();
  } catch (error) {
    if (/^(NotCapable|PermissionDenied)$/.test((error as Partial<Error>).name ?? ""))
      return onRefusal();
    throw error;
  }
}

export function permissionFor(prefix: string): string {
  return `on Deno, pass --allow-env=${prefix}*`;
}
