/** A sentence in parts, so that it can be printed as plain text or as Markdown. */
export type Message = readonly Part[];

/** Prose, or else a name or type, or a value that an operator would type. */
export type Part = string | { readonly name: string } | { readonly value: string };

export function say(
  words: TemplateStringsArray,
  ...parts: (Part | Message | false | undefined)[]
): Message {
  return words.flatMap((word, index) => [word, parts[index] || []].flat());
}

export function joined(messages: readonly (Part | Message)[], separator: string): Message {
  return messages.flatMap((message, index) => [index ? separator : "", message].flat());
}

export function names(list: readonly string[]): Message {
  return joined(
    list.map((name) => ({ name })),
    ", ",
  );
}

export function plainText(message: Message): string {
  return message
    .map((part) =>
      typeof part === "string" ? part : "name" in part ? part.name : JSON.stringify(part.value),
    )
    .join("");
}
