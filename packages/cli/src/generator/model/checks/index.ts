// The build-time checks that need the whole config.
import {
  errorAt,
  messageOf,
  warningAt,
  type Diagnostic,
  type Fix,
} from "../../../support/diagnostics.js";
import { adding, choosing, QUOTE } from "../../../support/fixes.js";
import {
  choicesOf,
  hasTag,
  isSecret,
  runtime,
  substitute,
  type AnyField,
  type ScreenedType,
} from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import { defaultsOf, type WrittenDefault } from "../build/defaults.js";
import type { Expression, Origin } from "../build/expression.js";
import { canBeTried, tryField } from "../build/try-field.js";
import { spacingFixes, spillProblem } from "../tags/condition-syntax.js";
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
  const fail = (problem: string, ...fixes: Fix[]): Diagnostic =>
    errorAt(at, `the default of ${key} is invalid: ${problem}`, ...fixes);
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
      QUOTE,
    );
  if (!canBeTried(expression)) return undefined;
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
      QUOTE,
    );
  if (!problem) return undefined;
  const { hint = "", fixes = [] } = causeOf({ field, tag });
  return fail(problem + hint, ...fixes);
}

/** Why the format or pattern beside a parser refuses a default. */
function screenProblem(field: AnyField, text: string): string | undefined {
  const { screen, verbatim, nullable }: ScreenedType = field.type;
  const given = verbatim ? text : text.trim();
  if (!screen || hasTag(field, "file") || (nullable && given === "null")) return undefined;
  return tryField({ type: screen, default: given }).problem;
}

/** The likely cause of a default that is invalid. */
function causeOf({ field, tag }: WrittenDefault): { hint?: string; fixes?: Fix[] } {
  const spill = spillProblem(tag, isSecret(field));
  if (spill)
    return { hint: `; ${tag.spelling} ${spill}`, fixes: spacingFixes(tag, isSecret(field)) };
  if (!hasTag(field, "expand") && /\$[{A-Z]/.test(field.default))
    return { hint: "; add @expand to substitute its references", fixes: [adding("@expand")] };
  const isCode = looksLikeCode(tag) || EXPRESSIONS.some((pattern) => pattern.test(tag.value));
  if (isCode && !tag.quoted) return { hint: `; a default is text, so ${FOR_CODE}` };
  return { fixes: choosing(tag.value, choicesOf(field.type)?.map(String) ?? []) };
}

/** Any call, and arithmetic. They would be too wide for a default that is valid, such as `rgb(0,0,0)`. */
const EXPRESSIONS = [
  /^[\w$.]+\(.*\)|^(process|Number|Math)\.\w/,
  /^[\w.()]+\s*(\*|\+|<<|\s[-/]\s)/,
];
