// A first config from a .env file, or a starter.
import type { Inputs } from "../../generator/disk/inputs.js";
import { readEnvFile } from "../env-files/read.js";
import { readEntries } from "./entries.js";
import { variableCount, type FirstConfig } from "./first-config.js";
import { inferDrafts } from "./infer.js";
import { emitInterface, STARTER } from "./interface.js";
import { withoutStrayLines } from "./stray-lines.js";

export async function fromEnvFile(given: string | undefined, inputs: Inputs): Promise<FirstConfig> {
  const envFile = given ?? [".env.example", ".env"].find((file) => inputs.isFile(file));
  if (envFile === undefined)
    return { code: STARTER, summary: "as a starter, since there is no .env.example or .env" };
  const warn = (message: string): void => void process.stderr.write(`warning: ${message}\n`);
  const file = withoutStrayLines(await readEnvFile(envFile, warn), warn);
  const drafts = inferDrafts(readEntries(file.text, file.assignments), warn);
  if (!drafts.length)
    return { code: STARTER, summary: `as a starter, since ${file.label} has no variables` };
  return {
    code: emitInterface(drafts, { tags: [["dotenv", "literal"]] }),
    summary: `with the ${variableCount(drafts)} of ${file.label}`,
  };
}
