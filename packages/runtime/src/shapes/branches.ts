import { isDictionary, pick } from "../objects.js";
import type { Shape } from "../schema.js";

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
