import { readEnvFile, type EnvFile } from "../env-files/read.js";
import {
  begin,
  layeredSource,
  type AnySchema,
  type runtime,
  type Slot,
} from "../support/runtime.js";

/** The variables being checked, each with where it came from. */
export type Environment = ReadonlyMap<string, Entry> & {
  readonly layered?: Layered;
  /** Ends a report that has a missing variable. */
  readonly footer?: string;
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

/** The given files alone, of which the last wins. */
export async function readEnvironment(
  files: readonly string[],
  expand: boolean,
  onWarning: (message: string) => void,
): Promise<Environment> {
  const layers: EnvFile["assignments"][] = [];
  for (const file of files) layers.push((await readEnvFile(file, onWarning)).assignments);
  if (!expand)
    return new Map(layers.flat().map(({ name, value, place }) => [name, { value, origin: place }]));
  const layered = layeredSource(layers.reverse(), {}, onWarning);
  const entries = [...layered.merged].map(
    ([name, { value, place }]) => [name, { value, origin: place }] as const,
  );
  return Object.assign(new Map(entries), { layered });
}

/** The source for a load, which adds to `asked` each name that is read or that goes into one. */
export function watchedSource(
  environment: Environment,
  asked: Set<string>,
): runtime.LoadOptions<unknown>["source"] {
  const { layered } = environment;
  const watched = (source: object): Record<string, string> => {
    // `@unset` must not take a variable from the next load.
    const deleted = new Set<string | symbol>();
    return new Proxy(source as Record<string, string>, {
      deleteProperty: (_, key) => !!deleted.add(key),
      get(values, key) {
        const name = String(key);
        for (const each of [name, ...(layered?.merged.get(name)?.names ?? [])]) asked.add(each);
        return deleted.has(key) ? undefined : (Reflect.get(values, key) as unknown);
      },
    });
  };
  return layered
    ? Object.assign(layered.map(watched), { layers: layered.layers })
    : watched(plainValues(environment));
}

export function plainValues(environment: Environment): Record<string, string> {
  const values = Object.fromEntries([...environment].map(([name, { value }]) => [name, value]));
  if (!(environment instanceof WindowsEnvironment)) return values;
  return new Proxy(values, {
    get: (_, name) =>
      (Reflect.get(values, name) as unknown) ?? environment.get(String(name))?.value,
  });
}

/** Makes a load with no `source`, as in the user's own modules, read this environment and no .env file. */
export function pinSource(schema: AnySchema, environment: Environment): void {
  const { root } = schema;
  const load = (slot: Slot): unknown => {
    const { run } = slot.scope;
    if (!run.options.source) {
      const source = environment.layered ? watchedSource(environment, new Set()) : run.sources;
      const { sources, layers, plain, options } = begin(schema, { ...run.options, source }).scope
        .run;
      Object.assign(run, { sources, layers, plain, options });
    }
    return root.load?.(slot);
  };
  Object.assign(schema, { root: { ...root, load } });
}
