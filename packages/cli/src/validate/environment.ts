import path from "node:path";
import { UsageError } from "../diagnostics.js";
import type { Inputs } from "../inputs.js";
import { shown } from "../paths.js";
import { readAssignments } from "../runtime.js";

/** The variables being checked, each with where it came from. */
export type Environment = ReadonlyMap<string, Entry>;

interface Entry {
  readonly value: string;
  readonly origin: string;
}

/** Windows ignores case in the names of the process environment: `PATH` finds `Path`. */
class WindowsEnvironment extends Map<string, Entry> {
  override get(name: string): Entry | undefined {
    return [...this].find(([each]) => each.toUpperCase() === name.toUpperCase())?.[1];
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}

/** The given files alone, of which the last wins; or else the process environment. */
export function readEnvironment(
  files: readonly string[],
  inputs: Inputs,
  onWarning: (message: string) => void,
): Environment {
  if (!files.length)
    return new (process.platform === "win32" ? WindowsEnvironment : Map<string, Entry>)(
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
  const values = Object.fromEntries([...environment].map(([name, { value }]) => [name, value]));
  if (!(environment instanceof WindowsEnvironment)) return values;
  return new Proxy(values, {
    get: (_, name) =>
      (Reflect.get(values, name) as unknown) ?? environment.get(String(name))?.value,
  });
}
