// What must change on disk, and whether envgen may change it.
import path from "node:path";
import { errorAt, type Diagnostic } from "../../support/diagnostics.js";
import { shown } from "../../support/paths.js";
import { provenanceOf } from "../../support/provenance.js";
import { decodeText } from "../../support/runtime.js";
import type { Inputs } from "../disk/inputs.js";
import type { Change, GeneratedFile, Generation } from "./files.js";

export function textOf(data: Buffer | undefined): string {
  return data ? decodeText(data, () => undefined).replaceAll("\r\n", "\n") : "";
}

export function changesFor({ files, orphans }: Generation, inputs: Inputs): Change[] {
  const written = files.map(({ path: file, content }) => ({
    path: file,
    before: inputs.read(file),
    after: content,
  }));
  const removed = orphans.map((file) => ({
    path: file,
    before: inputs.read(file),
    after: undefined,
  }));
  return [...written.filter(({ before, after }) => !before?.equals(after)), ...removed];
}

/** What `--check` objects to. A checkout may have changed the line ends. */
export function staleFiles(generation: Generation, inputs: Inputs): Change[] {
  return changesFor(generation, inputs).filter(
    ({ before, after }) => !before || !after || textOf(before) !== textOf(after),
  );
}

/** The files that are in the way, and are not envgen's to replace. */
export function obstacles({ files }: Generation, inputs: Inputs): Diagnostic[] {
  return files.flatMap((file) => {
    const problem = objection(file, inputs);
    const fix =
      file.owner === "unmarked"
        ? "add the lines <!-- envgen:start --> and <!-- envgen:end --> to it"
        : "move it away";
    return problem ? errorAt(file.path, `${problem}; ${fix}, or overwrite it with --force`) : [];
  });
}

/** Leaves out the template if a file is in its way, and gives an error that need not stop the rest. */
export function sparingTemplate(
  generation: Generation,
  force: boolean | undefined,
  inputs: Inputs,
): { wanted: Generation; spared: Diagnostic[] } {
  const template = generation.files.find(({ isTemplate }) => isTemplate);
  const problem = template && !force && objection(template, inputs);
  if (!problem) return { wanted: generation, spared: [] };
  const message = `${problem}, so it is left alone; give the template another path with --example or "example" in package.json, or move this file away; --force would overwrite it`;
  return {
    wanted: { ...generation, files: generation.files.filter((file) => file !== template) },
    spared: [errorAt(template.path, message)],
  };
}

function objection(
  { path: file, owner, signature = "" }: GeneratedFile,
  inputs: Inputs,
): string | undefined {
  const existing = textOf(inputs.read(file));
  if (!existing.trim() || owner === "marked") return undefined;
  if (owner === "unmarked") return "this file has no place for the table";
  const found = provenanceOf(existing);
  if (!found || !existing.includes(signature)) return "envgen did not write this file";
  if (
    owner.sources.length
      ? found.sources.some((source) => owner.sources.includes(source))
      : !found.sources.length
  )
    return undefined;
  const sources = found.sources.map((source) => path.resolve(path.dirname(file), source));
  const hasMoved = sources.length > 0 && !sources.some((source) => inputs.isFile(source));
  if (hasMoved && owner.sources.length) return undefined;
  return `envgen wrote this file from another source, ${sources.map(shown).join(", ") || "its runtime"}`;
}
