import path from "node:path";
import { upwards } from "../../support/paths.js";
import { ask, digest, type Inputs } from "../disk/inputs.js";
import type { Change } from "./files.js";

/** Brings the facts up to date with what envgen itself did, so that it does not count as an edit. */
export function noteOwnChanges(changes: readonly Change[], inputs: Inputs): void {
  const touched = new Set(changes.flatMap((change) => upwards(change.path)));
  for (const [question, file, answer] of inputs.facts) {
    if (question === "content" || !touched.has(file)) continue;
    const present = ask(question, file);
    if (question !== "entries") {
      inputs.note(question, file, present);
      continue;
    }
    // A file that someone else added during the run is still an edit.
    const isOurs = (name: string): boolean => touched.has(path.join(file, name));
    const names = [
      ...answer.split("/").filter((name) => !isOurs(name)),
      ...present.split("/").filter(isOurs),
    ];
    inputs.note(question, file, names.filter(Boolean).sort().join("/"));
  }
  for (const { path: file, after } of changes) inputs.note("content", file, digest(after));
}
