// A container's variables as the source of a load.
import type { Evaluated } from "../../../generator/model/build/config.js";
import {
  conceal,
  notePlace,
  Problem,
  type Layers,
  type MergedValue,
} from "../../../support/runtime.js";
import { withParts, type Container, type Remark, type Value } from "../../manifests/container.js";
import type { Layered } from "../environment.js";
import { secretHolders } from "../secrecy.js";
import type { Variable } from "./layers.js";

/**
 * Stands for text that cannot be known. It counts as set, and `@expand` carries it into whatever
 * is built from it. No real variable can hold a NUL.
 */
export const UNKNOWN = "\0unknown\0";

export interface Secrecy {
  /** The config itself says so. */
  readonly isDeclared: (name: string) => boolean;
  /** It is from a Secret, or holds a secret that was written elsewhere. */
  readonly isInherited: (name: string) => boolean;
}

/** All that is known of a deployment before any load. */
export interface Seen {
  readonly container: Container;
  readonly configs: readonly Evaluated[];
  /** Of all layers. */
  readonly variables: ReadonlyMap<string, Value>;
  readonly secrecy: Secrecy;
}

export function secrecyOf(
  variables: ReadonlyMap<string, Value>,
  isDeclared: (name: string) => boolean,
): Secrecy {
  // `DB_PASSWORD: ${PASS}` makes PASS a secret, though `DB_URL: pg://${HOST}` does not make HOST one.
  const copied = new Set<Value>();
  for (const [name, value] of variables) {
    for (const [part] of isDeclared(name) ? withParts(name, value) : [])
      if (part !== value && part.text && part.text === value.text) copied.add(part);
  }
  // An alias, a repeated fallback and `docker compose config` all copy a secret with no reference.
  const texts = new Map([...variables].map(([name, { text }]) => [name, text]));
  const isHolder = secretHolders(texts, isDeclared);
  const isInherited = (name: string): boolean => {
    const value = variables.get(name);
    if (isHolder(name)) return true;
    return [...(value ? withParts(name, value) : [])].some(
      ([part, partName]) =>
        part.isSecret || copied.has(part) || (part !== value && isDeclared(partName)),
    );
  };
  return { isDeclared, isInherited };
}

export function wordsOf(remark: Remark, name: string, secrecy: Secrecy): string {
  const isSecret = secrecy.isDeclared(name) || secrecy.isInherited(name);
  return (isSecret ? remark.discreet : undefined) ?? remark.message;
}

/** Where a value is written, and where the values that went into it are. */
export function originOf({ place, parts }: Value): string {
  const others = new Set([...(parts?.values() ?? [])].map((part) => part.place));
  others.delete(place);
  return others.size ? `${place}, from ${[...others].slice(0, 3).join(", ")}` : place;
}

/** One flat source, as a container has: no name wins over another for where it is written. */
export function containerSource(
  variables: ReadonlyMap<string, Variable>,
  secrecy: Secrecy,
): Layered {
  const merged = new Map(
    [...variables].map(([name, variable]) => [name, mergedValue(name, variable, variables)]),
  );
  const layers: Layers = {
    trace(reading) {
      const { refusal, isFinal } = variables.get(reading.name) ?? {};
      notePlace(reading, layers);
      if (refusal) throw new Problem(wordsOf(refusal, reading.name, secrecy), refusal.code);
      if (isFinal) reading.isFinal = true;
      if (secrecy.isInherited(reading.name)) conceal(reading);
    },
    isSecret: secrecy.isInherited,
    placeOf: (name) => variables.get(name)?.refusal?.place ?? merged.get(name)?.place,
  };
  const values = Object.fromEntries([...merged].map(([name, { value }]) => [name, value]));
  return Object.assign([values], { layers, merged });
}

function mergedValue(
  name: string,
  variable: Value,
  variables: ReadonlyMap<string, Value>,
): MergedValue {
  return {
    value: variable.unknown || variable.refusal ? UNKNOWN : variable.text,
    place: originOf(variable),
    rank: 0,
    // The container's layers decide that.
    isSecret: false,
    // On demand: for every link of a long chain, it would take quadratic time.
    get references() {
      const parts = [...withParts(name, variable)].filter(
        ([part, key]) => variables.get(key) === part,
      );
      return new Map(parts.map(([, key]) => [key, undefined]));
    },
  };
}
