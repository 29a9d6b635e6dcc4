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

const MASK = "\x01\x01";

export function instructionsIn({ text, placeOf }: Dockerfile, warn: Warn): Instruction[] {
  const dockerfile = DockerfileParser.parse(withoutOpenHeredocs(text));
  const escape = dockerfile.getEscapeCharacter();
  return dockerfile.getInstructions().flatMap((parsed): Instruction | [] => {
    if (parsed instanceof From) {
      const base = templateOf(parsed.getArguments()[0]?.getValue() ?? "", escape) ?? "";
      return { keyword: "FROM", base, name: parsed.getBuildStage()?.toLowerCase() };
    }
    const keyword = parsed.getKeyword();
    if (keyword !== "ENV" && keyword !== "ARG") return [];
    // The library's own properties have lost their quotes, and take `ARG A B` for `A=B`.
    const [, ...words] = wordsIn(parsed.getTextContent().replaceAll(MASK, "<<"), escape);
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

/** The library takes `echo "a <<b"` for the start of a heredoc, and the rest of the file for its text. */
function withoutOpenHeredocs(text: string): string {
  const lines = new Set(text.split("\n").map((line) => line.trim()));
  return text.replace(/<<(?=-?\s*["']?([^\s"'<>|;&)]*))/g, (mark, end: string) =>
    end && lines.has(end) ? mark : MASK,
  );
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
