// The copy of the runtime in each folder that has loaders.
import path from "node:path";
import { UsageError, type Diagnostic } from "../../support/diagnostics.js";
import { RUNTIME_FILE } from "../../support/provenance.js";
import { closest } from "../../support/suggest.js";
import type { Inputs } from "../disk/inputs.js";
import { copyFor, otherUsersIn, type CopyUser } from "../output/copy-users.js";
import { runtimeExports } from "../output/runtime-copy.js";

export interface Copy {
  readonly file: string;
  readonly text: string;
  readonly users: readonly CopyUser[];
}

/** `leaving` are the loaders that this run replaces or removes. */
export function copiesFor(
  users: readonly CopyUser[],
  leaving: ReadonlySet<string>,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): Copy[] {
  return [...new Set([...leaving].map((file) => path.dirname(file)))].flatMap((folder) => {
    const own = users.filter(({ file }) => path.dirname(file) === folder);
    const others = otherUsersIn(folder, leaving, inputs);
    // A loader that goes, or turns to the package, takes its share of a slim copy with it.
    const isConcerned =
      own.length > 0 || (others.length > 0 && others.every(({ isSlim }) => isSlim));
    if (!isConcerned) return [];
    const text = copyFor(own, others, diagnostics);
    return { file: path.join(folder, RUNTIME_FILE), text, users: [...own, ...others] };
  });
}

export function checkHelpers(helpers: readonly string[]): void {
  const known = helpers.length ? runtimeExports() : [];
  const unknown = helpers.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const guess = closest(unknown, known);
  throw new UsageError(
    `--helper ${unknown}: the runtime has no such export; ${guess ? `did you mean ${guess}?` : `its helpers are ${HELPERS}`}`,
  );
}

const HELPERS =
  "loadOrExit, usage, variables, redact, toEnv, clientScript, env, readEnvFiles, readEnvFile and parseEnvFile";
