/** Tests for the names that fit one of some patterns, in which `*` is any text. */
export function wildcardMatcher(patterns: readonly string[]): (name: string) => boolean {
  const expressions = patterns.map((pattern) => {
    const source = pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*");
    return new RegExp(`^${source}$`);
  });
  return (name) => expressions.some((expression) => expression.test(name));
}
