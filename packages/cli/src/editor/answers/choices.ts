// The values that a variable can be given, where they are few.
import { choicesOf, formOf, type AnyType } from "../../support/runtime.js";

export interface Choices {
  readonly words: readonly string[];
  /** How much of the typed text is the earlier items of a list. */
  readonly skipped: number;
}

export function choicesAfter(typed: string, type: AnyType): Choices {
  const form = formOf(type);
  if (form.kind !== "list" && form.kind !== "set") return { words: wordsOf(type), skipped: 0 };
  const items = typed.split(form.separator);
  const last = items.pop() ?? "";
  const given = items.map((item) => item.trim());
  return {
    words: wordsOf(form.item).filter((word) => !given.includes(word)),
    skipped: typed.length - last.trimStart().length,
  };
}

/** `"auto" | number` has the one word. */
export function wordsOf(type: AnyType): string[] {
  const form = formOf(type);
  if (form.kind === "either") return form.members.flatMap(wordsOf);
  const values = choicesOf(type) ?? [];
  // Only its label has the names of a numeric enum's members, which say more than their values.
  const isNumeric = values.length > 0 && values.every((value) => typeof value === "number");
  const names = isNumeric
    ? type.label.split(" | ").filter((word) => /^(?!null$)[^\d-]/.test(word))
    : [];
  return [...names, ...values.map(String)];
}
