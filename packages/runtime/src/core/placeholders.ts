// Names in a listing, which hold a placeholder for a list's index or a family's key.

/** What stands for a list's index and a family's key in the names of a listing. */
export const INDEX = "<n>";
export const KEY = "<KEY>";

export function isPattern(name: string): boolean {
  return name.includes(INDEX) || name.includes(KEY);
}

/** The source of a regular expression for a name that may hold placeholders. */
export function namePattern(name: string): string {
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return escaped.split(INDEX).join("\\d+").split(KEY).join(".+");
}

/** Tests for any of the names, placeholders included. */
export function nameMatcher(names: readonly string[]): (name: string) => boolean {
  const exact = new Set(names);
  const patterns = names.filter(isPattern).map((name) => new RegExp(`^${namePattern(name)}$`));
  return (name) => exact.has(name) || patterns.some((pattern) => pattern.test(name));
}
