import { messageOf } from "../../../support/diagnostics.js";
import { patternFlags, type AnyType } from "../../../support/runtime.js";
import { call, evaluate, options, use, type Expression } from "./expression.js";
import type { PendingTags } from "./pending-tags.js";
import { tryField } from "./try-field.js";

/** Applies `@min` and `@max`, which are written as `measure` parses, and `@pattern` to a string. */
export function withBounds(
  type: Expression,
  pending: PendingTags,
  measure: Expression,
  isString = false,
): Expression {
  const [min, max] = (["min", "max"] as const).map((name) => {
    const tag = pending.take(name);
    if (!tag) return undefined;
    const { value, problem } = tryField({ type: evaluate(measure) as AnyType, default: tag.value });
    if (problem) pending.fail(tag, `is not a valid bound: ${problem}`);
    return problem ? undefined : { tag, value: value as number };
  });
  const isImpossible = min && max && min.value > max.value;
  if (isImpossible)
    pending.fail(
      min.tag,
      `${min.tag.value} is more than ${max.tag.spelling} ${max.tag.value}, so no value can fit`,
    );
  const bounds = options({
    min: min?.tag.value,
    max: max?.tag.value,
    pattern: isString ? patternOf(pending) : undefined,
  });
  return bounds && !isImpossible ? call("bounded", type, bounds) : type;
}

/** Applies `@pattern` alone, to a type that has no length. */
export function withPattern(type: Expression, pending: PendingTags): Expression {
  const bounds = options({ pattern: patternOf(pending) });
  return bounds ? call("bounded", type, bounds) : type;
}

export const LENGTH = use("uint");

function patternOf(pending: PendingTags): string | undefined {
  const tag = pending.take("pattern");
  if (!tag) return undefined;
  try {
    new RegExp(tag.value, patternFlags(tag.value));
  } catch (error) {
    pending.fail(tag, `is not a regular expression: ${messageOf(error).split(": ").at(-1) ?? ""}`);
    return undefined;
  }
  if (!/^\/\^|\$\/[a-z]*$/.test(tag.value)) return tag.value;
  pending.fail(tag, "is written without slashes or flags, as in @pattern ^[a-z]+$");
  return undefined;
}
