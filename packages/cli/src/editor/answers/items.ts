import { CompletionItemKind, MarkupKind, type CompletionItem } from "vscode-languageserver";
import type { Row } from "../../generator/emit/rows.js";
import type { Position } from "../../support/diagnostics.js";
import { describeVariables } from "./describe.js";
import { rangeOf } from "./ranges.js";

export interface Offer extends Pick<CompletionItem, "label" | "kind" | "detail" | "tags"> {
  /** What is written, if not the label. */
  readonly text?: string;
  readonly markdown?: string;
}

export function choiceOffer(label: string, text = label): Offer {
  return { label, kind: CompletionItemKind.EnumMember, text };
}

export function variableOffer(label: string, row: Row): Offer {
  return {
    label,
    kind: CompletionItemKind.Variable,
    detail: row.type,
    markdown: describeVariables([row]),
  };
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
