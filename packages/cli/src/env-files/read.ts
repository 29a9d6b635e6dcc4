// Reads the .env files that `init` and `validate` are given.
import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { keyLinesAfter } from "./credentials.js";
import { UsageError } from "../support/diagnostics.js";
import { faultOf, shown } from "../support/paths.js";
import { decodeText, readAssignments, scanEnvFile } from "../support/runtime.js";

export interface EnvFile {
  /** Its name in messages. */
  readonly label: string;
  /** Without the loose lines of keys, which would pass for names or for prose. */
  readonly text: string;
  readonly assignments: Readonly<ReturnType<typeof readAssignments>>;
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
  const text = withoutLooseKeys(
    decodeText(data, () => {
      onWarning(`${label}: the file is not UTF-8; it was read as Windows-1252`);
    }),
    (line) => {
      onWarning(
        `${label}:${line}: a key goes on over several lines, of which only the first is read; put it in double quotes`,
      );
    },
  );
  return { label, text, assignments: readAssignments(text, label, { onWarning }) };
}

export function labelOf(file: string): string {
  if (isStdin(file)) return "stdin";
  const relative = shown(path.resolve(file));
  return path.isAbsolute(file) && relative.startsWith("..") ? file : relative;
}

/** Empties the lines of each key that no quotes hold together, and keeps the line numbers. */
function withoutLooseKeys(text: string, onKey: (line: number) => void): string {
  const lines = text.split(/\r\n?|\n/);
  const lastLines = new Map(
    scanEnvFile(text, () => undefined).map(({ line, lastLine }) => [line, lastLine]),
  );
  for (let line = 1; line <= lines.length; line++) {
    const lastLine = lastLines.get(line) ?? line;
    const count = lastLine > line ? 0 : keyLinesAfter(lines, line - 1);
    if (count && !/^\s*#/.test(lines[line - 1] ?? "")) onKey(line);
    lines.fill("", line, line + count);
    line = lastLine + count;
  }
  return lines.join("\n");
}
