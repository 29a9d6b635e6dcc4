// A component's markup sees the names of its script, and is not parsed.
import type { ts } from "ts-morph";
import type { Flow, Value } from "./value.js";

/** Each mention loses what it leads to: `config.db.host` only that, and a bare `config` all. */
export function followIntoMarkup(name: ts.Identifier, start: Value, flow: Flow): void {
  const { markup } = flow.script;
  if (!markup.includes(name.text)) return;
  const word = name.text.replaceAll("$", "\\$");
  const mention = new RegExp(
    String.raw`(?<!\w)${word}(?!\w)((?:\(\)|[?!]?\.[\p{ID_Continue}$]+)*)`,
    "gu",
  );
  for (const [, chain = ""] of markup.matchAll(mention)) {
    let value: Value | undefined = start;
    for (const [part] of chain.matchAll(/\(\)|[\p{ID_Continue}$]+/gu)) {
      if (!value?.peek) break;
      value = value.peek(part);
    }
    value?.lost();
  }
}
