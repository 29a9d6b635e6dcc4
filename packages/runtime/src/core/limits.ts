import { Problem, type IssueCode } from "./errors.js";

/** 4 MiB. */
export const MAX_LENGTH = 2 ** 22;
export const MAX_DEPTH = 64;
export const MAX_ITEMS = 10_000;

export function checkLength(length: number, code?: IssueCode): void {
  if (length > MAX_LENGTH) throw new Problem("exceeds the limit of 4 MiB", code);
}

export function checkDepth(depth: number, code?: IssueCode): void {
  if (depth > MAX_DEPTH) throw new Problem("exceeds the nesting limit of 64", code);
}

/** Limits the depth and the number of values: YAML's aliases can make a short text stand for a huge or endless value. */
export function checkExtent(data: unknown, depth: number, count = { values: 0 }): void {
  checkLength(++count.values);
  if (typeof data !== "object" || data === null) return;
  checkDepth(depth);
  for (const part of Object.values(data)) checkExtent(part, depth + 1, count);
}
