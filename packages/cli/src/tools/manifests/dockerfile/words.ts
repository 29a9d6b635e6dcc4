// A Dockerfile's quotes, escapes and references.
import { Problem, substitute } from "../../../support/runtime.js";
import { usePart, type Built, type Value } from "../container.js";

export interface Word {
  readonly text: string;
  /** Counted from the instruction's first, which is 0. */
  readonly line: number;
  /** It and all that follows it. */
  readonly toEnd: () => string;
}

/** Splits an instruction at the spaces outside quotes. */
export function wordsIn(instruction: string, escape: string): Word[] {
  const e = `\\${escape}`;
  // Remarks and blank lines may stand inside a continued line. A NUL keeps count of each line that goes.
  const joined = instruction.replace(new RegExp(`${e}[ \\t]*\\n([ \\t]*(#.*)?\\n)*`, "g"), (gone) =>
    "\0".repeat(gone.split("\n").length - 1),
  );
  const plain = (text: string): string => text.replaceAll("\0", "");
  const word = new RegExp(`(?!\\0)(?:${e}.|'[^']*'|"(?:${e}.|[^"${e}])*"|\\S)+`, "g");
  return Array.from(joined.matchAll(word), ({ 0: text, index }) => ({
    text: plain(text),
    line: joined.slice(0, index).split("\0").length - 1,
    toEnd: () => plain(joined.slice(index)).trim(),
  }));
}

/** A word without its quotes and escapes, in which `$$` is a dollar sign. Undefined if a quote is open. */
export function templateOf(word: string, escape: string): string | undefined {
  const e = `\\${escape}`;
  const pieces = new RegExp(`'([^']*)'|"((?:${e}[^]|[^"${e}])*)"|${e}([^]?)|["']`, "g");
  const asText = (text: string): string => text.replaceAll("$", () => "$$");
  let isOpen = false;
  const template = word.replace(pieces, (_, single?: string, double?: string, escaped?: string) => {
    if (double !== undefined)
      return double.replace(new RegExp(`${e}(["$${e}])`, "g"), (_, kept: string) => asText(kept));
    const text = single ?? escaped;
    isOpen ||= text === undefined;
    return asText(text ?? "");
  });
  return isOpen ? undefined : template;
}

/** `hasBase` says that an image which is not seen may set more names. */
export function filledIn(
  template: string,
  place: string,
  known: ReadonlyMap<string, Value | undefined>,
  hasBase: boolean,
): Value {
  const built: Built = { parts: new Map() };
  try {
    const text = substitute(template, {
      get: (name) => usePart(built, name, known.get(name)),
      onUnset(name) {
        if (hasBase && !known.has(name))
          built.unknown ??= "it refers to a variable that the base image may set";
      },
      explain: () => "",
    });
    return { ...built, text, place };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    // Such as `${NAME#prefix}`.
    return { text: "", place, unknown: "it has a reference that only the build resolves" };
  }
}
