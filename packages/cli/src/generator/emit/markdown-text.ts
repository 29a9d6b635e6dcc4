// The user's text in Markdown, where it must neither become markup nor break a table.

/** Prose that shows as it was written. An underscore inside a word means nothing to Markdown. */
export function escaped(text: string): string {
  return text
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/\s+/g, " ");
}

/** In a table, even a code span must escape its bars. */
export function cellCode(value: string): string {
  return codeSpan(value).replaceAll("|", "\\|");
}

/** A value as a code span. One that a span cannot show as it is gets quotes and JSON's escapes. */
export function codeSpan(value: string): string {
  const isPlain = /^\S(.*\S)?$/.test(value) && !/[\t\\]\||\t|<!--|\\$/.test(value);
  const text = isPlain
    ? value
    : JSON.stringify(value)
        .replaceAll("<!--", "\\u003c!--")
        .replace(/\\\\(?=\|)/g, "\\u005c");
  const fence = "`".repeat(
    Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1,
  );
  const padding = /^`|`$/.test(text) ? " " : "";
  return fence + padding + text + padding + fence;
}

/** A run of backticks that no backslash escapes, up to the next run of the same length. */
const SPAN = /(?<![`\\])(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;

/** A description in a table: its code spans stay code, and the rest is text. */
export function cellProse(text: string): string {
  // Splitting gives text, a fence, a span's content, text, and so on.
  const parts = text.replace(/\s+/g, " ").split(SPAN);
  return parts
    .map((part, at) => {
      if (at % 3 === 0) return escaped(part);
      if (at % 3 === 1) return "";
      // These would break a table, or pass for a code fence or one of the document's markers.
      return /\\\||\\ ?$|``|<!--|^ $/.test(part) ? codeElement(part.trim()) : cellCode(part.trim());
    })
    .join("");
}

/** A description on a line of its own, where its start must not make a heading, a list or a rule. */
export function paragraph(text: string): string {
  return outsideTable(cellProse(text))
    .replace(/^[-+#=]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Text that was written for a cell. Elsewhere, a span would show the backslash before a bar. */
export function outsideTable(markdown: string): string {
  return markdown.replace(SPAN, (span) => span.replaceAll("\\|", "|"));
}

/** Markdown that reads the same in any encoding. */
export function inAscii(markdown: string): string {
  return markdown
    .replace(SPAN, (span, _, value: string) =>
      /[^\0-\x7f]/.test(value) ? codeElement(value.trim().replaceAll("\\|", "|")) : span,
    )
    .replace(/[^\0-\x7f]/gu, reference);
}

/** Code that a span cannot hold. Unlike a span, an element may have character references. */
function codeElement(value: string): string {
  return `<code>${value.replace(/[^A-Za-z\d ]/gu, reference)}</code>`;
}

function reference(char: string): string {
  return `&#${char.codePointAt(0) ?? 0};`;
}
