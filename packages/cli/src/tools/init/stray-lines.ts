// Takes out of a file what may be the rest of a secret, which would pass for names or for prose.
import { looseLinesAfter } from "../../support/runtime.js";
import type { EnvFile } from "../env-files/read.js";
import { STRAY_LINE, strayLines } from "../env-files/stray-lines.js";
import { isLikelySecret } from "./secrets.js";

/** The lines are emptied, so the others keep their numbers. */
export function withoutStrayLines(file: EnvFile, onWarning: (message: string) => void): EnvFile {
  const strays = strayLines(file.assignments, (each) =>
    isLikelySecret({ name: each.name, seen: [each] }),
  );
  const lines = file.text.split(/\r\n?|\n/);
  const kept = [...lines];
  for (const { line, lastLine, place, isLoose } of strays) {
    kept.fill("", line - 1, lastLine);
    if (!isLoose) onWarning(`${place}: ${STRAY_LINE}; it was left out`);
  }
  // A key that is commented out.
  for (let index = 0; index < lines.length; index++) {
    const count = lines[index]?.trim().startsWith("#") ? looseLinesAfter(lines, index) : 0;
    kept.fill("", index + 1, index + 1 + count);
    index += count;
  }
  const assignments = file.assignments.filter((each) => !strays.has(each));
  return { ...file, text: kept.join("\n"), assignments };
}
