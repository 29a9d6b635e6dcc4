import { holdsSecret, SECRET } from "../../support/runtime.js";

/**
 * A config in which the values that `JSON.stringify` would refuse or lose are spelt out, and those that
 * hold one of the `secrets` are masked.
 */
export function asJson(
  value: unknown,
  secrets: readonly string[],
  ancestors: readonly unknown[] = [],
): unknown {
  if (typeof value === "string" && holdsSecret(value, secrets)) return SECRET;
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return `${value}`;
  if (typeof value !== "object" || !value) return value;
  if (ancestors.includes(value)) return "[circular]";
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  if (value instanceof RegExp) return value.source;
  const inner = (part: unknown): unknown => asJson(part, secrets, [...ancestors, value]);
  if ("toJSON" in value && typeof value.toJSON === "function")
    return inner((value as { toJSON(): unknown }).toJSON());
  if (Array.isArray(value) || value instanceof Set)
    return [...(value as Iterable<unknown>)].map(inner);
  const entries =
    value instanceof Map ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, part]) => [String(key), inner(part)]));
}
