import type { Given } from "../core/fields.js";
import { formOf } from "../core/forms.js";
import { fieldsFor } from "../core/properties.js";
import { hasTag, type Schema, type Shape } from "../core/schema.js";
import { isSecret, maskedKeys, SECRET } from "../core/secrets.js";
import type { AnyType } from "../core/type.js";
import { entriesOf, fromEntries } from "../parse/maps.js";
import { printText } from "../parse/print.js";
import { isDictionary, pick, put, type Dictionary } from "../support/objects.js";

/** `T`, in which any value may have given way to "[secret]". */
export type Redacted<T> = T extends
  string | number | bigint | boolean | null | undefined | ((...args: never[]) => unknown)
  ? T
  : { [K in keyof T]: Redacted<T[K]> | (NonNullable<T[K]> extends object ? never : "[secret]") };

interface Findings {
  secrets: string[];
  expansions: { holder: Dictionary; key: string; text: string }[];
}

/** A copy of a config with its secrets masked, for loggers. */
export function redact<T>(schema: Schema<T>, config: Given<T>): Redacted<T> {
  const findings: Findings = { secrets: [], expansions: [] };
  const redacted = redactValue(schema.root, config, findings);
  // Only a loaded object records what was expanded or computed from a secret. In a copy it is looked for.
  for (const { holder, key, text } of findings.expansions) {
    if (findings.secrets.some((secret) => secret && text.includes(secret)))
      put(holder, key, SECRET);
  }
  return redacted as Redacted<T>;
}

function redactValue(type: AnyType, value: unknown, findings: Findings): unknown {
  const form = formOf(type);
  if (form.kind === "objects" && Array.isArray(value))
    return value.map((part) => redactValue(form.item, part, findings));
  if (!isDictionary(value)) return value;
  if (form.kind === "family")
    return fromEntries(
      form.kind,
      entriesOf(value).map(([key, part]) => [key, redactValue(form.item, part, findings)]),
    );
  return form.kind === "group" ? redactObject(form.shape, value, findings) : value;
}

function redactObject(shape: Shape, value: Dictionary, findings: Findings): Dictionary {
  const holder = { ...value };
  for (const [key, field] of fieldsFor(shape, value)) {
    const part = pick(value, key);
    if (part == null) continue;
    const text = (): string => printText(field.type, part) ?? "";
    // The items of a list of objects mask their own secrets, and keep the rest.
    const masksItself =
      field.type.kind === "objects" && hasTag(field, "masked") && !hasTag(field, "expand");
    if (!masksItself && (isSecret(field) || maskedKeys(value)?.has(key))) {
      findings.secrets.push(text());
      put(holder, key, SECRET);
    } else {
      put(holder, key, redactValue(field.type, part, findings));
      if (hasTag(field, "expand") || hasTag(field, "computed"))
        findings.expansions.push({ holder, key, text: text() });
    }
  }
  return holder;
}
