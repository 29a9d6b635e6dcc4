// What a validator does with each text, as plain data.
import { explore, type Amount, type Assumption, type Text } from "../evaluate/symbolic.js";
import { is, isConstant, Opaque, Thrown, type Constant, type Value } from "../evaluate/values.js";
import { Refused } from "./schema.js";

export type Outcome =
  { readonly kind: "value"; readonly value: Constant } | { readonly kind: "refused" | "unknown" };

export type Result =
  | Outcome
  | { readonly kind: "text"; readonly isCopy: boolean; readonly isRecased: boolean }
  | { readonly kind: "number"; readonly by: Amount["by"] }
  | { readonly kind: "list"; readonly separator: string; readonly item: Behaviour };

export interface Path {
  readonly result: Result;
  readonly assumptions: readonly Assumption[];
}

export interface Behaviour {
  /** What becomes of a text that is not blank, and is none of the words. */
  readonly paths: readonly Path[];
  /** The texts that the code treats apart, and what each gives. */
  readonly words: readonly (readonly [string, Outcome])[];
  readonly on: (text: string) => Outcome;
}

export const ABSENT: Outcome = { kind: "value", value: undefined };
export const REFUSED: Outcome = { kind: "refused" };
export const UNSURE: Outcome = { kind: "unknown" };

/** Of the paths and of the words. */
export function resultsOf({ paths, words }: Behaviour): Result[] {
  return [...paths.map(({ result }) => result), ...words.map(([, outcome]) => outcome)];
}

export function outcomeOf(give: () => Value): Outcome {
  return caught(() => {
    const value = give();
    return isConstant(value) ? { kind: "value", value } : UNSURE;
  });
}

export function behaviourOf(give: (text: Value) => Value): Behaviour {
  const on = (text: string): Outcome => outcomeOf(() => give(text));
  const explored = caught(() => explore((text) => caught(() => resultOf(give(text), text))));
  if ("kind" in explored) return { paths: [{ result: UNSURE, assumptions: [] }], words: [], on };
  return { paths: explored.paths, words: explored.words.map((word) => [word, on(word)]), on };
}

function resultOf(value: Value, { trail }: Text): Result {
  if (isConstant(value)) return { kind: "value", value };
  if (is(value, "text") && value.trail === trail)
    return {
      kind: "text",
      isCopy: !!(value.isTrimmed ?? value.isRecased),
      isRecased: !!value.isRecased,
    };
  if (is(value, "amount") && value.of === "number") return { kind: "number", by: value.by };
  if (!is(value, "list")) return UNSURE;
  const item = behaviourOf((text) => {
    // An item that is dropped gives undefined.
    return value.each(text)[0];
  });
  return { kind: "list", separator: value.separator, item };
}

function caught<T>(run: () => T): T | Outcome {
  try {
    return run();
  } catch (error) {
    if (error instanceof Refused || error instanceof Thrown) return REFUSED;
    if (error instanceof Opaque) return UNSURE;
    throw error;
  }
}

/** Equal for equal data. JSON alone would take NaN and undefined for null. */
export function fingerprint(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value === undefined || (typeof value === "number" && !Number.isFinite(value))
      ? { odd: String(value) }
      : value,
  );
}

export function isSame(a: unknown, b: unknown): boolean {
  return fingerprint(a) === fingerprint(b);
}
