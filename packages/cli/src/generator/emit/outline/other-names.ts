// The other names of a variable that follow from its own by a rule.
import { aliasesOf, nameOf } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import type { Marks, Note } from "../words.js";

interface Rule {
  /** Whether it holds for every name of the variable. */
  readonly has: (row: Row) => boolean;
  readonly namesOf: (row: Row) => string[];
  readonly lackNote: (row: Row) => Note;
}

/** It is checked against the names that the loader reads, so it is never claimed wrongly. */
export function ruleFor(derive: (name: string, row: Row) => string, { code }: Marks): Rule {
  const derived = (row: Row): string[] =>
    [row.name, ...aliasesOf(row.slot.field).map((name) => nameOf(row.slot, name))]
      .map((name) => derive(name, row))
      .filter((name) => name !== row.name);
  const lacking = (row: Row): string[] =>
    derived(row).filter((name) => !row.aliases.includes(name));
  const has = (row: Row): boolean => !lacking(row).length;
  return {
    has,
    namesOf: (row) => (has(row) ? derived(row) : []),
    lackNote: (row) => ({ one: `Not read from ${lacking(row).map(code).join(", ")}.` }),
  };
}
