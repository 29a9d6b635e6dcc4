// The grammar of references, which `@expand` and .env files share.
import { Problem } from "./errors.js";
import { checkDepth, checkLength } from "./limits.js";

export interface References {
  /** The value of a name, or undefined if it is unset. */
  get(name: string): string | undefined;
  /** Hears of an unset name that has no fallback. */
  onUnset(name: string): void;
  /** Says what is wrong when `${NAME:?message}` finds nothing. */
  explain(name: string, message: string): string;
}

/** Replaces `$A`, `${A}`, `${A:-fallback}`, `${A:?message}` and `$$`, in one pass. */
export function substitute(text: string, references: References): string {
  const token = /\$\$|\$([A-Za-z_]\w*)|\$\{(?:([A-Za-z_][\w.-]*)(\}|:-|:\?))?|[{}]/g;
  let at = 0;

  /** Reads to the end, or to the brace that closes a reference. An unused fallback is not `live`. */
  function read(depth: number, live: boolean): string {
    checkDepth(depth, "expand");
    let result = "";
    let braces = 0;
    for (let match; (match = token.exec(text));) {
      const [found, bare, braced, operator] = match;
      result += text.slice(at, match.index);
      at = token.lastIndex;
      const name = bare ?? braced;
      if (name) result += reference(name, operator, depth, live);
      else if (found === "${") throw malformed();
      else if (found === "}" && depth && !braces) return result;
      else {
        braces += found === "{" ? 1 : found === "}" ? -1 : 0;
        result += found[0];
      }
      checkLength(result.length, "expand");
    }
    if (depth) throw malformed();
    result += text.slice(at);
    checkLength(result.length, "expand");
    return result;
  }

  function reference(
    name: string,
    operator: string | undefined,
    depth: number,
    live: boolean,
  ): string {
    const value = live ? references.get(name) : "";
    if (operator !== ":-" && operator !== ":?") {
      if (value === undefined) references.onUnset(name);
      return value ?? "";
    }
    const start = at;
    const fallback = read(depth + 1, live && !value && operator === ":-");
    if (live && !value && operator === ":?") {
      throw new Problem(references.explain(name, text.slice(start, at - 1)), "expand");
    }
    return value || fallback;
  }

  return read(0, true);
}

function malformed(): Problem {
  const forms = "${NAME}, ${NAME:-fallback} or ${NAME:?message}, or $$ for a dollar sign";
  return new Problem(`has a malformed reference; write ${forms}`, "expand");
}
