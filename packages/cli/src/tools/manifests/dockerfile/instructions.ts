// The only user of dockerfile-ast: a Dockerfile -> its FROM, ARG and ENV instructions.
import { DockerfileParser, From } from "dockerfile-ast";
import type { Warn } from "../context.js";
import { templateOf, wordsIn, type Word } from "./words.js";

/** Each text is a template, as `templateOf` gives it. */
export type Instruction =
  | { readonly keyword: "FROM"; readonly base: string; readonly name: string | undefined }
  | { readonly keyword: "ARG" | "ENV"; readonly assignments: readonly Assignment[] };

export interface Assignment {
  readonly name: string;
  readonly place: string;
  /** An ARG may have none. */
  readonly value: string | undefined;
}

export interface Dockerfile {
  readonly text: string;
  readonly placeOf: (line: number) => string;
}

export function instructionsIn({ text, placeOf }: Dockerfile, warn: Warn): Instruction[] {
  const dockerfile = DockerfileParser.parse(text);
  const escape = dockerfile.getEscapeCharacter();
  return dockerfile.getInstructions().flatMap((parsed): Instruction | [] => {
    if (parsed instanceof From) {
      const base = templateOf(parsed.getArguments()[0]?.getValue() ?? "", escape) ?? "";
      return { keyword: "FROM", base, name: parsed.getBuildStage()?.toLowerCase() };
    }
    const keyword = parsed.getKeyword();
    if (keyword !== "ENV" && keyword !== "ARG") return [];
    // The library's own properties have lost their quotes, and take `ARG A B` for `A=B`.
    const [, ...words] = wordsIn(parsed.getTextContent(), escape);
    const assignments = pairsIn(keyword, words).flatMap(({ name, written, line }) => {
      const place = placeOf(parsed.getRange().start.line + line + 1);
      const value = written && templateOf(written, escape);
      if (value !== undefined || (keyword === "ARG" && !written))
        return { name: templateOf(name, escape) ?? name, place, value };
      warn(`${place}: Docker cannot read this line; write ${keyword} NAME=value`);
      return [];
    });
    return { keyword, assignments };
  });
}

function pairsIn(
  keyword: string,
  words: readonly Word[],
): { name: string; written: string | undefined; line: number }[] {
  const [first, second] = words;
  // `ENV NAME the rest of the line`
  if (keyword === "ENV" && first && !first.text.includes("="))
    return [{ name: first.text, written: second?.toEnd(), line: first.line }];
  return words.map(({ text, line }) => {
    const [, name = "", written] = /^([^=]*)(?:=([^]*))?$/.exec(text) ?? [];
    return { name, written, line };
  });
}
