// Which property a name sets.
import { memberAccess } from "../../generator/emit/code.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import { loaderNames } from "../../generator/model/tags/names.js";
import { groupBy } from "../../support/group-by.js";
import {
  everyName,
  isPattern,
  nameMatcher,
  nameOf,
  pathOf,
  type Slot,
} from "../../support/runtime.js";
import { closest } from "../../support/suggest.js";

export class DeclaredNames {
  readonly #owners: Map<Slot, Evaluated>;
  readonly #slots: Map<string, Slot[]>;
  readonly #patterns: [matches: (name: string) => boolean, slots: Slot[]][];

  constructor(configs: readonly Evaluated[]) {
    this.#owners = new Map(configs.flatMap((each) => each.slots.map((slot) => [slot, each])));
    this.#slots = groupBy([...this.#owners.keys()], everyName);
    this.#patterns = [...this.#slots].flatMap(([name, slots]) =>
      isPattern(name) ? [[nameMatcher([name]), slots]] : [],
    );
  }

  /** The variables that a name can set: as their own, as an alias or old name, or as `NAME_FILE`. */
  slotsFor(name: string): Slot[] {
    return this.#slots.get(name) ?? this.#patterns.find(([matches]) => matches(name))?.[1] ?? [];
  }

  /** The code that gives a variable's value, such as `config.db.host`. */
  propertyFor(slot: Slot): string {
    const object = loaderNames(this.#owners.get(slot)?.config.name ?? "").schema.replace(
      /Schema$/,
      "",
    );
    const steps = pathOf(slot).split(".");
    return object + steps.map((key) => (isPattern(key) ? "[…]" : memberAccess(key))).join("");
  }

  /** A near miss, or the same name with a prefix. */
  suggestionFor(name: string): string | undefined {
    const names = [...this.#owners.keys()].map((slot) => nameOf(slot));
    const prefixed = names.filter((each) => each.endsWith(`_${name}`));
    return closest(name, names) ?? (prefixed.length === 1 ? prefixed[0] : undefined);
  }
}
