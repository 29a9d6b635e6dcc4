import type { layeredSource } from "../../support/runtime.js";

/** The variables being checked, each with where it came from. */
export type Environment = ReadonlyMap<string, Entry> & {
  readonly layered?: Layered;
  /** Ends a report that has a missing variable. */
  readonly footer?: string;
  /** The mode chose its files. */
  readonly isByMode?: boolean;
};

/** A source that knows where each value stands, and what it was built from. */
export type Layered = ReturnType<typeof layeredSource>;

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

export function processEnvironment(): Environment {
  return new (process.platform === "win32" ? WindowsEnvironment : Map<string, Entry>)(
    Object.entries(process.env).map(([name, value = ""]) => [
      name,
      { value, origin: "environment" },
    ]),
  );
}

/** The variables of a layered source, over which those of `real` win. */
export function layeredEnvironment(layered: Layered, real: Environment = new Map()): Environment {
  const entries = [...layered.merged].map(
    ([name, { value, place }]) => [name, { value, origin: place }] as const,
  );
  return Object.assign(new Map([...entries, ...real]), { layered });
}

export function plainValues(environment: Environment): Record<string, string> {
  const values = Object.fromEntries([...environment].map(([name, { value }]) => [name, value]));
  if (!(environment instanceof WindowsEnvironment)) return values;
  return new Proxy(values, {
    get: (_, name) =>
      (Reflect.get(values, name) as unknown) ?? environment.get(String(name))?.value,
  });
}
