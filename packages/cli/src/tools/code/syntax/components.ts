// Parts the scripts of a .vue, .svelte or .astro file from its markup.
import { blank } from "./markup-expressions.js";

export const COMPONENT = /\.(?:vue|svelte|astro)$/;

const FRONTMATTER = /^((?:\s|<!--[^]*?-->)*---)([^]*?[\r\n])[ \t]*---/;

/** A comment, or a script's opening tag. An attribute such as `generic="T<U>"` may hold a `>`. */
const OPENING = /<!--[^]*?-->|<script(?=[\s>])((?:"[^"]*"|'[^']*'|\{[^}]*\}|[^>"'{])*)>/g;
const CLOSING = /<\/script\s*>/g;
const CODE_TYPE = /^(?:module|ts|tsx|jsx?|(?:text|application)\/(?:java|type|ecma)script)$/;

export interface Component {
  /** The file with all but its scripts blanked out, so that positions stay as they are. */
  readonly code: string;
  /** The reverse. */
  readonly markup: string;
  readonly hasJsx: boolean;
}

export function splitComponent(file: string, text: string): Component {
  const ranges: [start: number, end: number][] = [];
  const [, fence = "", front] = (file.endsWith(".astro") && FRONTMATTER.exec(text)) || [];
  if (front) ranges.push([fence.length, fence.length + front.length]);
  let hasJsx = false;
  OPENING.lastIndex = ranges[0]?.[1] ?? 0;
  for (let match; (match = OPENING.exec(text));) {
    const [, attributes] = match;
    if (attributes === undefined || attributes.endsWith("/")) continue;
    const start = (CLOSING.lastIndex = OPENING.lastIndex);
    const end = CLOSING.exec(text)?.index;
    if (end === undefined) break;
    OPENING.lastIndex = end;
    const [type = "module", lang = "js"] = ["type", "lang"].map(
      (name) => new RegExp(`(?:^|\\s)${name}\\s*=\\s*["']?([^\\s"']+)`).exec(attributes)?.[1],
    );
    if (!CODE_TYPE.test(type) || !/^(?:[jt]sx?|(?:java|type)script)$/.test(lang)) continue;
    hasJsx ||= lang.endsWith("x");
    ranges.push([start, end]);
  }
  let [code, markup] = ["", ""];
  for (const [start, end] of [...ranges, [text.length, text.length]]) {
    const between = text.slice(code.length, start);
    // A script may end in a `//` comment, or without a semicolon, on the line where the next begins.
    // An expression of the markup may come to stand before a script, on its line too.
    code +=
      blank(between).replace(code ? /^ {2}| {2}$/g : / {2}$/, "\u2028;") + text.slice(start, end);
    markup += between + blank(text.slice(start, end));
  }
  return { code, markup, hasJsx };
}
