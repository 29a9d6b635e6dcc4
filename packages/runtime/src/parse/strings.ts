import type { Type } from "../core/type.js";
import { attempt } from "../support/objects.js";
import { scalar } from "./define.js";

export function textual(
  label: string,
  expected: string,
  admits?: (text: string) => boolean,
): Type<string> {
  return scalar("string", label, expected, (text) => text, admits);
}

export const string: Type<string> = /* @__PURE__ */ scalar(
  "string",
  "string",
  "a string",
  (text) => text,
);

export const email: Type<string> = /* @__PURE__ */ textual(
  "email",
  "an email address",
  (text) =>
    text.length <= 254 &&
    /^[^\s@<>,;"]+@[a-z\d\xa1-\uffff-]+(\.[a-z\d\xa1-\uffff-]+)*$/i.test(text),
);

export const uuid: Type<string> = /* @__PURE__ */ textual("uuid", "a UUID", (text) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
);

export const timezone: Type<string> = /* @__PURE__ */ textual(
  "timezone",
  "a time zone such as Europe/Paris",
  // Only some engines take an offset such as +02:00, so none is accepted.
  (timeZone) =>
    /^[a-z]/i.test(timeZone) && !!attempt(() => Intl.DateTimeFormat("en", { timeZone })),
);

/** The text between the holes of a template literal type, and what each hole takes. */
export type TemplatePart = string | { readonly hole: "string" | "number" | "bigint" };

/** A string that fits one of several template literal types. */
export function template(...templates: (readonly TemplatePart[])[]): Type<string> {
  const label = templates
    .map((parts) => parts.map((part) => (typeof part === "string" ? part : `\${${part.hole}}`)))
    .map((parts) => `\`${parts.join("")}\``)
    .join(" | ");
  return textual(label, `text like ${label}`, (text) =>
    templates.some((parts) => fits(parts, text)),
  );
}

/** Matches as TypeScript does: a hole ends where the text after it first occurs. */
function fits(parts: readonly TemplatePart[], text: string): boolean {
  let at = 0;
  const matched = parts.every((part, index) => {
    const start = at;
    if (typeof part === "string") {
      at += part.length;
      return text.startsWith(part, start);
    }
    const next = parts[index + 1];
    if (next === undefined) at = text.length;
    else if (typeof next !== "string") at += 1;
    else at = index === parts.length - 2 ? text.length - next.length : text.indexOf(next, at);
    if (at < start || at > text.length) return false;
    const filling = text.slice(start, at);
    if (part.hole === "bigint") return /^-?(0|[1-9]\d*)$/.test(filling);
    return part.hole === "string" || (!!filling.trim() && Number.isFinite(Number(filling)));
  });
  return matched && at === text.length;
}
