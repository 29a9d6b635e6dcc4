// The grammar of references, which `@expand` and .env files share.
import { Problem } from "./errors.js";
import { checkDepth, checkLength } from "./limits.js";

export interface References {
  /** The value of a name, or undefined if it is unset. */
  get(name: string): string | undefined;
  /** Whether a name with a hyphen is set or declared, so that `${A-x}` means it and not `A`. */
  has?(name: string): boolean;
  /** Hears of an unset name that has no fallback. */
  onUnset(name: string, isBraced: boolean): void;
  /** Hears of each `$$`. */
  onDoubled?(): void;
  /** Hears of each `\$`, with any name after it. Without this, a backslash is ordinary text. */
  onEscape?(name: string | undefined): void;
  /** Says what is wrong when `${NAME:?message}` finds nothing. */
  explain(name: string, message: string): string;
  /** How to keep a dollar sign, if there is a better way than `$$`. */
  readonly escape?: string;
}

/** Replaces `$$`, `$A`, `${A}` and the shell's forms with `-`, `+` and `?`, in one pass. */
export function substitute(text: string, references: References): string {
  const token = /\\?\$|[{}]/g;
  let at = 0;

  /** Takes what a sticky pattern matches at the current place. */
  function take(pattern: RegExp): string[] {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match ?? [];
  }

  /** Reads to the end, or to the brace that closes a reference. An unused word is not `live`. */
  function read(depth: number, live: boolean): string {
    checkDepth(depth, "expand");
    let result = "";
    let braces = 0;
    for (;;) {
      token.lastIndex = at;
      const match = token.exec(text);
      result += text.slice(at, match?.index);
      checkLength(result.length, "expand");
      if (!match && depth) throw malformed(references);
      if (!match) return result;
      const [found] = match;
      at = token.lastIndex;
      if (found === "}" && depth && !braces) return result;
      if (found === "{" || found === "}") {
        braces += found === "{" ? 1 : -1;
        result += found;
      } else if (found === "\\$" && references.onEscape) {
        if (live) references.onEscape(nameAt(text, at));
        result += "$";
      } else {
        result += found.slice(0, -1) + afterDollar(depth, live);
      }
    }
  }

  function afterDollar(depth: number, live: boolean): string {
    const [found] = take(/[${]|[A-Za-z_]\w*/y);
    if (found === "$" && live) references.onDoubled?.();
    if (!found || found === "$") return "$";
    const [name, operator] = found === "{" ? nameAndOperator() : [found, "}"];
    const value = live ? references.get(name) : "";
    if (operator === "}") {
      if (value === undefined) references.onUnset(name, found === "{");
      return value ?? "";
    }
    // With a colon, an empty value counts as unset.
    const isSet = operator.startsWith(":") ? !!value : value !== undefined;
    const usesWord = operator.endsWith("+") ? isSet : operator.endsWith("-") && !isSet;
    const start = at;
    const word = read(depth + 1, live && usesWord);
    if (live && !isSet && operator.endsWith("?"))
      throw new Problem(references.explain(name, text.slice(start, at - 1)), "expand");
    return usesWord ? word : (value ?? "");
  }

  function nameAndOperator(): [string, string] {
    const start = at;
    const [, name, operator] = take(/([A-Za-z_][\w.-]*)(\}|:[-+?]|[+?])?/y);
    if (!name) throw malformed(references);
    const hyphen = name.indexOf("-");
    // Nobody means `${db-host:-x}` as the fallback "host:-x".
    const isWhole = (): boolean =>
      operator === ":-" || operator === ":?" || !!references.has?.(name);
    if (operator && (hyphen < 0 || isWhole())) return [name, operator];
    if (hyphen < 0) throw malformed(references);
    at = start + hyphen + 1;
    return [name.slice(0, hyphen), "-"];
  }

  return read(0, true);
}

function nameAt(text: string, at: number): string | undefined {
  const name = /\{?([A-Za-z_]\w*)/y;
  name.lastIndex = at;
  return name.exec(text)?.[1];
}

function malformed({ escape = "$$ for a dollar sign" }: References): Problem {
  const forms = "${NAME}, ${NAME:-fallback} or ${NAME:?message}";
  return new Problem(`has a malformed reference; write ${forms}, or ${escape}`, "expand");
}
