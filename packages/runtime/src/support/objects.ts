export type Dictionary = Record<string, unknown>;

/** Assigns a key that may be `__proto__`. */
export function put(target: Dictionary, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** Reads a key, but not one that every object inherits, such as `constructor`. */
export function pick(object: unknown, key: string): unknown {
  const value = (object as Dictionary | undefined)?.[key];
  return value === ({} as Dictionary)[key] ? undefined : value;
}

export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The result of `action`, or undefined if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
