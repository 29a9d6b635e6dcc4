// The properties that the loader itself reads, for the sake of others.
import type { Evaluated } from "../../generator/model/build/config.js";
import { defaultsOf } from "../../generator/model/build/defaults.js";
import type { Expression } from "../../generator/model/build/expression.js";
import { withRuledGroups } from "../../generator/model/build/ruled-groups.js";
import { possibleReferencesIn } from "../../generator/model/tags/references.js";
import {
  conditionsOf,
  pathOf,
  referents,
  rulesOf,
  subjectsOf,
  termsOf,
} from "../../support/runtime.js";

/** Dotted paths, of which "" is the whole config. */
export function usedByLoader({ config, slots, origins }: Evaluated): string[] {
  const conditions = withRuledGroups(slots).flatMap((slot) =>
    rulesOf(slot.field)
      .flatMap(([condition]) => termsOf(condition))
      .flatMap((term) => subjectsOf(term, slot)),
  );
  const references = slots.flatMap((slot) =>
    defaultsOf(slot.field, origins.get(slot.field)?.tags)
      .flatMap(({ field }) => possibleReferencesIn(field))
      .flatMap((name) => [...referents(name, slot)]),
  );
  const discriminants = slots.flatMap(({ scope }) =>
    conditionsOf(scope).flatMap(({ slot, values }) => (values ? slot : [])),
  );
  return [
    ...[...conditions, ...references, ...discriminants].map(pathOf),
    ...takenByCode(config.root, []),
  ];
}

/** What `@checkedBy` is given of its own property, and `@defaultFrom` of the object round its property. */
function takenByCode(expression: Expression, path: readonly string[]): string[] {
  if (typeof expression !== "object" || expression.kind === "literal") return [];
  if (expression.kind === "parser") {
    const { style, takes } = expression.parser;
    if (style !== "check" && style !== "computation") return [];
    const given = style === "check" ? path : path.slice(0, -1);
    return takes?.map((key) => [...given, key].join(".")) ?? [given.join(".")];
  }
  if (expression.kind !== "object") {
    const parts = expression.kind === "array" ? expression.items : (expression.args ?? []);
    return parts.flatMap((part) => takenByCode(part, path));
  }
  return expression.entries.flatMap(([key, part]) => {
    const isField = typeof part === "object" && part.kind === "object" && !!part.origin;
    return takenByCode(part, isField ? [...path, key] : path);
  });
}
