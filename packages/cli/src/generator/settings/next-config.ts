// The names that a next.config has Next.js inline. The file is read and never run, so this serves every command.
import path from "node:path";
import type { Inputs } from "../disk/inputs.js";

const FILES = ["js", "mjs", "ts", "mts"].map((extension) => `next.config.${extension}`);

/** A key as `env` or `compiler.define` has it: `NAME:`, `"NAME":`, `"process.env.NAME":` or `{ NAME }`. */
const KEY = /(?<=^|[{,])\s*(?:["'](?:process\.env\.)?(\w+)["']\s*:|(\w+)\s*(?=[:,}]))/gm;

/** Any object's keys count, since `env` may be built in steps. */
export function namesInNextConfig(folder: string, inputs: Inputs): string[] {
  return FILES.flatMap((name) => {
    const text = inputs.read(path.join(folder, name))?.toString() ?? "";
    return [...text.matchAll(KEY)].map(([, quoted, bare]) => quoted ?? bare ?? "");
  });
}
