import type { Run } from "./run.js";

/** Gives a function that says whether all that was loaded since is whole, and has no issue. */
export function watchFaults({ issues, gaps }: Run): () => boolean {
  const known = issues.length + gaps.length;
  return () => issues.length + gaps.length === known;
}
