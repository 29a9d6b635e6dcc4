// The runtime's source as one file, whole or cut down. The build leaves both forms beside the CLI.
import fs from "node:fs";
import path from "node:path";
import { BIOME_IGNORE, provenanceLine, RUNTIME_PACKAGE } from "../../support/provenance.js";

/** One top-level declaration, in prettier's default style. */
interface Part {
  readonly name: string;
  readonly uses: readonly string[];
  readonly text: string;
  /** Its text as an export, if it is public. */
  readonly exported?: string;
}

function shipped(name: string): string {
  return fs.readFileSync(path.join(__dirname, name), "utf8");
}

function parts(): Part[] {
  return JSON.parse(shipped("runtime-parts.json")) as Part[];
}

function header(about: string): string {
  return `// ${provenanceLine({ sources: [] })}\n${about}\n${BIOME_IGNORE}\n/* eslint-disable */\n`;
}

export function runtimeExports(): string[] {
  return parts().flatMap(({ name, exported }) => (exported ? name : []));
}

export function fullCopy(): string {
  const about = `// This is ${RUNTIME_PACKAGE} (MIT licence) as one file, shared by the loaders in this folder.`;
  return header(about) + shipped("runtime.ts.txt");
}

/** Only these exports, and what they use. */
export function slimCopy(exports: ReadonlySet<string>): string {
  const all = parts();
  const uses = new Map(all.map((part) => [part.name, part.uses]));
  const needed = new Set(exports);
  for (const name of needed) for (const used of uses.get(name) ?? []) needed.add(used);
  const texts = all
    .filter(({ name }) => needed.has(name))
    .map(({ name, text, exported = text }) => (exports.has(name) ? exported : text));
  const about = `// This is the part of ${RUNTIME_PACKAGE} (MIT licence) that the loaders in this folder need.
// To export more of it, generate a loader with --helper <name>.`;
  return `${header(about)}/// <reference lib="es2020" />\n\n${texts.join("\n")}`;
}
