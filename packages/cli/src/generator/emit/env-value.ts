// How a value is written in a .env file, so that it loads as what it shows.
import { nameOf, referents, runtime, type Slot } from "../../support/runtime.js";
import { possibleReferencesIn } from "../model/tags/references.js";

/** What a reader that expands references would change. */
const EXPANDABLE = /\$[{$A-Za-z_]|\\\$/;

/**
 * The plainest spelling that reads back as the value: if it can be, a bare one, as Docker keeps quotes.
 * Single quotes keep references from being substituted, so `expands` decides for or against them.
 */
export function spellingOf(value: string, expands: boolean): string | undefined {
  if (/^[\w@%+=:,./-]*$/.test(value)) return value;
  const escaped = value.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  const fits = (spelling: string): boolean =>
    (!EXPANDABLE.test(value) || spelling.startsWith("'") !== expands) && readsBack(spelling, value);
  const isNeat = (spelling: string): boolean =>
    !spelling.includes("\n") && !value.includes(spelling.charAt(0));
  if (fits(value)) return value;
  const spellings = [`'${value}'`, `"${escaped}"`, `\`${value}\``];
  return spellings.filter(isNeat).find(fits) ?? spellings.find(fits);
}

function readsBack(spelling: string, value: string): boolean {
  let isDoubtful = false as boolean;
  // The next entry must not be taken for the rest of an unclosed value.
  const values = runtime.parseEnvFile(`A=${spelling}\nB=${spelling[0] ?? ""}`, {
    onWarning: (message) => (isDoubtful ||= message.includes("of A")),
  });
  return values.A === value && !isDoubtful;
}

/**
 * Whether an `@expand` default would mean something else in a file that `@dotenv` reads. There a
 * reference knows no defaults, groups or other names, and `$$` and `\$` are not as in a default.
 */
export function differsInFile(slot: Slot): boolean {
  const isPlain = (referent: Slot, name: string): boolean =>
    nameOf(referent) === name && referent.field.default === undefined && !referent.field.tags;
  return (
    /[$\\]\$/.test(slot.field.default ?? "") ||
    possibleReferencesIn(slot.field).some((name) =>
      [...referents(name, slot)].some((referent) => !isPlain(referent, name)),
    )
  );
}
