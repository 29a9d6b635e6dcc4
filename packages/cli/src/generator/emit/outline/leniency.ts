import { mayHaveDefault } from "../../../support/runtime.js";
import { LENIENCY, type Row } from "../rows.js";
import { isUsual, unlessMarked, type Convention } from "./convention.js";

export function leniency(rows: readonly Row[]): Convention {
  const isLenient = ({ lenient }: Row): boolean => !!lenient;
  // A variable that needs a value is never lenient, so it is no exception.
  const mayBe = ({ slot: { field } }: Row): boolean => !!field.optional || mayHaveDefault(field);
  const isStrict = (row: Row): boolean => mayBe(row) && !isLenient(row);
  if (isUsual(rows.filter(mayBe), isLenient)) {
    const note = {
      one: "An invalid value is an error.",
      many: "For these, an invalid value is an error.",
    };
    return {
      legend: `If a variable is optional or has a default, ${LENIENCY}${unlessMarked(rows.some(isStrict))}.`,
      noteOn: (row) => (isStrict(row) ? note : undefined),
    };
  }
  return {
    legend: rows.some(isLenient) ? `If a variable is marked "Lenient", ${LENIENCY}.` : "",
    noteOn: (row) => (isLenient(row) ? { one: "Lenient.", many: "These are lenient." } : undefined),
  };
}
