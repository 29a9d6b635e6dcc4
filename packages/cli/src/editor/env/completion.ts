import { CompletionItemKind, CompletionItemTag, type CompletionItem } from "vscode-languageserver";
import { spellingOf } from "../../generator/emit/env-value.js";
import { INDEX, KEY } from "../../support/runtime.js";
import { placeIn, type Subject } from "../answers/answers.js";
import { choicesAfter } from "../answers/choices.js";
import { describeVariables } from "../answers/describe.js";
import { itemsFor, type Offer } from "../answers/items.js";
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
  const cursor = { offset, after, rest: /^[\w.-]*/.exec(after)?.[0] ?? "" };
  return value === undefined
    ? names(subject, name, cursor, entries)
    : choices(subject, name, value, cursor);
}

interface Cursor {
  readonly offset: number;
  /** The rest of its line, and of its word. */
  readonly after: string;
  readonly rest: string;
}

/** Those that no other line sets. */
function names(
  subject: Subject,
  typed: string,
  { offset, after, rest }: Cursor,
  entries: readonly Entry[],
): CompletionItem[] {
  const at = placeIn(subject.file, offset - typed.length, offset + rest.length);
  const taken = new Set(
    entries.filter(({ nameAt }) => nameAt.start !== at.start).map(({ name }) => name),
  );
  const sign = /^\s*(#|$)/.test(after.slice(rest.length)) ? "=" : "";
  const variables = new Variables(subject);
  // A list's next item is offered once it has been started.
  const index = /(?<=_)\d+(?=_|$)/.exec(typed)?.[0] ?? "0";
  const offers = variables.all.flatMap((variable): Offer | [] => {
    const label = variable.name.replaceAll(INDEX, index).replaceAll(KEY, "KEY");
    if (taken.has(label)) return [];
    return {
      label,
      text: label + sign,
      kind: CompletionItemKind.Variable,
      detail: variable.type,
      markdown: describeVariables([variable]),
      ...(variable.deprecated !== undefined && { tags: [CompletionItemTag.Deprecated] }),
    };
  });
  return itemsFor(offers, at);
}

function choices(
  subject: Subject,
  name: string,
  value: string,
  { offset, rest }: Cursor,
): CompletionItem[] {
  const text = value.replace(/^["'`]/, "");
  const found = new Variables(subject)
    .named(name)
    .filter((variable) => !isPath(name, variable))
    .map(({ slot }) => choicesAfter(text, slot.field.type));
  const typed = text.slice(found[0]?.skipped);
  if (/\s$/.test(typed)) return [];
  const offers = found
    .flatMap(({ words }) => words)
    .map((label) => ({
      label,
      kind: CompletionItemKind.EnumMember,
      text: (typed === value && spellingOf(label, false)) || label,
    }));
  return itemsFor(offers, placeIn(subject.file, offset - typed.length, offset + rest.length));
}
