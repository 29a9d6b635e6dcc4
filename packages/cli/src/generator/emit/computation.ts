// What documents can tell of a `@defaultFrom`, without running it.
import { hasTag, nameOf, type Slot } from "../../support/runtime.js";
import { walk, type Expression, type Origin } from "../model/build/expression.js";
import { listed } from "./words.js";

export interface Computation {
  /** What it takes, in words, or "" if that is not known. */
  readonly from: string;
  /** It may give nothing, and then the variable is missing. */
  readonly mayBeNeeded: boolean;
}

/** A variable, and the properties that lead to it. */
interface Place {
  readonly slot: Slot;
  readonly lineage: readonly (Origin & { readonly expression: Expression })[];
}

export function computationOf(place: Place, all: readonly Place[]): Computation | undefined {
  const { slot, lineage } = place;
  const own = lineage.at(-1);
  if (!own || !hasTag(slot.field, "computed")) return undefined;
  // A default goes round all the rest of a type, so its code is the last.
  const parser = [...walk(own.expression)].findLast((part) => part.kind === "parser")?.parser;
  const holderPath = own.key.slice(0, own.key.length - slot.key.length);
  const sources = (parser?.takes ?? []).map((key) => {
    const inside = all.filter((each) => each.lineage[lineage.length - 1]?.key === holderPath + key);
    const names = [...new Set(inside.map((each) => nameOf(each.slot)))];
    return names.length > 1 ? `the ${key} variables` : names[0];
  });
  return {
    // A property that is no variable may itself come from any, so the others would mislead.
    from: sources.every((source) => source !== undefined) ? listed(sources) : "",
    mayBeNeeded: !!parser?.mayBeUndefined && !slot.field.optional,
  };
}
