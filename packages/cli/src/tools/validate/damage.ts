// Texts that load, but look as if a tool on their way had spoilt them.
import type { Reading } from "../../support/runtime.js";

const ENCRYPTED = /^(encrypted:|ENC\[AES256_GCM,|\$ANSIBLE_VAULT;)/;
/** `'self' 'unsafe-inline'` is two quoted items, not one quoted value. */
const QUOTED = /^(["'])(?![^]*\1[\s,;]+\1)[^]*\1$|^[“”„‘’‚][^]*[“”‘’]$/;

export function isEncrypted(text: string): boolean {
  return ENCRYPTED.test(text);
}

/** Ends the sentence "the value of NAME …", and quotes none of it. */
export function damageIn({
  text = "",
  field: { type },
  isDefault,
}: Pick<Reading, "text" | "field" | "isDefault">): string | undefined {
  if (isDefault || !text) return undefined;
  if (isEncrypted(text)) return "is still encrypted; decrypt it before the program starts";
  // `#fff` and `#general` are values.
  if (/^\s*#\s[^\n]*$/.test(text)) return "is only a remark; put that on a line of its own";
  // Any other type is trimmed, and refuses quotes.
  if (!type.verbatim) return undefined;
  if (QUOTED.test(text.trim())) return "has quotes round it, which are a part of it; remove them";
  // A value of several lines, such as a key, may end in a line break.
  const mayEndLine = text.trim().includes("\n") && text.endsWith("\n");
  return (
    strayEnd("starts", text.charAt(0)) ??
    (mayEndLine ? undefined : strayEnd("ends", text.slice(-1)))
  );
}

function strayEnd(verb: string, character: string): string | undefined {
  if (character.trim()) return undefined;
  const what = /[\r\n]/.test(character) ? "a line break" : "a space";
  return `${verb} with ${what}, which is a part of it; remove that`;
}
