/** A sentence in parts, so that it can be printed as plain text or as Markdown. */
export type Phrase = readonly Part[];

/** Prose, or else a name or type, or a value that an operator would type. */
export type Part = string | { readonly name: string } | { readonly value: string };

export function say(
  words: TemplateStringsArray,
  ...parts: (Part | Phrase | false | undefined)[]
): Phrase {
  return words.flatMap((word, index) => [word, parts[index] || []].flat());
}

export function joined(phrases: readonly (Part | Phrase)[], separator: string): Phrase {
  return phrases.flatMap((phrase, index) => [index ? separator : "", phrase].flat());
}

export function names(list: readonly string[]): Phrase {
  return joined(
    list.map((name) => ({ name })),
    ", ",
  );
}

export function plainText(phrase: Phrase): string {
  return phrase
    .map((part) =>
      typeof part === "string" ? part : "name" in part ? part.name : JSON.stringify(part.value),
    )
    .join("");
}
