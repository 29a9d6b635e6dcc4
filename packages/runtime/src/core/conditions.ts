import type { Condition, Scope, Slot } from "./scope.js";

/** A scope that exists only while these conditions hold. */
export function under(scope: Scope, conditions: readonly Condition[]): Scope {
  const when = (slot: Slot): string =>
    conditions
      // That an inner group is set says already that the outer ones are.
      .filter(({ values }, at) => values ?? conditions.slice(at + 1).every((inner) => inner.values))
      .filter(({ spares }) => !spares?.(slot))
      .map(({ text }, at) => (at ? " and " : " when ") + text)
      .join("");
  return { ...scope, conditions, when };
}

export function conditionsOf(scope: Scope): readonly Condition[] {
  return scope.conditions ?? (scope.parent ? conditionsOf(scope.parent) : []);
}

export function andIf(scope: Scope, condition: Condition): Scope {
  return under(scope, [...conditionsOf(scope), condition]);
}
