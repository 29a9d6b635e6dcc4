import { MarkupKind, type CompletionItem } from "vscode-languageserver";
import type { Position } from "../../support/diagnostics.js";
import { rangeOf } from "./ranges.js";

export interface Offer extends Pick<CompletionItem, "label" | "kind" | "detail" | "tags"> {
  /** What is written, if not the label. */
  readonly text?: string;
  readonly markdown?: string;
}

/** Each label once, in the order given. Taking one replaces the text at `at`. */
export function itemsFor(offers: readonly Offer[], at: Position): CompletionItem[] {
  const range = rangeOf(at);
  const seen = new Set<string>();
  return offers
    .filter(({ label }) => label && !seen.has(label) && seen.add(label))
    .map(({ text, markdown, ...item }, index) => ({
      ...item,
      sortText: `${index}`.padStart(5, "0"),
      textEdit: { range, newText: text ?? item.label },
      ...(markdown && { documentation: { kind: MarkupKind.Markdown, value: markdown } }),
    }));
}
