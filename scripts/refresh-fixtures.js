// Rewrites every fixture's output or expected diagnostics.
import fs from "node:fs";
import path from "node:path";
import { fixtures, generate } from "../fixtures/fixtures.js";

for (const { name, folder, fails } of fixtures) {
  const { status, stderr } = generate(folder);
  if (status !== (fails ? 1 : 0))
    throw new Error(`${name} ended with status ${status}:\n${stderr}`);
  if (fails) fs.writeFileSync(path.join(folder, "diagnostics.txt"), stderr);
}
