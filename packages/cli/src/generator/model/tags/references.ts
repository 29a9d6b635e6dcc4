// The references in defaults.
import { hasTag, substitute, type AnyField } from "../../../support/runtime.js";

export const NO_REFERENCES = { get: () => "set", onUnset: () => undefined, explain: () => "" };

/** The names that a field's default always refers to. Throws if a reference is malformed. */
export function referencesIn(field: AnyField): string[] {
  const names: string[] = [];
  const get = (name: string): string => (names.push(name), "set");
  if (hasTag(field, "expand")) substitute(field.default ?? "", { ...NO_REFERENCES, get });
  return names;
}

/** Also the names in fallbacks, and both readings of `${a-b}`. */
export function possibleReferencesIn(field: AnyField): string[] {
  if (!hasTag(field, "expand")) return [];
  const references = (field.default ?? "").matchAll(
    /\$\$|\$([A-Za-z_]\w*)|\$\{([A-Za-z_][\w.-]*)(?=([}:+?])?)/g,
  );
  return [...references].flatMap(([, bare, braced, next]) => {
    if (!braced) return bare ?? [];
    const [head = braced] = braced.split("-");
    return next ? [braced, head] : head;
  });
}
