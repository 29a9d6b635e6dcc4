// What one use of a variable says about it.
import type { Literal } from "../../code/reads/conversions.js";
import type { Fallback, Step, Use } from "../../code/reads/uses.js";

export type Kind = "string" | "number" | "integer" | "boolean" | "list";

export interface Summary {
  /** A test asks only whether the variable is set. */
  readonly kind: Kind | "test";
  /** `member` is as in `X.trim()`, which throws unless something else has made sure of X. */
  readonly need: "required" | "member" | undefined;
  readonly fallback: Default | undefined;
}

export interface Default {
  /** Undefined if it is computed, or no text would load as it. */
  readonly text: string | undefined;
  readonly keepsEmpty: boolean;
  /** `Number(X) || 1` also gives 1 for 0. */
  readonly replacesZero: boolean;
  /** It is a number, though a value that is set stays text. */
  readonly wasNumber: boolean;
}

const CONVERSIONS = ["number", "integer", "boolean", "list"] as const;

/** None for a check that a fallback has made idle. */
export function summaryOf(steps: Use): Summary | [] {
  // In `parseInt(X!) || 5`, the `!` only quiets the compiler: the code works without X.
  const hasFallback = steps.some(({ kind }) => kind === "fallback");
  const lenient = hasFallback
    ? summaryOfSteps(steps.filter(({ kind }) => kind !== "asserted"))
    : [];
  return "fallback" in lenient && lenient.fallback ? lenient : summaryOfSteps(steps);
}

function summaryOfSteps(use: Use): Summary | [] {
  const conversion = use.flatMap((step) => CONVERSIONS.filter((each) => each === step.kind))[0];
  const cut = conversion ? use.findIndex((step) => step.kind === conversion) : use.length;
  const kind = conversion ?? "string";
  const onText = use.slice(0, cut).find((step) => step.kind !== "test" && step.kind !== "returned");
  // The first step that deals with an unset variable leaves nothing for the others to do.
  const first = onText ?? use.slice(cut + 1).find((step) => catchesUnset(step, kind));
  const fallback = first?.kind === "fallback" ? first : undefined;
  const need = first && !fallback ? (first.kind === "member" ? "member" : "required") : undefined;

  const last = conversion ? undefined : use.at(-1)?.kind;
  if (last === "throws" && fallback) return [];
  // In a condition, `a || b` asks whether either is set.
  if (last === "throws" || (last === "test" && fallback?.value === undefined))
    return { kind: "test", need, fallback: undefined };
  return { kind, need, fallback: fallback && defaultOf(fallback, kind, !onText) };
}

/** After `Number(…)` nothing is undefined, and `a === "true" || b` is a condition. */
function catchesUnset(step: Step, kind: Kind): boolean {
  if (step.kind !== "fallback") return step.kind === "throws" && kind !== "boolean";
  return !!step.isForUnset || kind === "list" || (kind !== "boolean" && !step.keepsEmpty);
}

/** A late fallback stands for the converted value, and an early one for the text. */
function defaultOf(
  { value, keepsEmpty, isForUnset }: Fallback,
  kind: Kind,
  isLate: boolean,
): Default {
  return {
    text: value === undefined ? undefined : textOf(value, kind, isLate),
    keepsEmpty: keepsEmpty && !isLate,
    replacesZero: isLate && kind !== "list" && !isForUnset && value !== 0,
    wasNumber: kind === "string" && typeof value === "number",
  };
}

function textOf(value: Literal, kind: Kind, isLate: boolean): string | undefined {
  if (typeof value === "object") return kind === "list" && isLate ? listText(value) : undefined;
  // What follows `!== "true"` is the opposite of the variable.
  if (kind === "boolean" && isLate) return undefined;
  // `"TRUE"` is true only if the code lowers its case first, which a step does not say.
  if (kind === "boolean")
    return value !== "true" && typeof value === "string" && /^\s*true\s*$/i.test(value)
      ? undefined
      : String(value === "true");
  if (kind === "number" || kind === "integer") {
    const number = value === "" || typeof value === "boolean" ? NaN : Number(value);
    const fits =
      kind === "integer"
        ? Number.isSafeInteger(number)
        : Math.abs(number) <= Number.MAX_SAFE_INTEGER;
    // `parseInt("1e3")` is 1, and `parseFloat("0x10")` is 0.
    const parsed = kind === "integer" ? parseInt(String(value), 10) : parseFloat(String(value));
    return fits && parsed === number ? String(number) : undefined;
  }
  // As texts, "false" and "0" would be true.
  return typeof value === "boolean" || value === 0 || isLate ? undefined : String(value);
}

function listText(items: readonly string[]): string {
  const isPlain = items.every((item) => /^[^\s,"[](?:[^,]*[^\s,])?$/.test(item));
  return isPlain ? items.join(",") : JSON.stringify(items);
}
