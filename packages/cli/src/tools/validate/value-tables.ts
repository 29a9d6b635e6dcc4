// What a report says of one config type on standard output.
import type { Screen } from "../../generator/report/terminal/screen.js";
import { fitTable } from "../../generator/report/terminal/table.js";
import { fitText } from "../../generator/report/terminal/wrap.js";
import { table } from "../../support/runtime.js";
import type { Inspection } from "./inspect.js";

const HEADER = ["NAME", "VALUE", "FROM"];

/** `all` is `--all`. Off a terminal there is every row anyway, as a program may be reading. */
export function valueTables(
  { rows, unset, unchecked }: Pick<Inspection, "rows" | "unset" | "unchecked">,
  screen: Screen | undefined,
  all: boolean,
): string {
  const shown = screen && !all ? rows.filter(([name]) => !unset.has(name)) : rows;
  const reasons = [...new Map(unchecked.map(({ name, reason }) => [name, reason]))];
  const parts = [
    shown.length && valueTable(shown, screen),
    shown.length < rows.length && fitText(unsetLine(unset.size), screen),
    reasons.length && `Unchecked:\n${reasonTable(reasons, screen)}`,
  ];
  return parts.map((part) => (part ? `${part}\n\n` : "")).join("");
}

function valueTable(rows: Inspection["rows"], screen: Screen | undefined): string {
  return screen ? fitTable(rows, screen, { header: HEADER }) : table([HEADER, ...rows]);
}

function reasonTable(rows: readonly (readonly string[])[], screen: Screen | undefined): string {
  return screen
    ? fitTable(rows, screen, { indent: 2, prose: true })
    : table(rows.map((row) => ["", ...row]));
}

function unsetLine(count: number): string {
  return count > 1
    ? `${count} optional variables are unset; --all lists them.`
    : "1 optional variable is unset; --all lists it.";
}
