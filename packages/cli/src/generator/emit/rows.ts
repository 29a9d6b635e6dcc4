import { describeSlot, everyName, formOf, runtime, type Slot } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { walk, type Expression, type Origin } from "../model/build/expression.js";
import { computationOf, type Computation } from "./computation.js";
import { PLAIN, sentence, type Marks } from "./words.js";

/** A variable, with all that documents say about it. */
export interface Row extends runtime.Variable {
  readonly slot: Slot;
  /** The properties that lead to it: the config type's first, and its own last. */
  readonly lineage: readonly Origin[];
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Withheld for a secret. */
  readonly example: string | undefined;
  /** The advice of its `@deprecated` tag, or of its group's, which may be "". */
  readonly deprecated: string | undefined;
  readonly isFile: boolean;
  readonly computation: Computation | undefined;
}

export function rowsOf({ slots, origins }: Evaluated): Row[] {
  const lineages = lineagesIn(origins);
  const places = slots.map((slot) => {
    const origin = origins.get(slot.field);
    return { slot, lineage: (origin && lineages.get(origin.expression)) ?? [] };
  });
  return places.map((place) => {
    const { slot, lineage } = place;
    const variable = describeSlot(slot);
    const tags = lineage.at(-1)?.tags ?? {};
    return {
      ...variable,
      slot,
      lineage,
      aliases: everyName(slot).slice(1),
      example: variable.secret || !tags.example?.value ? undefined : tags.example.value,
      deprecated: lineage.findLast((each) => each.tags.deprecated)?.tags.deprecated?.value,
      isFile: !!tags.file,
      computation: computationOf(place, places),
    };
  });
}

type Built = Origin & { readonly expression: Expression };

/** A field is evaluated after those inside it, so each one goes before the holders found so far. */
function lineagesIn(origins: Evaluated["origins"]): Map<Expression, Built[]> {
  const lineages = new Map<Expression, Built[]>();
  for (const origin of origins.values())
    for (const part of walk(origin.expression))
      if (part.kind === "object" && part.origin)
        lineages.set(part, [origin, ...(lineages.get(part) ?? [])]);
  return lineages;
}

export const LENIENCY = "an invalid value counts as unset, with a warning";

/** Sentences that follow a description, where each variable stands alone. */
export function notesOf(row: Row, marks: Marks = PLAIN): string[] {
  return [
    row.deprecated !== undefined && sentence(deprecation(row.deprecated, marks)),
    row.condition && sentence(marks.text(conditionOf(row))),
    neededNote(row),
    secrecyNote(row),
    separatorNote(row, ",", marks),
    aliasNote(row.aliases, marks),
    row.lenient && sentence(LENIENCY),
  ].filter((note): note is string => !!note);
}

export function deprecation(advice: string, { prose }: Marks): string {
  return `deprecated${advice && `: ${prose(advice)}`}`;
}

/** The loader's words for when it is needed, with what a computed default takes. */
export function conditionOf({ condition = "", computation }: Row): string {
  if (!computation?.from) return condition;
  // The words come after any defaults in quotes, which may hold them too.
  return condition.replace(
    /computed by default(?![^]*")/,
    (words) => `${words} from ${computation.from}`,
  );
}

export function neededNote({ computation }: Row): string {
  return computation?.mayBeNeeded ? "Required if no default can be computed." : "";
}

export function secrecyNote({ isFile, secret }: Row): string {
  return isFile ? "The path of a file that holds the value." : secret ? "Secret." : "";
}

export function separatorOf({ slot }: Row): string | undefined {
  const form = formOf(slot.field.type);
  return "separator" in form ? form.separator : undefined;
}

export function separatorNote(row: Row, usual: string, { code }: Marks): string {
  const separator = separatorOf(row) ?? usual;
  return separator === usual ? "" : `Separated by ${code(JSON.stringify(separator))}.`;
}

export function aliasNote(names: readonly string[], { code }: Marks): string {
  return names.length ? `Also read from ${names.map((name) => code(name)).join(", ")}.` : "";
}
