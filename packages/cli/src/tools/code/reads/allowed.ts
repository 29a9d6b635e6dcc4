// The reads that need no property.
import { wildcardMatcher } from "../../../support/wildcards.js";
import type { Read } from "./read.js";

/** Bundlers replace these where they are written, to drop the code that cannot run. */
const OF_TOOLS = ["NODE_ENV", "CI", "NEXT_RUNTIME"];
const OF_VITE = ["MODE", "BASE_URL", "PROD", "DEV", "SSR"];

export function allowedReads(
  patterns: readonly string[],
): (read: Omit<Read, "isDynamic" | "uses">) => boolean {
  const isListed = wildcardMatcher([...OF_TOOLS, ...patterns]);
  return ({ name, isInlined, place }) =>
    place.isIgnored || (name !== "*" && isListed(name)) || (isInlined && OF_VITE.includes(name));
}
