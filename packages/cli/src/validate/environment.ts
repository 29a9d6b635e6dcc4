import path from "node:path";
import { UsageError } from "../diagnostics.js";
import type { Inputs } from "../inputs.js";
import { shown } from "../paths.js";
import { readAssignments } from "../runtime.js";

/** The variables being checked, each with where it came from. */
export type Environment = ReadonlyMap<string, { readonly value: string; readonly origin: string }>;

/** The given files alone, of which the last wins; or else the process environment. */
export function readEnvironment(
  files: readonly string[],
  inputs: Inputs,
  onWarning: (message: string) => void,
): Environment {
  if (!files.length)
    return new Map(
      Object.entries(process.env).map(([name, value = ""]) => [
        name,
        { value, origin: "environment" },
      ]),
    );
  return new Map(
    files.flatMap((file) => {
      const label = shown(path.resolve(file));
      const data = inputs.read(file);
      if (!data) throw new UsageError(`cannot read ${label}: no such file`);
      return readAssignments(data, label, { onWarning }).map(
        ({ name, value, line }) => [name, { value, origin: `${label}:${line}` }] as const,
      );
    }),
  );
}

export function plainValues(environment: Environment): Record<string, string> {
  return Object.fromEntries([...environment].map(([name, { value }]) => [name, value]));
}
