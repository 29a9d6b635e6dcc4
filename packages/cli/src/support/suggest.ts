import { isNearMiss } from "./runtime.js";

/** The candidate that a word is probably a misspelling of. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const bare = (text: string): string => text.replace(/[-_]/g, "").toLowerCase();
  return (
    candidates.find((each) => bare(each) === bare(word)) ??
    candidates.find((each) => isNearMiss(word, each))
  );
}

/** "did you mean …?", or else the whole choice. */
export function choiceHint(word: string, candidates: readonly string[]): string {
  const guess = closest(word, candidates);
  return guess ? `did you mean ${guess}?` : `use ${oneOf(candidates)}`;
}

export function oneOf(words: readonly string[]): string {
  return words.length > 1
    ? `${words.slice(0, -1).join(", ")} or ${words.at(-1) ?? ""}`
    : words.join("");
}
