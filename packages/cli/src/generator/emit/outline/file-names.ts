import type { Row } from "../rows.js";
import type { Marks } from "../words.js";
import { isUsual, unlessMarked, type Convention } from "./convention.js";
import { ruleFor } from "./other-names.js";

/** The `NAME_FILE` of `@secret` and `@allowFile`. */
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
