import type { Position } from "./diagnostics.js";

/** A place whose code frame shows stars from `from` to `to`, except at the place itself. */
export function starredOut(at: Position, from: number, to: number): Position {
  const { text, start, end } = at;
  const stars = (a: number, b: number): string => text.slice(a, b).replace(/\S/g, "*");
  const middle = stars(from, start) + text.slice(start, end) + stars(end, to);
  return { ...at, text: text.slice(0, from) + middle + text.slice(to) };
}
