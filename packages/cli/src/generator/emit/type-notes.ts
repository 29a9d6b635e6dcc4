// What a type's label or its expectation leaves out.
import { formOf, type AnyType } from "../../support/runtime.js";
import type { Marks } from "./words.js";

/** For the template, where a list's expectation names only its separator. */
export function itemNote(type: AnyType): string {
  const form = formOf(type);
  if (!("item" in form) || !/^(list|set|record|map)$/.test(form.kind)) return "";
  const { expected } = form.item;
  return expected === "a string" ? "" : `Each ${"key" in form ? "value" : "item"} is ${expected}.`;
}

/** For the Markdown, where a map's label does not show how it is written. */
export function pairNote(type: AnyType, { code }: Marks): string {
  const form = formOf(type);
  return "keyValueSeparator" in form
    ? `Each item is ${code(`key${form.keyValueSeparator}value`)}.`
    : "";
}
