import { put, type Dictionary } from "../support/objects.js";
import { namesOfKind } from "./names.js";
import type { Reading } from "./reading.js";
import type { Run } from "./run.js";
import type { AnyField } from "./schema.js";

const INSPECT = "nodejs.util.inspect.custom";

/** The keys of a loaded object that hold secrets. */
export function maskedKeys(target: object): Set<string> | undefined {
  return (target as Record<symbol, { keys?: Set<string> } | undefined>)[Symbol.for(INSPECT)]?.keys;
}

/** Keeps these keys out of `console.log`. */
export function maskKeys(target: Dictionary, keys: Set<string>): void {
  const inspect = function (this: Dictionary): Dictionary {
    const copy = { ...this };
    for (const key of keys) if (copy[key] != null) put(copy, key, SECRET);
    return copy;
  };
  const value = Object.assign(inspect, { keys });
  Object.defineProperty(target, Symbol.for(INSPECT), { value, writable: true, configurable: true });
}

/** Marks a reading as secret, and has its property masked. */
export function conceal(reading: Reading): void {
  const { scope } = reading;
  const keys = scope.mask?.keys ?? new Set();
  scope.mask ??= Object.assign((target: Dictionary) => maskKeys(target, keys), { keys });
  keys.add(reading.key);
  reading.secret = true;
}

export const SECRET = "[secret]";

export function isSecret(field: AnyField): boolean {
  return !!field.tags?.some((tag) => tag.secret);
}

/** Whether a name can set one of the config's secrets. */
export function isSecretName(name: string, run: Run): boolean {
  return namesOfKind(run, "secret", isSecret)(name);
}
