// Env files in Compose's dialect, which is not the runtime's.
import { usePart, type Built, type Value } from "../container.js";
import type { TextFile } from "../files.js";
import { errorIn } from "../yaml/nodes.js";
import { chain, interpolate, type LookUp } from "./interpolate.js";

const GAP = /\s+|#[^\n]*/y;
const NAME = /(?:export[^\S\n]+)?([\p{L}\p{N}_.[\]-]+)[^\S\n]*(?:([=:])[^\S\n]*|(?=\n|$))/uy;
const REST_OF_LINE = /[^\n]*/y;

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  $: "$$",
  '"': '"',
  "\\": "\\",
};

/** Adds a file's variables to `values`. A reference sees `outer` first, and then those. */
export function addEnvFile(
  { label, text }: TextFile,
  values: Map<string, Value>,
  outer: LookUp,
): void {
  const lookUp = chain(outer, (name) => values.get(name));
  let at = 0;
  let line = 1;
  const advance = (end: number): string => {
    const passed = text.slice(at, end);
    line += passed.split("\n").length - 1;
    at = end;
    return passed;
  };
  const take = (pattern: RegExp): string[] => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) advance(pattern.lastIndex);
    return match ?? [];
  };
  const readValue = (place: string): Value => {
    const quote = text.charAt(at);
    if (quote !== '"' && quote !== "'") {
      const [bare = ""] = (take(REST_OF_LINE)[0] ?? "").split(" #", 1);
      return interpolate(bare.trimEnd(), place, lookUp);
    }
    const end = closingQuote(text, at);
    if (end < 0) throw errorIn({ place }, "a quote is not closed");
    const inner = advance(end + 1).slice(1, -1);
    return quote === '"'
      ? interpolate(unescaped(inner), place, lookUp)
      : { text: inner.replace(/\\[^]/g, (pair) => (pair === "\\'" ? "'" : pair)), place };
  };

  while (at < text.length) {
    if (take(GAP).length) continue;
    const place = `${label}:${line}`;
    const [, name, separator] = take(NAME);
    if (!name) throw errorIn({ place }, "Compose cannot read this line; write NAME=value");
    const value = separator ? readValue(place) : inherited(name, place, outer);
    if (value) values.set(name, value);
  }
}

/** `format: raw`: all that follows the `=` is the value. */
export function addRawEnvFile(
  { label, text }: TextFile,
  values: Map<string, Value>,
  outer: LookUp,
): void {
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const place = `${label}:${index + 1}`;
    const [, name, written] = /^([^\s=]+)(?:=([^]*))?$/.exec(line.trimStart()) ?? [];
    if (!name) throw errorIn({ place }, "Compose cannot read this line; write NAME=value");
    const value = written === undefined ? inherited(name, place, outer) : { text: written, place };
    if (value) values.set(name, value);
  }
}

/** The value of a name that stands alone. */
export function inherited(name: string, place: string, lookUp: LookUp): Value | undefined {
  const built: Built = { parts: new Map() };
  const text = usePart(built, name, lookUp(name));
  return text === undefined ? undefined : { ...built, text, place };
}

function closingQuote(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at += text[at] === "\\" ? 2 : 1)
    if (text[at] === text[start]) return at;
  return -1;
}

function unescaped(text: string): string {
  return text.replace(/\\(?:0([0-3][0-7]{2})|([^]))/g, (all, octal?: string, letter?: string) =>
    octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[letter ?? ""] ?? all),
  );
}
