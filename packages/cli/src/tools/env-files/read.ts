// Reads the .env files that `init` and `validate` are given.
import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { UsageError } from "../../support/diagnostics.js";
import { faultOf, shown } from "../../support/paths.js";
import { decodeText, readAssignments, type PlacedAssignment } from "../../support/runtime.js";

export interface EnvFile {
  /** Its name in messages. */
  readonly label: string;
  readonly text: string;
  readonly assignments: readonly PlacedAssignment[];
}

export function isStdin(file: string): boolean {
  return file === "-" || file === "/dev/stdin";
}

/** Reads once and to the end, as a pipe or FIFO needs. */
export async function readEnvFile(
  file: string,
  onWarning: (message: string) => void,
): Promise<EnvFile> {
  const label = labelOf(file);
  let data: Buffer;
  try {
    data = isStdin(file) ? await buffer(process.stdin) : fs.readFileSync(file);
  } catch (error) {
    throw new UsageError(`cannot read ${label}: ${faultOf(error)}`);
  }
  const text = decodeText(data, () => {
    onWarning(`${label}: the file is not UTF-8; it was read as Windows-1252`);
  });
  return { label, text, assignments: readAssignments(text, label, onWarning) };
}

export function labelOf(file: string): string {
  if (isStdin(file)) return "stdin";
  const relative = shown(path.resolve(file));
  return path.isAbsolute(file) && relative.startsWith("..") ? file : relative;
}
