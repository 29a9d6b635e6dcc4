import { groupBy } from "../../../support/group-by.js";
import { separatorNote, separatorOf, type Row } from "../rows.js";
import type { Marks } from "../words.js";
import { unlessMarked, type Convention } from "./convention.js";

/** The separator that most lists have. */
export function separators(rows: readonly Row[], marks: Marks): Convention {
  const users = groupBy(rows, (row) => [separatorOf(row)].filter((each) => each !== undefined));
  const [usual] = [...users].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (usual === undefined) return { legend: "", noteOn: () => undefined };
  return {
    legend: `The items of a list are separated by ${marks.code(JSON.stringify(usual))}${unlessMarked(users.size > 1)}.`,
    noteOn: (row) => ({ one: separatorNote(row, usual, marks) }),
  };
}
