import fs from "node:fs";
import path from "node:path";
import { provenanceLine, RUNTIME_PACKAGE } from "../support/provenance.js";

/** The runtime's source as one file, which the build leaves beside the CLI. */
export function runtimeCopy(): string {
  const source = fs.readFileSync(path.join(__dirname, "runtime.ts.txt"), "utf8");
  return `// ${provenanceLine({ sources: [] })}
// This is ${RUNTIME_PACKAGE} (MIT licence) as one file, shared by the loaders in this folder.
/* eslint-disable */
${source}`;
}
