import { load } from "../core/load.js";
import { FORMAT } from "../core/run.js";
import { lookUp } from "../core/sources.js";
import type { AnyType } from "../core/type.js";
import { boolean } from "../parse/choices.js";
import { listOf } from "../parse/lists.js";
import { int, number } from "../parse/numbers.js";
import { string } from "../parse/strings.js";
import { group } from "../shapes/group.js";
import { host } from "../support/host.js";
import { pick } from "../support/objects.js";

/** Each getter throws an `EnvError` for a bad value, and for an unset one that has no fallback. */
export interface Env {
  get(name: string, fallback?: string): string;
  int(name: string, fallback?: number): number;
  float(name: string, fallback?: number): number;
  bool(name: string, fallback?: boolean): boolean;
  list(name: string, fallback?: readonly string[]): string[];
  ints(name: string, fallback?: readonly number[]): number[];
  floats(name: string, fallback?: readonly number[]): number[];
  bools(name: string, fallback?: readonly boolean[]): boolean[];
  /** The text as it is, or undefined if the variable is unset. */
  lookup(name: string): string | undefined;
  set(name: string, value: string | number | boolean): void;
  unset(name: string): void;
}

function loadOne<T>(type: AnyType, name: string, fallback: T | undefined): T {
  const root: AnyType = group<unknown>({ [name]: { env: name, type } });
  const config = load<unknown>({ format: FORMAT, root }, { defaults: { [name]: fallback } });
  return pick(config, name) as T;
}

function loadList<T>(item: AnyType, name: string, fallback: readonly T[] | undefined): T[] {
  return loadOne(listOf(item, ","), name, fallback && [...fallback]);
}

function processEnv(): Record<string, string | undefined> {
  const variables = host.process?.env;
  if (!variables) throw new Error("This platform has no process.env to change.");
  return variables;
}

/** One-off access to `process.env`. */
export const env: Env = {
  get: (name, fallback) => loadOne(string, name, fallback),
  int: (name, fallback) => loadOne(int, name, fallback),
  float: (name, fallback) => loadOne(number, name, fallback),
  bool: (name, fallback) => loadOne(boolean, name, fallback),
  list: (name, fallback) => loadList(string, name, fallback),
  ints: (name, fallback) => loadList(int, name, fallback),
  floats: (name, fallback) => loadList(number, name, fallback),
  bools: (name, fallback) => loadList(boolean, name, fallback),
  lookup: (name) => lookUp([host.process?.env ?? {}], name),
  set(name, value) {
    processEnv()[name] = `${value}`;
  },
  unset(name) {
    Reflect.deleteProperty(processEnv(), name);
  },
};
