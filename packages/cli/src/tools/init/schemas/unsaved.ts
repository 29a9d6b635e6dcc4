// Analyses a source that has not been written.
import fs from "node:fs";
import path from "node:path";
import { Inputs, type Disk } from "../../../generator/disk/inputs.js";
import { analyse, type Analysis } from "../../../generator/pipeline/analyse.js";
import type { Diagnostic } from "../../../support/diagnostics.js";

/** `others` has the other files. */
export function analyseUnsaved(
  file: string,
  text: string,
  type: readonly string[],
  others: Disk = fs,
): Promise<Analysis> {
  const isOwn = (name: string): boolean => path.resolve(name) === file;
  const isAbove = (name: string): boolean => file.startsWith(path.resolve(name) + path.sep);
  const disk: Disk = {
    readFileSync: (name) => (isOwn(name) ? Buffer.from(text) : others.readFileSync(name)),
    statSync: (name, options) =>
      isOwn(name) || isAbove(name)
        ? { isDirectory: () => isAbove(name) }
        : others.statSync(name, options),
    readdirSync: (folder, options) => others.readdirSync(folder, options),
    realpathSync: (name) => others.realpathSync(name),
  };
  const files = { patterns: [file], folder: path.dirname(file) };
  return analyse({ files, type, helper: [], allow: [], tag: {} }, new Inputs(disk));
}

/** For each of the parts of a source, which come in its order, the first error or warning in it. */
export function faultsIn(
  text: string,
  parts: readonly string[],
  file: string,
  diagnostics: readonly Diagnostic[],
): (Diagnostic | undefined)[] {
  let end = 0;
  return parts.map((part) => {
    const start = text.indexOf(part, end);
    end = start + part.length;
    return diagnostics.find(
      ({ at, severity }) =>
        severity !== "note" &&
        typeof at === "object" &&
        path.resolve(at.file) === file &&
        at.start >= start &&
        at.start < end,
    );
  });
}
