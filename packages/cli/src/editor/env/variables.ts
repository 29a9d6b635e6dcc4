import type { Row } from "../../generator/emit/rows.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import type { Slot } from "../../support/runtime.js";
import { DeclaredNames } from "../../tools/audit/declared-names.js";
import type { Subject } from "../answers/answers.js";
import { variablesOf } from "../workspace/study.js";

export interface Variable extends Row {
  readonly evaluated: Evaluated;
}

/** The variables of all the configs in a package. */
export class Variables {
  readonly configs: readonly Evaluated[];
  readonly all: readonly Variable[];
  readonly #names: DeclaredNames;
  readonly #bySlot: Map<Slot, Variable>;

  constructor({ studies }: Subject) {
    this.configs = studies.flatMap(({ configs }) => configs);
    this.all = this.configs.flatMap((evaluated) =>
      variablesOf(evaluated).map((row) => ({ ...row, evaluated })),
    );
    this.#names = new DeclaredNames(this.configs);
    this.#bySlot = new Map(this.all.map((variable) => [variable.slot, variable]));
  }

  /** Those that a name can set. */
  named(name: string): Variable[] {
    return this.#names.slotsFor(name).flatMap((slot) => this.#bySlot.get(slot) ?? []);
  }
}
