import { hide, put, type Dictionary } from "../objects.js";
import type { Tag } from "../schema.js";
import type { Reading } from "../scope.js";
import { SECRET } from "../variable.js";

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
  hide(target, Symbol.for(INSPECT), Object.assign(inspect, { keys }));
}

/** Marks a reading as secret, and has its property masked. */
export function conceal(reading: Reading): void {
  const { scope } = reading;
  const keys = scope.mask?.keys ?? new Set();
  scope.mask ??= Object.assign((target: Dictionary) => maskKeys(target, keys), { keys });
  keys.add(reading.key);
  reading.secret = true;
}

/** A value that holds a secret somewhere inside it. */
export const masked: Tag = { name: "masked", secret: true, found: conceal };
