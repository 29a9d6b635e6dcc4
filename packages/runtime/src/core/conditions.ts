import type { Scope, Slot } from "./scope.js";
import type { Literal } from "./type.js";

export interface Condition {
  /** Ends the sentence "required when …". */
  readonly text: string;
  /** A discriminant and the values that meet the condition, or else a group that must be set. */
  readonly slot: Slot;
  readonly values?: readonly (Literal | undefined)[];
  /** Whether a variable is required whichever value the discriminant has. */
  readonly spares?: (slot: Slot) => boolean;
  /** For a group with rules: whether it is required, the words in place of `text`, and those to add. */
  readonly isRequired?: () => boolean | undefined;
  readonly words?: (member?: Slot) => string;
  readonly aside?: () => string;
}

interface ConditionalScope extends Scope {
  /** What must hold for the object to exist, if it is not what holds for its parent. */
  readonly conditions?: readonly Condition[];
}

/** A scope that exists only while these conditions hold. */
export function under(scope: Scope, conditions: readonly Condition[]): ConditionalScope {
  const when = (slot: Slot): string =>
    conditions
      // That an inner group is set says already that the outer ones are.
      .filter(({ values }, at) => values ?? conditions.slice(at + 1).every((inner) => inner.values))
      .filter(({ spares }) => !spares?.(slot))
      .map(({ text, words }, at) => (at ? " and " : " when ") + (words?.(slot) ?? text))
      .concat(conditions.map(({ aside }) => aside?.() ?? ""))
      .join("");
  return { ...scope, conditions, when };
}

export function conditionsOf(scope: ConditionalScope): readonly Condition[] {
  return scope.conditions ?? (scope.parent ? conditionsOf(scope.parent) : []);
}

export function andIf(scope: Scope, condition: Condition): Scope {
  return under(scope, [...conditionsOf(scope), condition]);
}
