// Finds the expressions in a component's markup that name the environment.

/** Its text has round brackets in place of its braces or quotes. */
export interface Expression {
  readonly start: number;
  readonly text: string;
}

const ENVIRONMENT = /\b(?:process|import\.meta|Bun|Deno)\??\.env\b/;
const NO_CODE = /<!--[^]*?-->|<(style|script)\b[^>]*(?<!\/)>[^]*?<\/\1\s*>/g;

/** `{{ a }}`, and the value of `:a`, `@a`, `#a` or `v-a`. */
const IN_VUE = /(?<=\{)\{[^]*?\}(?=\})|(?<=\s(?:[:@#]|v-)[^\s=<>"']*=)(?:"[^"]*"|'[^']*')/g;

/** What may stand round the expression, as in `{#if a}`, `{...a}` and `{#each a as b}`. */
const KEYWORDS =
  /(?<=^\{\s*)(?:[#@:](?:else\s+if|\w+)|\.\.\.)|(?<=^\{#each\s[^]*)\sas\s[^]*(?=\}$)/g;

export function expressionsIn(file: string, markup: string): Expression[] {
  if (!ENVIRONMENT.test(markup)) return [];
  const live = markup.replace(NO_CODE, blank);
  const all = file.endsWith(".vue")
    ? Array.from(live.matchAll(IN_VUE), ({ 0: text, index }) => ({ start: index, text }))
    : inBraces(live);
  return all
    .filter(({ text }) => ENVIRONMENT.test(text))
    .map(({ start, text }) => ({ start, text: `(${text.replace(KEYWORDS, blank).slice(1, -1)})` }));
}

/** Where an expression first names the environment. */
export function mentionIn({ start, text }: Expression): number {
  return start + Math.max(text.search(ENVIRONMENT), 0);
}

/** The outermost pairs. A brace in a string can mislead this, and what it gives then does not parse. */
function inBraces(markup: string): Expression[] {
  const found: Expression[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: brace, index } of markup.matchAll(/[{}]/g))
    if (brace === "{") start = depth++ ? start : index;
    else if (depth && !--depth) found.push({ start, text: markup.slice(start, index + 1) });
  return depth ? [...found, { start, text: markup.slice(start) }] : found;
}

/** Spaces in place of the text, so that positions stay as they are. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => " ".repeat(line.length));
}
