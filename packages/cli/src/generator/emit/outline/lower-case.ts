import { asPrefix } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import { listed, type Marks } from "../words.js";
import { isUsual, unlessMarked, type Convention } from "./convention.js";
import { ruleFor } from "./other-names.js";

/** The spellings of `@naming flexible`. */
export function lowerCase(rows: readonly Row[], marks: Marks): Convention {
  const { has, namesOf, lackNote } = ruleFor(lower, marks);
  const isSpelt = (row: Row): boolean => namesOf(row).length > 0;
  if (!isUsual(rows, isSpelt)) {
    const mark = { one: "Also read in lower case.", many: "These are also read in lower case." };
    return { legend: "", noteOn: (row) => (isSpelt(row) ? mark : undefined), namesOf };
  }
  // Under `@prefix APP`, that is APP_port.
  const mixedNamesOf = (row: Row): string[] =>
    row.aliases.filter(
      (name) =>
        name !== name.toUpperCase() &&
        name !== lower(name, row) &&
        writtenPrefixes(row).length > 0 &&
        namesOf(row).includes(lower(name, row)),
    );
  const prefixes = new Set(rows.filter((row) => mixedNamesOf(row).length).flatMap(writtenPrefixes));
  const kept = listed([...prefixes].map(marks.code));
  const mixed = kept && `, and in lower case but for ${kept}`;
  return {
    legend: `Every name is also read in lower case${mixed}${unlessMarked(!rows.every(has))}.`,
    noteOn: (row) => (has(row) ? undefined : lackNote(row)),
    namesOf: (row) => [...namesOf(row), ...mixedNamesOf(row)],
  };
}

/** The prefix of a list's item holds a placeholder, which has no case. */
function lower(name: string, { slot }: Row): string {
  const prefix = slot.field.absolute ? "" : slot.scope.prefix;
  return prefix + name.slice(prefix.length).toLowerCase();
}

function writtenPrefixes({ lineage }: Row): string[] {
  const steps = lineage.at(-1)?.steps ?? [];
  return steps.flatMap((step) => ("written" in step ? step.written.map(asPrefix) : []));
}
