// The names that follow from a variable's own by a rule: NAME_FILE, and lower case.
import { aliasesOf, nameOf } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import type { Marks, Note } from "../words.js";
import { isUsual, unlessMarked, type Convention } from "./convention.js";

export function fileNames(rows: readonly Row[], marks: Marks): Convention {
  const { has, namesOf, lackNote } = ruleFor((name) => `${name}_FILE`, marks);
  const isAll = isUsual(rows, has);
  const isPromised = (row: Row): boolean => isAll || (row.secret && !row.isFile);
  const holders = rows.filter(has);
  const labels = [
    ...(holders.some(({ secret }) => secret) ? ['"Secret"'] : []),
    ...(holders.some(({ secret }) => !secret) ? ['"File allowed"'] : []),
  ];
  const subject = isAll ? "Any variable" : `A variable marked ${labels.join(" or ")}`;
  const unless = unlessMarked(rows.some((row) => isPromised(row) && !has(row)));
  const mark = { one: "File allowed.", many: "Each of these can be read from a file." };
  return {
    legend: holders.length
      ? `${subject} can be read from a file${unless}. Leave ${marks.code("NAME")} unset, and put the path in ${marks.code("NAME_FILE")}.`
      : "",
    noteOn(row) {
      if (has(row)) return isPromised(row) ? undefined : mark;
      return holders.length && isPromised(row) ? lackNote(row) : undefined;
    },
    namesOf,
  };
}

/** The spellings of `@naming flexible`. */
export function lowerCase(rows: readonly Row[], marks: Marks): Convention {
  const { has, namesOf, lackNote } = ruleFor((name, { slot }) => {
    // The prefix of a list's item holds a placeholder, which has no case.
    const prefix = slot.field.absolute ? "" : slot.scope.prefix;
    return prefix + name.slice(prefix.length).toLowerCase();
  }, marks);
  const isSpelt = (row: Row): boolean => namesOf(row).length > 0;
  const isAll = isUsual(rows, isSpelt);
  const mark = { one: "Also read in lower case.", many: "These are also read in lower case." };
  return {
    legend: isAll ? `Every name is also read in lower case${unlessMarked(!rows.every(has))}.` : "",
    noteOn(row) {
      if (isAll) return has(row) ? undefined : lackNote(row);
      return isSpelt(row) ? mark : undefined;
    },
    namesOf,
  };
}

/** The names that `@renamedFrom` gives, to which neither rule applies. */
export function oldNamesOf({ slot }: Row): string[] {
  return slot.field.tags?.find(({ name }) => name === "renamedFrom")?.names?.(slot) ?? [];
}

interface Rule {
  /** Whether it holds for every name of the variable. */
  readonly has: (row: Row) => boolean;
  readonly namesOf: (row: Row) => string[];
  readonly lackNote: (row: Row) => Note;
}

/** It is checked against the names that the loader reads, so it is never claimed wrongly. */
function ruleFor(derive: (name: string, row: Row) => string, { code }: Marks): Rule {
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
