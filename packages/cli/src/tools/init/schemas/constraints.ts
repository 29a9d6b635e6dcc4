// The tags that let through the texts which take one path of a schema.
import type { Assumption } from "../../code/evaluate/symbolic.js";
import type { Path } from "../../code/schemas/behaviour.js";
import type { DraftTag } from "../infer.js";

interface Bound {
  readonly value: number;
  readonly isExclusive: boolean;
}

const MEASURES = { text: "length", number: "number", list: "items" } as const;

/** What only a whole number's digits match. */
const DIGITS = /^\^(\\d|\[0-9\])\+\$$/;

/** Undefined if the path asks something that tags cannot. */
export function constraintsOf(
  { result, assumptions }: Path,
  isItem: boolean,
): DraftTag[] | undefined {
  if (!(result.kind in MEASURES)) return undefined;
  const kind = result.kind as keyof typeof MEASURES;
  const tags: DraftTag[] = [];
  const limits: Assumption[] = [];
  let isWhole = result.kind === "number" && result.by === "parseInt";
  for (const assumption of assumptions) {
    const { check, holds, isOfCopy } = assumption;
    if (isOfCopy && kind === "text" && !isItem) return undefined;
    if ("of" in check) {
      if (check.of !== MEASURES[kind]) return undefined;
      limits.push(assumption);
    } else if (!holds) return undefined;
    else if (!("value" in check)) {
      if (kind !== "number") return undefined;
      isWhole ||= check.test === "whole";
    } else if (kind === "number" && DIGITS.test(check.value)) {
      isWhole = true;
      limits.push({ ...assumption, check: { test: ">=", of: "number", bound: 0 } });
    } else if (kind === "text" && !tags.some(([name]) => name === check.test))
      tags.push([check.test, check.value]);
    else return undefined;
  }
  const [min, max] = [true, false].map((isLower) =>
    tightest(limits, isLower, isWhole || kind !== "number"),
  );
  const isPort = isWhole && max?.value === 65_535 && !!min && min.value >= 0;
  if (isWhole) tags.push(["format", isPort ? "port" : "int"]);
  if (min && !(isPort && !min.value))
    tags.push([min.isExclusive ? "exclusiveMinimum" : "min", `${min.value}`]);
  if (max && !isPort) tags.push([max.isExclusive ? "exclusiveMaximum" : "max", `${max.value}`]);
  return tags;
}

function tightest(
  limits: readonly Assumption[],
  isLower: boolean,
  isWhole: boolean,
): Bound | undefined {
  const sign = isLower ? 1 : -1;
  const bounds = limits.flatMap(({ check, holds }): Bound[] => {
    // Where `n < 1` does not hold, `n >= 1` does.
    if (!("of" in check) || (check.test.startsWith(">") === holds) !== isLower) return [];
    const isExclusive = check.test.endsWith("=") !== holds;
    if (!isWhole) return [{ value: check.bound, isExclusive }];
    const inner = isExclusive ? Math.floor(sign * check.bound) + 1 : Math.ceil(sign * check.bound);
    return [{ value: sign * inner + 0, isExclusive: false }];
  });
  return bounds.sort(
    (a, b) => sign * (b.value - a.value) || Number(b.isExclusive) - Number(a.isExclusive),
  )[0];
}
