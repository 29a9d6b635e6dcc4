// Reads a manifest, or a file that one names.
import fs from "node:fs";
import { UsageError } from "../../support/diagnostics.js";
import { faultOf } from "../../support/paths.js";
import { decodeText } from "../../support/runtime.js";
import { isStdin, labelOf } from "../env-files/read.js";
import type { Warn } from "./context.js";

const MAX_MEBIBYTES = 16;

export interface TextFile {
  readonly label: string;
  /** With line feeds alone. */
  readonly text: string;
}

/** `from` is the place that names the file. */
export async function readText(file: string, warn: Warn, from?: string): Promise<TextFile> {
  const label = labelOf(file);
  const refuse = (reason: string): never => {
    throw new UsageError(`${from ? `${from}: ` : ""}cannot read ${label}: ${reason}`);
  };
  const data = await readWithinLimit(file).catch((error: NodeJS.ErrnoException) => {
    const isFolder = error.code === "EISDIR" && !from;
    return refuse(faultOf(error) + (isFolder ? `; name its files, as in ${label}/*.yaml` : ""));
  });
  const text = decodeText(data ?? refuse(`it exceeds the limit of ${MAX_MEBIBYTES} MiB`), () =>
    warn(`${label}: the file is not UTF-8; it was read as Windows-1252`),
  );
  return { label, text: text.replace(/\r\n?/g, "\n") };
}

/** Stops at the limit, since a pipe has no size to check first. */
async function readWithinLimit(file: string): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  const stream: AsyncIterable<Buffer> = isStdin(file) ? process.stdin : fs.createReadStream(file);
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > MAX_MEBIBYTES * 2 ** 20) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
