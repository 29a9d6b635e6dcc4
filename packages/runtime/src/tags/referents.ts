// Which variable a reference means.
import { under } from "../core/conditions.js";
import { namesOf } from "../core/names.js";
import { once } from "../core/once.js";
import type { Run } from "../core/run.js";
import { pathOf, type Scope, type Slot } from "../core/scope.js";

/**
 * The config's own variables that a reference in `from` may mean, nearest first. Branches of a
 * union can hold several of one name.
 */
export function* referents(name: string, from: Slot): Generator<Slot, void, undefined> {
  const own = pathOf(from);
  const scopes = objectsRound(from);
  for (const scope of scopes) {
    for (const prefix of scope.shape?.prefixes ?? [""]) {
      const slots = variablesIn(scope).get(scope.prefix + prefix + name) ?? [];
      yield* slots.filter((slot) => pathOf(slot) !== own);
    }
  }
  for (const scope of scopes) yield* variablesIn(scope).get(name) ?? [];
}

/** The objects that hold a variable, nearest first. */
export function objectsRound(slot: Slot): Scope[] {
  const scopes: Scope[] = [];
  for (let scope: Scope | undefined = slot.scope; scope; scope = scope.parent) {
    if (scope.shape) scopes.push(scope);
  }
  return scopes;
}

/** The variables that are being expanded, each for the one before. */
export function expansionsIn(run: Run): Slot[] {
  return once<Slot[]>(run, "chain", () => []);
}

/** A variable less the rules that only refuse it, which may depend on what asks for its value. */
export function unrestricted(slot: Slot): Slot {
  const tags = slot.field.tags?.filter(
    ({ name }) => name !== "requiredWhen" && name !== "forbiddenWhen",
  );
  return tags ? { ...slot, field: { ...slot.field, tags } } : slot;
}

export function variablesIn(scope: Scope): Map<string, Slot[]> {
  return once(scope.run, `variables ${scope.path} ${scope.prefix}`, () => {
    const byName = new Map<string, Slot[]>();
    for (const slot of scope.shape?.list(under(scope, [])) ?? []) {
      for (const name of namesOf(slot)) byName.set(name, [...(byName.get(name) ?? []), slot]);
    }
    return byName;
  });
}
