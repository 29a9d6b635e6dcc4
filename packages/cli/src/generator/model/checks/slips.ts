// Warnings about what generates and loads, but is unlikely to be meant.
import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { adding, QUOTE } from "../../../support/fixes.js";
import {
  asPrefix,
  formOf,
  hasTag,
  isPattern,
  isSecret,
  nameOf,
  type AnyField,
  type AnyType,
} from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import { defaultsOf } from "../build/defaults.js";
import { walk, type Origin } from "../build/expression.js";
import { tryField } from "../build/try-field.js";
import { spacingFixes, spillProblem } from "../tags/condition-syntax.js";
import { readsText } from "../tags/declared.js";
import { hasQuotedName, type Tag } from "../tags/tag.js";

/** No message quotes the default, which may be a secret. */
export function checkDefaultSlips({ origins, slots }: Evaluated): Diagnostic[] {
  const variables = new Set(slots.map(({ field }) => field));
  return [...origins].flatMap(([field, { key, tags, expression }]) =>
    defaultsOf(field, tags).flatMap(({ field: written, tag }) => {
      if (tag.quoted) return [];
      const spill = spillProblem(tag, isSecret(field));
      if (spill)
        return warningAt(
          tag.at,
          `${tag.spelling} ${spill}, or if it is meant, put the default in quotes`,
          ...spacingFixes(tag, isSecret(field)),
          QUOTE,
        );
      const hasParser = [...walk(expression)].some(
        (part) => part.kind === "parser" && readsText(part.parser),
      );
      const slip = slipIn(tag, written, !hasParser && isText(field.type), variables.has(field));
      const fixes = slip === UNEXPANDED ? [adding("@expand"), QUOTE] : [QUOTE];
      return slip
        ? warningAt(
            tag.at,
            `the default of ${key} ${slip}; if it is meant, put it in quotes`,
            ...fixes,
          )
        : [];
    }),
  );
}

const UNEXPANDED = "holds a reference, which stays as written: add @expand to substitute it";

function slipIn(
  tag: Tag,
  field: AnyField,
  isPlainText: boolean,
  isVariable: boolean,
): string | undefined {
  const { value } = tag;
  // `//cdn.test` is an address.
  if (field.type.kind !== "json" && /\s\/\/(?![\w-]+[./]\w)/.test(value))
    return "holds a // remark, which is part of the value: move it before the tags";
  if (isVariable && !hasTag(field, "expand") && /\$\{[A-Za-z_]/.test(value)) return UNEXPANDED;
  const isCode =
    isPlainText &&
    (looksLikeCode(tag) || (value === "null" && tryField({ ...field, tags: [] }).value === "null"));
  return isCode ? `looks like code, but is read as text: ${FOR_CODE}` : undefined;
}

export const FOR_CODE =
  "write the value itself, or export a constant or function and name it with @defaultFrom";

export function looksLikeCode({ value, at }: Tag): boolean {
  return CODE.some((pattern) => pattern.test(value)) || isDeclaredIn(at.text, value);
}

function isText(type: AnyType): boolean {
  const form = formOf(type);
  return form.kind === "list" || form.kind === "set" ? isText(form.item) : form.kind === "string";
}

/** Narrow on purpose: `rgb(0,0,0)`, `rate(5 minutes)` and `app.log` are ordinary values. */
const CODE = [
  /^(process\.env|import\.meta)\b|^process\.(platform|pid|arch|version)$|^__(dir|file)name\b/,
  /^(new |await )?[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)+\(.*\)/,
  /^new [A-Z]\w*\(.*\)|^\(\) *=>/,
  /^(?!url\()[a-z][\w$]*\((\)|["'`]|__dirname)/,
];

/** Whether the text names a constant of the source file, or a member of one. */
function isDeclaredIn(source: string, text: string): boolean {
  const [, name, member] = /^([A-Za-z_]\w*)(?:\.([A-Za-z_][\w.]*))?$/.exec(text) ?? [];
  if (!name) return false;
  // A plain word or a file's name, such as `config.json`, matches a constant only by chance.
  const isWord = !/[A-Z_]/.test(text) && !(member && new RegExp(`\\b${member}\\s*:`).test(source));
  const declaration = new RegExp(
    String.raw`\b(const|let|var|enum)\s+${name}\b(?!\s*=\s*["']${name}["'])|^\s*import\s(?!type\s)[\w\s,{*]*\b${name}\b[\w\s,}]*\bfrom\b`,
    "m",
  );
  return !isWord && declaration.test(source);
}

export function checkDoubledPrefixes({ slots, origins }: Evaluated): Diagnostic[] {
  return slots.flatMap((slot) => {
    const origin = origins.get(slot.field);
    if (!origin || origin.tags.absolute || hasQuotedName(origin.tags)) return [];
    const name = nameOf(slot);
    const prefix = prefixesOf(origin).find((each) =>
      `_${name}`.toUpperCase().includes(`_${each}${each}`.toUpperCase()),
    );
    const meant = isPattern(name) ? "its @env with the name in quotes" : `@absolute ${name}`;
    return prefix
      ? warningAt(
          origin.at,
          `${origin.key} reads ${name}, which has the prefix ${prefix} twice; drop one, or if it is meant, write ${meant}`,
          ...(isPattern(name) ? [] : [adding(meant)]),
        )
      : [];
  });
}

/** A group's own name counts only before a key that is spelt as a variable: `db.dbName` is common. */
function prefixesOf({ key, steps, tags }: Origin): string[] {
  const isSpeltOut = !tags.env && /\.[A-Z\d_]+$/.test(key);
  return steps
    .flatMap((step) => ("written" in step ? step.written : isSpeltOut ? step.words.join("_") : []))
    .map(asPrefix)
    .filter(Boolean);
}
