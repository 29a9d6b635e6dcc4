// An environment as the source of a load that is being watched.
import {
  begin,
  conceal,
  namesBehind,
  type AnySchema,
  type FileValue,
  type Layers,
  type Reading,
  type runtime,
  type Slot,
} from "../../support/runtime.js";
import { plainValues, type Environment } from "./environment.js";

export interface Watcher {
  /** Gets each name that is read, or that goes into one. */
  readonly asked: Set<string>;
  /** Gets each variable that is set. After the load, a reading has its final text. */
  readonly readings: Reading[];
  /** Whether a name's value is to be masked, though the application would not do so. */
  readonly isMasked: (name: string) => boolean;
}

export function watchedSource(
  environment: Environment,
  { asked, readings, isMasked }: Watcher,
): runtime.LoadOptions<unknown>["source"] {
  const { layered } = environment;
  const seen = new Set<FileValue>();
  const watched = (source: object): Record<string, string> => {
    // `@unset` must not take a variable from the next load.
    const deleted = new Set<string | symbol>();
    return new Proxy(source as Record<string, string>, {
      deleteProperty: (_, key) => !!deleted.add(key),
      get(values, key) {
        const name = String(key);
        const merged = layered?.merged.get(name);
        for (const each of [name, ...namesBehind(merged ? [merged] : [], seen)]) asked.add(each);
        return deleted.has(key) ? undefined : (Reflect.get(values, key) as unknown);
      },
    });
  };
  const layers: Layers = {
    trace(reading) {
      readings.push(reading);
      if (isMasked(reading.name)) conceal(reading);
      layered?.layers.trace(reading);
    },
    isSecret: (name) => isMasked(name) || !!layered?.layers.isSecret(name),
    placeOf: (name) => layered?.layers.placeOf(name),
  };
  return Object.assign((layered ?? [plainValues(environment)]).map(watched), { layers });
}

/** Makes a load with no `source`, as in the user's own modules, read this environment and no .env file. */
export function pinSource(schema: AnySchema, environment: Environment): void {
  const { root } = schema;
  const load = (slot: Slot): unknown => {
    const { run } = slot.scope;
    if (!run.options.source) {
      const watcher = { asked: new Set<string>(), readings: [], isMasked: () => false };
      const source = environment.layered ? watchedSource(environment, watcher) : run.sources;
      const { sources, layers, plain, options } = begin(schema, { ...run.options, source }).scope
        .run;
      Object.assign(run, { sources, layers, plain, options });
    }
    return root.load?.(slot);
  };
  Object.assign(schema, { root: { ...root, load } });
}
