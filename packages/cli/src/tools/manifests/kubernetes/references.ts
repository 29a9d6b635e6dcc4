import { MAX_LENGTH } from "../../../support/runtime.js";
import { refused, type Remark, type Unseen, type Value } from "../container.js";

/** Substitutes `$(NAME)` as the kubelet does: from the variables before it, or else not at all. */
export function withReferences(
  written: Value,
  earlier: (name: string) => Value | undefined,
  unseen: readonly Unseen[],
): Value {
  const { place } = written;
  const parts = new Map<string, Value>();
  const warnings = [...(written.warnings ?? [])];
  let { unknown } = written;
  const valueOf = (name: string): string => {
    const part = earlier(name);
    if (part) {
      // A link that is named here is wanted, so its warning is left behind.
      if (!part.example) parts.set(name, part);
      if (part.unknown) unknown ??= `it is built from ${name}, which is unchecked`;
      if (part.refusal) unknown ??= `it is built from ${name}, which has a problem`;
      return part.text;
    }
    const source = unseen.find(({ maySet }) => maySet(name));
    if (source) unknown ??= `it refers to a variable that ${source.subject} may set`;
    else warnings.push(unresolved(name, place));
    return `$(${name})`;
  };

  let text = "";
  for (const [token, name] of tokensOf(written.text)) {
    text += name === undefined ? token : valueOf(name);
    if (text.length > MAX_LENGTH) return refused(place, "exceeds the limit of 4 MiB", "expand");
  }
  return { ...written, text, parts, warnings, unknown };
}

export function referencesIn(text: string): string[] {
  return Array.from(tokensOf(text)).flatMap(([, name]) => name ?? []);
}

/** Plain text, or a reference with its name. */
function* tokensOf(text: string): Generator<[string, string?]> {
  // Past the last bracket nothing can be closed, and looking would take quadratic time.
  const end = text.lastIndexOf(")") + 1;
  for (const [token, name] of text.slice(0, end).matchAll(/\$\$|\$\(([^)]*)\)|\$|[^$]+/g))
    yield name === undefined ? [token === "$$" ? "$" : token] : [token, name];
  yield [text.slice(end).replaceAll("$$", () => "$")];
}

function unresolved(name: string, place: string): Remark {
  const about = (subject: string): string =>
    `refers to ${subject}, which is not set before it, so the reference stays as it is written`;
  const discreet = about("a variable");
  return { place, message: /^[A-Z_][A-Z\d_]*$/.test(name) ? about(name) : discreet, discreet };
}
