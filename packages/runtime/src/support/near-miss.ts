/** Whether two words are at most one edit, or one swap of neighbours, apart. Case is ignored. */
export function isNearMiss(a: string, b: string): boolean {
  a = a.toLowerCase();
  b = b.toLowerCase();
  let at = 0;
  while (a[at] && a[at] === b[at]) at++;
  const same = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  return (
    same(1, 1) ||
    same(1, 0) ||
    same(0, 1) ||
    (same(2, 2) && a[at] === b[at + 1] && b[at] === a[at + 1])
  );
}
