// Where each variable is declared.
import type { Row } from "../../generator/emit/rows.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import type { Position } from "../../support/diagnostics.js";
import { groupBy } from "../../support/group-by.js";
import { variablesOf } from "../workspace/study.js";

/** A variable that the members of a union share is listed once, and has a place in each. */
export function placedVariables(evaluated: Evaluated): { at: Position; row: Row }[] {
  const rows = variablesOf(evaluated);
  const byField = groupBy(rows, ({ slot }) => [slot.field]);
  const byName = groupBy(rows, ({ slot, lineage }) => [`${lineage.at(-1)?.key} ${slot.field.env}`]);
  return [...evaluated.origins].flatMap(([field, { key, at, twins = [] }]) => {
    const own = byField.get(field) ?? byName.get(`${key} ${field.env}`) ?? [];
    return [at, ...twins].flatMap((place) => own.map((row) => ({ at: place, row })));
  });
}
