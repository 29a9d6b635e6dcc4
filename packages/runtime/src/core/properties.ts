import { isDictionary, pick, type Dictionary } from "../support/objects.js";
import type { AnyField, Shape } from "./schema.js";

/** The fields of an object, following the branches that its discriminants select. */
export function fieldsFor(shape: Shape, value: unknown): Shape["fields"] {
  const branch = shape.branch?.(pick(value, shape.fields[0]?.[0] ?? ""));
  return branch ? [...shape.fields, ...fieldsFor(branch, value)] : shape.fields;
}

/** Defaults that were written for one branch, less those that have another type in the branch taken. */
export function defaultsFor(taken: Shape, meant: Shape | undefined, defaults: unknown): unknown {
  if (!meant || meant === taken || !isDictionary(defaults)) return defaults;
  const typeIn = ({ fields }: Shape, key: string): string | undefined =>
    fields.find(([name]) => name === key)?.[1].type.label;
  return Object.fromEntries(
    Object.entries(defaults).filter(
      ([key]) =>
        typeIn(taken, key) === typeIn(meant, key) || !typeIn(taken, key) || !typeIn(meant, key),
    ),
  );
}

/** Sets a key that the target already has to its value, or to what stands for an absent one. */
export function store(
  target: Dictionary,
  key: string,
  { optional }: AnyField,
  value: unknown,
): void {
  if (value !== undefined || optional === "undefined") target[key] = value;
  else if (optional === "null") target[key] = null;
  else delete target[key];
}
