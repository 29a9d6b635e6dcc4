import type { Condition, Scope } from "../scope.js";

/** A scope that exists only while these conditions hold. */
export function under(scope: Scope, conditions: readonly Condition[]): Scope {
  return {
    ...scope,
    conditions,
    when: conditions.map(({ text }, index) => (index ? " and " : " when ") + text).join(""),
  };
}

export function conditionsOf(scope: Scope): readonly Condition[] {
  return scope.conditions ?? (scope.parent ? conditionsOf(scope.parent) : []);
}

export function andIf(scope: Scope, condition: Condition): Scope {
  return under(scope, [...conditionsOf(scope), condition]);
}
