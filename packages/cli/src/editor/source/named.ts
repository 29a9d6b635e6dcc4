// What a name in a tag's value stands for.
import type { Row } from "../../generator/emit/rows.js";
import { TAGS, type ValuePart } from "../../generator/model/tags/table.js";
import type { Position } from "../../support/diagnostics.js";
import { hasTag, referents, subjectsOf, type Slot } from "../../support/runtime.js";
import { touches } from "../answers/ranges.js";
import { variablesOf } from "../workspace/study.js";
import type { Spot } from "./spot.js";
import { Trials } from "./trials.js";

export interface Named {
  readonly at: Position;
  /** A variable's, or the user's code with any dots, as far as the part under the cursor. */
  readonly name: string;
  readonly part: ValuePart;
}

const CODE = /[\p{ID_Continue}$]+/gu;

const NAMES: Partial<Record<ValuePart, RegExp>> = {
  condition: /(?<=(?:^\s*["'`]?|&)!?)[^\s!=&|"'`]+/g,
  text: /(?<=\$\{?)[A-Za-z_]\w*/g,
  parser: CODE,
  function: CODE,
  export: CODE,
};

export function namedAt({ comment, offset }: Spot): Named | undefined {
  const tag = comment.tags.find(({ at, valueEnd }) => at.end < offset && offset <= valueEnd);
  if (!tag) return undefined;
  const { parts = [] } = TAGS[tag.name];
  const isInValue = offset >= tag.valueStart;
  const part = isInValue ? parts.at(-1) : parts[0];
  const pattern = part && NAMES[part];
  if (!part || !pattern) return undefined;
  const [from, to] = isInValue ? [tag.valueStart, tag.valueEnd] : [tag.at.end, tag.valueStart];
  const text = tag.at.text.slice(from, to);
  for (const { 0: word, index } of text.matchAll(pattern)) {
    const at = { ...tag.at, start: from + index, end: from + index + word.length };
    const name = pattern === CODE ? text.slice(0, index).replace(/^["'`]/, "") + word : word;
    if (touches(at, offset)) return { at, name, part };
  }
  return undefined;
}

export function namesCode({ part }: Named): boolean {
  return NAMES[part] === CODE;
}

/** The variables that a condition's name or a default's reference means. */
export function variablesNamed({ name, part }: Named, spot: Spot): Row[] {
  const meant = (from: Slot): Slot[] => {
    if (part === "condition")
      return subjectsOf({ name, isNegated: false, values: undefined }, from);
    return hasTag(from.field, "expand") ? [...referents(name, from)].slice(0, 1) : [];
  };
  return new Trials(spot).standings().flatMap(({ slot, evaluated }) => {
    const fields = meant(slot).map(({ field }) => field);
    return variablesOf(evaluated).filter((row) => fields.includes(row.slot.field));
  });
}
