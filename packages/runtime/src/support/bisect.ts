/** How many items at the start of a sorted list are `before` the place that is sought. */
export function bisect<T>(items: readonly T[], before: (item: T) => boolean): number {
  let start = 0;
  for (let end = items.length; start < end;) {
    const middle = (start + end) >>> 1;
    if (before(items[middle] as T)) start = middle + 1;
    else end = middle;
  }
  return start;
}
