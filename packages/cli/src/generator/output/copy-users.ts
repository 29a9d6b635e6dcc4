// The loaders that share a folder's copy of the runtime.
import { errorAt, warningAt, type Diagnostic } from "../../support/diagnostics.js";
import { RUNTIME_FILE } from "../../support/provenance.js";
import type { Inputs } from "../disk/inputs.js";
import { loadersIn } from "./loader-header.js";
import { fullCopy, runtimeExports, slimCopy } from "./runtime-copy.js";

export interface CopyUser {
  readonly file: string;
  readonly isSlim: boolean;
  /** What it imports, and its helpers. */
  readonly names: readonly string[];
}

const LINK =
  /^(?:import|export)\s*(?:type\s*)?\{([^}]*)\}\s*from\s*["']\.\/envgen\.runtime(?:\.[jt]s)?["']/gm;

/** The loaders on disk that import the copy, less those that this run replaces or removes. */
export function otherUsersIn(
  folder: string,
  leaving: ReadonlySet<string>,
  inputs: Inputs,
): CopyUser[] {
  return loadersIn(folder, leaving, inputs).flatMap(({ file, text, runtime, helpers }) => {
    const imported = [...text.matchAll(LINK)].flatMap(([, list = ""]) =>
      list.split(",").flatMap((each) => /^\s*(?:type\s+)?(\w+)/.exec(each)?.[1] ?? []),
    );
    if (!imported.length) return [];
    return { file, isSlim: runtime === "slim", names: [...imported, ...helpers] };
  });
}

/** The copy that serves them all. It is whole if any asked for that, as programs may import any helper. */
export function copyFor(
  own: readonly CopyUser[],
  others: readonly CopyUser[],
  diagnostics: Diagnostic[],
): string {
  if (own.some(({ isSlim }) => !isSlim)) return fullCopy();
  const whole = others.find(({ isSlim }) => !isSlim);
  if (whole) {
    const message = `this loader asks for the full copy, so ${RUNTIME_FILE} stays whole; generate it with --runtime slim too, or if that is meant, generate the others beside it with --runtime copy`;
    diagnostics.push(warningAt(whole.file, message));
    return fullCopy();
  }
  const known = new Set(runtimeExports());
  for (const { file, names } of [...own, ...others]) {
    const unknown = names.filter((name) => !known.has(name));
    if (unknown.length)
      diagnostics.push(
        errorAt(
          file,
          `this loader needs ${unknown.join(", ")}, which this version's runtime lacks; upgrade envgen, or generate that loader again with --runtime slim`,
        ),
      );
  }
  return slimCopyFor([...own, ...others]);
}

export function slimCopyFor(users: readonly CopyUser[]): string {
  return slimCopy(new Set(users.flatMap(({ names }) => names)));
}
