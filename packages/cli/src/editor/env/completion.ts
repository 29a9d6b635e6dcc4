import { CompletionItemTag, type CompletionItem } from "vscode-languageserver";
import { spellingOf } from "../../generator/emit/env-value.js";
import type { Position } from "../../support/diagnostics.js";
import { INDEX, KEY } from "../../support/runtime.js";
import { placeIn, type Subject } from "../answers/answers.js";
import { choicesAfter } from "../answers/choices.js";
import { choiceOffer, itemsFor, variableOffer, type Offer } from "../answers/items.js";
import { lineEnd, lineStart } from "../answers/ranges.js";
import { isInsideValue, LEAD, readEntries, type Entry } from "./env-file.js";
import { isPath } from "./values.js";
import { Variables } from "./variables.js";

export function complete(subject: Subject, offset: number): CompletionItem[] {
  const { file } = subject;
  const text = file.document.getText();
  const entries = readEntries(file);
  if (isInsideValue(file, entries, offset)) return [];
  const before = text.slice(lineStart(text, offset), offset).replace(LEAD, "");
  const after = text.slice(offset, lineEnd(text, offset));
  const [found, name = "", value] = /^([\w.-]*)(?:(?:\s*=|:\s)\s*([^#]*))?$/.exec(before) ?? [];
  if (found === undefined) return [];
  // The rest of a word is replaced with its start.
  const rest = placeIn(file, offset, offset + (/^[\w.-]*/.exec(after)?.[0].length ?? 0));
  return value === undefined
    ? names(subject, name, rest, entries)
    : choices(subject, name, value, rest);
}

/** Those that no other line sets. The `=` is left to be typed, as that opens the choices. */
function names(
  subject: Subject,
  typed: string,
  rest: Position,
  entries: readonly Entry[],
): CompletionItem[] {
  const at = { ...rest, start: rest.start - typed.length };
  const taken = new Set(
    entries.filter(({ nameAt }) => nameAt.start !== at.start).map(({ name }) => name),
  );
  const variables = new Variables(subject);
  // A list's next item is offered once it has been started.
  const index = /(?<=_)\d+(?=_|$)/.exec(typed)?.[0] ?? "0";
  const offers = variables.all.flatMap((variable): Offer | [] => {
    const label = variable.name.replaceAll(INDEX, index).replaceAll(KEY, "KEY");
    if (taken.has(label)) return [];
    return {
      ...variableOffer(label, variable),
      ...(variable.deprecated !== undefined && { tags: [CompletionItemTag.Deprecated] }),
    };
  });
  return itemsFor(offers, at);
}

function choices(subject: Subject, name: string, value: string, rest: Position): CompletionItem[] {
  const text = value.replace(/^["'`]/, "");
  const found = new Variables(subject)
    .named(name)
    .filter((variable) => !isPath(name, variable))
    .map(({ slot }) => choicesAfter(text, slot.field.type));
  const typed = text.slice(found[0]?.skipped);
  if (/\s$/.test(typed)) return [];
  const offers = found
    .flatMap(({ words }) => words)
    .map((label) => choiceOffer(label, (typed === value && spellingOf(label, false)) || label));
  return itemsFor(offers, { ...rest, start: rest.start - typed.length });
}
