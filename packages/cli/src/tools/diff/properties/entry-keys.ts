import { namePattern } from "../../../support/runtime.js";

/** The keys with which names fit an entry's variables: `EU`, for `S_EU_X` and `S_<KEY>_X`. */
export function keysAmong(
  names: readonly string[],
  entryNames: readonly string[],
  placeholder: string,
): string[] {
  const patterns = entryNames
    .filter((name) => name.includes(placeholder))
    .map((name) => {
      const at = name.lastIndexOf(placeholder);
      const [head, tail] = [name.slice(0, at), name.slice(at + placeholder.length)].map(
        namePattern,
      );
      return new RegExp(`^${head}(${namePattern(placeholder)})${tail}$`);
    });
  const keys = names.flatMap((name) => {
    const found = patterns.flatMap((pattern) => pattern.exec(name)?.[1] ?? []);
    // As at load, the longest property name wins.
    return found.sort((a, b) => a.length - b.length)[0] ?? [];
  });
  return [...new Set(keys)];
}
