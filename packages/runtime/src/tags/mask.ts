import { hide, put, type Dictionary } from "../objects.js";
import type { Tag } from "../schema.js";
import type { Reading } from "../scope.js";
import { SECRET } from "../variable.js";

const INSPECT = "nodejs.util.inspect.custom";

type Inspector = ((this: Dictionary) => Dictionary) & { keys: Set<string> };

/** The keys of a loaded object that hold secrets. */
export function maskedKeys(target: object): Set<string> | undefined {
  return (target as Record<symbol, Partial<Inspector> | undefined>)[Symbol.for(INSPECT)]?.keys;
}

/** Marks a reading as secret, and keeps its property out of `console.log`. */
export function conceal(reading: Reading): void {
  reading.secret = true;
  const { target } = reading.scope;
  const keys = maskedKeys(target) ?? new Set();
  if (!keys.size) {
    const inspect = function (this: Dictionary): Dictionary {
      const copy = { ...this };
      for (const key of keys) if (copy[key] != null) put(copy, key, SECRET);
      return copy;
    };
    hide(target, Symbol.for(INSPECT), Object.assign(inspect, { keys }));
  }
  keys.add(reading.key);
}

/** A value that holds a secret somewhere inside it. */
export const masked: Tag = { name: "masked", secret: true, found: conceal };
