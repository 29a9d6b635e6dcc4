import type { Run } from "../core/run.js";
import { pathOf, type Slot } from "../core/scope.js";
import { undecidedIn } from "./conditions.js";

/** The variables whose rules or computed defaults were skipped, as they wait on another's issue. */
export function skippedIn(run: Run): Slot[] {
  return [
    ...new Map([...run.gaps, ...undecidedIn(run)].map((slot) => [pathOf(slot), slot])).values(),
  ];
}
