import { attempt, pick } from "../support/objects.js";
import type { Source } from "./options.js";

/** The value in the first source that defines the name, as text. */
export function lookUp(sources: readonly Source[], name: string): string | undefined {
  for (const source of sources) {
    const value = valueIn(source, name);
    if (value === undefined || value === null) continue;
    const isObject = typeof value === "object" || typeof value === "function";
    return isObject ? attempt(() => JSON.stringify(value)) : `${value as number}`;
  }
  return undefined;
}

function valueIn(source: Source, name: string): unknown {
  if (typeof source === "function") return (source as (name: string) => unknown)(name);
  return isMap(source) ? source.get(name) : pick(source, name);
}

/** The position of the first source that defines a name, or -1. */
export function rankOf(sources: readonly Source[], name: string): number {
  return sources.findIndex((source) => lookUp([source], name) !== undefined);
}

/** The names that the sources can list. A function cannot, and Deno may refuse to. */
export function listNames(sources: readonly Source[]): string[] {
  return sources.flatMap(
    (source) => attempt(() => (isMap(source) ? [...source.keys()] : Object.keys(source))) ?? [],
  );
}

/**
 * Knows a map by its iterator. `instanceof` fails across realms, and reading `source.get` would ask
 * Deno for a variable of that name.
 */
export function isMap(source: Source): source is Map<string, string> {
  return !!(source as Partial<Iterable<unknown>>)[Symbol.iterator];
}
