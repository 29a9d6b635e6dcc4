// The build-time checks that need the whole config.
import { errorAt, messageOf, warningAt, type Diagnostic } from "../support/diagnostics.js";
import {
  everyName,
  hasTag,
  nameOf,
  pathOf,
  runtime,
  substitute,
  type Slot,
} from "../support/runtime.js";
import { checkConditions } from "./conditions.js";
import type { Evaluated } from "./config.js";
import { isRefused } from "./context.js";
import { readsText } from "./declared.js";
import { defaultsOf, type WrittenDefault } from "./defaults.js";
import { canCoexist, checkDependencies } from "./dependencies.js";
import { walk, type Expression, type Origin } from "./expression.js";
import { NO_REFERENCES, referencesIn } from "./references.js";
import { checkDefaultSlips, checkDoubledPrefixes } from "./slips.js";
import { tryField } from "./try-field.js";

export function checkConfig(evaluated: Evaluated): Diagnostic[] {
  const invalid = checkDefaults(evaluated);
  return [
    ...invalid,
    ...checkDefaultSlips(evaluated).filter(({ at }) => !invalid.some((error) => error.at === at)),
    ...checkConditions(evaluated),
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
  { field, tag: { at } }: WrittenDefault,
  { key, tags, expression }: Origin & { expression: Expression },
): Diagnostic | undefined {
  const fail = (problem: string): Diagnostic =>
    errorAt(at, `the default of ${key} is invalid: ${problem}`);
  let text = field.default;
  try {
    if (referencesIn(field).length) return undefined;
    if (hasTag(field, "expand")) text = substitute(text, NO_REFERENCES);
  } catch (error) {
    return fail(`it ${messageOf(error)}`);
  }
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
    tags: field.tags?.some((tag) => tag.secret) ? [runtime.masked] : [],
  };
  const { problem } = tryField(plain);
  // The loader takes a written default on trust, where it would refuse the same text in a variable.
  const doubt = !problem && text.trim() && tryField(plain, text).problem;
  if (doubt && !doubt.startsWith("empty"))
    return warningAt(at, `the default of ${key} is likely to be misread: ${doubt}`);
  const hint =
    !hasTag(field, "expand") && /\$[{A-Z]/.test(text)
      ? "; add @expand to substitute its references"
      : "";
  return problem ? fail(problem + hint) : undefined;
}

function checkSharedNames({ slots, origins }: Evaluated): Diagnostic[] {
  const readers = new Map<string, Slot[]>();
  // `@env CDN_URL|URL` reads another property's variable on purpose, and a secret its file too.
  const fallsBackOn = (name: string, slot: Slot, other: Slot): boolean => {
    const { absolute, env } = origins.get(slot.field)?.tags ?? {};
    const own = name === nameOf(other) ? name : name.replace(/_FILE$/, "");
    const [, ...fallbacks] = (absolute?.value || env?.value || "").toUpperCase().split("|");
    return (
      own !== nameOf(slot) && fallbacks.some((each) => own.toUpperCase().endsWith(each.trim()))
    );
  };
  return slots.flatMap((slot) => {
    let clash: { name: string; other: Slot } | undefined;
    for (const name of new Set(everyName(slot))) {
      const earlier = readers.get(name) ?? [];
      const other = earlier.find(
        (each) =>
          pathOf(each) !== pathOf(slot) &&
          canCoexist(slot, each) &&
          !fallsBackOn(name, slot, each) &&
          !fallsBackOn(name, each, slot),
      );
      if (other) clash ??= { name, other };
      readers.set(name, [...earlier, slot]);
    }
    const [at, otherAt] = [slot, clash?.other].map((each) => each && origins.get(each.field)?.at);
    if (!clash || !at || !otherAt) return [];
    const message = `${pathOf(slot)} and ${pathOf(clash.other)} both read ${clash.name}; if that is not meant, give one an @env or its group a @prefix`;
    return {
      ...warningAt(at, message),
      ...(otherAt.start !== at.start && {
        related: { message: `${pathOf(clash.other)} is here`, at: otherAt },
      }),
    };
  });
}
