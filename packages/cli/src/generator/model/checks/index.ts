// The build-time checks that need the whole config.
import { errorAt, messageOf, warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import {
  hasTag,
  isSecret,
  runtime,
  substitute,
  type AnyField,
  type ScreenedType,
} from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import { isRefused } from "../build/context.js";
import { defaultsOf, type WrittenDefault } from "../build/defaults.js";
import { walk, type Expression, type Origin } from "../build/expression.js";
import { tryField } from "../build/try-field.js";
import { spillProblem } from "../tags/condition-syntax.js";
import { readsText } from "../tags/declared.js";
import { NO_REFERENCES, referencesIn } from "../tags/references.js";
import { checkConditions } from "./conditions.js";
import { checkDependencies } from "./dependencies.js";
import { checkForbiddenDefaults } from "./forbidden-defaults.js";
import { checkIdleLeniency } from "./idle-leniency.js";
import { checkIdleRules } from "./idle-rules.js";
import { checkSharedNames } from "./shared-names.js";
import { checkDefaultSlips, checkDoubledPrefixes, FOR_CODE, looksLikeCode } from "./slips.js";

export function checkConfig(evaluated: Evaluated): Diagnostic[] {
  const invalid = checkDefaults(evaluated);
  return [
    ...invalid,
    ...checkDefaultSlips(evaluated).filter(({ at }) => !invalid.some((error) => error.at === at)),
    ...checkConditions(evaluated),
    ...checkIdleRules(evaluated),
    ...checkIdleLeniency(evaluated),
    ...checkForbiddenDefaults(evaluated),
    ...checkDependencies(evaluated),
    ...checkSharedNames(evaluated),
    ...checkDoubledPrefixes(evaluated),
  ];
}

function checkDefaults({ origins }: Evaluated): Diagnostic[] {
  return [...origins].flatMap(([field, origin]) =>
    defaultsOf(field, origin.tags).flatMap((written) => checkDefault(written, origin) ?? []),
  );
}

function checkDefault(
  { field, tag }: WrittenDefault,
  { key, tags, expression }: Origin & { expression: Expression },
): Diagnostic | undefined {
  const { at, quoted } = tag;
  const fail = (problem: string): Diagnostic =>
    errorAt(at, `the default of ${key} is invalid: ${problem}`);
  let text = field.default;
  try {
    if (referencesIn(field).length) return undefined;
    if (hasTag(field, "expand")) text = substitute(text, NO_REFERENCES);
  } catch (error) {
    return fail(`it ${messageOf(error)}`);
  }
  const refusal = screenProblem(field, text);
  if (refusal && tags.format && !tags.format.travelled) return fail(refusal);
  // It may have been written for the parser to complete, which is no reason to stop generating.
  if (refusal && !quoted)
    return warningAt(
      at,
      `the default of ${key} goes to its parser, but the same text in the variable would not: ${refusal}; if it is meant, put it in quotes`,
    );
  const needsMore = [...walk(expression)].some(
    (part) =>
      (part.kind === "parser" && readsText(part.parser)) ||
      (part.kind === "runtime" &&
        (part.name === "file" || part.name === "ruledItem" || isRefused(part))),
  );
  // A file, the user's parser, the other variables, or a type that has already been refused.
  if (needsMore) return undefined;
  if (tags.notEmpty && field.notEmpty && !text)
    return fail(`it is empty, which ${tags.notEmpty.spelling} forbids`);
  const plain = {
    ...field,
    default: text,
    tags: isSecret(field) ? [runtime.masked] : [],
  };
  const { problem } = tryField(plain);
  // The loader takes a written default on trust, where it would refuse the same text in a variable.
  const doubt = !problem && !quoted && text.trim() && tryField(plain, text).problem;
  if (doubt && !doubt.startsWith("empty"))
    return warningAt(
      at,
      `the default of ${key} is likely to be misread: ${doubt}; if it is meant, put it in quotes`,
    );
  return problem ? fail(problem + hintFor({ field, tag })) : undefined;
}

/** Why the format or pattern beside a parser refuses a default. */
function screenProblem(field: AnyField, text: string): string | undefined {
  const { screen, verbatim, nullable }: ScreenedType = field.type;
  const given = verbatim ? text : text.trim();
  if (!screen || hasTag(field, "file") || (nullable && given === "null")) return undefined;
  return tryField({ type: screen, default: given }).problem;
}

/** The likely cause of a default that is invalid. */
function hintFor({ field, tag }: WrittenDefault): string {
  const spill = spillProblem(tag, isSecret(field));
  if (spill) return `; ${tag.spelling} ${spill}`;
  if (!hasTag(field, "expand") && /\$[{A-Z]/.test(field.default))
    return "; add @expand to substitute its references";
  const isCode = looksLikeCode(tag) || EXPRESSIONS.some((pattern) => pattern.test(tag.value));
  return isCode && !tag.quoted ? `; a default is text, so ${FOR_CODE}` : "";
}

/** Any call, and arithmetic. They would be too wide for a default that is valid, such as `rgb(0,0,0)`. */
const EXPRESSIONS = [
  /^[\w$.]+\(.*\)|^(process|Number|Math)\.\w/,
  /^[\w.()]+\s*(\*|\+|<<|\s[-/]\s)/,
];
