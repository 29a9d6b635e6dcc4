/** Compares by value. A key that holds undefined counts as absent. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const [left, right] = [contentsOf(a), contentsOf(b)];
  return (
    left.size === right.size && [...left].every(([key, part]) => isEqual(part, right.get(key)))
  );
}

function contentsOf(value: object): Map<unknown, unknown> {
  if (value instanceof Date) return new Map([[Date, value.getTime()]]);
  if (value instanceof Set) return new Map([[Set, [...value]]]);
  // A JSON object does not keep the order of keys that are numbers.
  if (value instanceof Map) return new Map([...value].map((entry) => [String(entry[0]), entry]));
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  // A URL, a RegExp or a class with private fields shows its state only as text.
  const isOpaque = !entries.length && typeof value.toString === "function";
  return new Map<unknown, unknown>(isOpaque ? [[String, (value as RegExp).toString()]] : entries);
}
