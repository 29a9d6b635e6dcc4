// git finds a rename only once it is staged, so a moved source is sought here.
import path from "node:path";
import type { Inputs } from "../../../generator/disk/inputs.js";
import type { SourceModule } from "../../../generator/read/index.js";
import type { Snapshot } from "./snapshot.js";

/** The share of words that two files must have in common, as for git. */
const ALIKE = 0.5;

/** The file that a new source most likely was. `dropped` are sources then, and none now. */
export function formerPath(
  { file, configs }: SourceModule,
  dropped: readonly string[],
  snapshot: Snapshot,
  inputs: Inputs,
): string | undefined {
  const gone = snapshot.files.filter((each) => /\.[cm]?tsx?$/.test(each) && !inputs.isFile(each));
  snapshot.preload(gone);
  const names = configs.map(({ name }) => name);
  const words = wordsOf(inputs.read(file)?.toString() ?? "");
  const homeOf = (each: string): unknown => inputs.findUp(path.dirname(each), "package.json");
  const scored = [...gone, ...dropped.filter((each) => snapshot.kindOf(each) === "file")].map(
    (candidate) => {
      const text = snapshot.read(candidate).toString();
      const declared = text.match(/(?<=\b(?:interface|type)\s+)[\p{ID_Continue}$]+/gu);
      // Every service has a type named Config, so the name counts only within one package.
      const isNamesake =
        declared?.some((name) => names.includes(name)) && homeOf(candidate) === homeOf(file);
      const score = declared ? likeness(words, wordsOf(text)) + (isNamesake ? ALIKE : 0) : 0;
      return { candidate, score };
    },
  );
  return scored.filter(({ score }) => score >= ALIKE).sort((a, b) => b.score - a.score)[0]
    ?.candidate;
}

function wordsOf(text: string): Set<string> {
  const common = /^(export|import|from|interface|type|string|number|boolean|default|Config)$/;
  return new Set(text.match(/[\p{ID_Continue}$]+/gu)?.filter((word) => !common.test(word)));
}

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * [...a].filter((word) => b.has(word)).length) / (a.size + b.size || 1);
}
