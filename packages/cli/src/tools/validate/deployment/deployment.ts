// Checks configs against the environment of one container.
import type { Evaluated } from "../../../generator/model/build/config.js";
import { everyName, pathOf, SECRET, type AnySchema, type Slot } from "../../../support/runtime.js";
import type { Container } from "../../manifests/container.js";
import { layeredEnvironment, type Environment } from "../environment.js";
import type { Remarks } from "../remarks.js";
import { assumedInGroups } from "./assumed-groups.js";
import type { Doubt, Doubts } from "./doubts.js";
import { completeIssues } from "./issues.js";
import { joinLayers } from "./layers.js";
import { remarkOnVariables } from "./remarks.js";
import { containerSource, secrecyOf, type Seen } from "./source.js";
import { objectsNotChecked, replaceAt, uncheckedIn, type Unchecked } from "./unchecked.js";
import { allowUnknowns } from "./unknowns.js";

/** A container, and how far what it does not show is taken on trust. */
export interface Deployed {
  readonly container: Container;
  /** `--assume` */
  readonly assumed: readonly string[];
  readonly isAssumed: (name: string) => boolean;
  readonly isStrict: boolean;
}

export class Deployment {
  readonly container: Container;
  readonly environment: Environment;
  readonly #seen: Seen;
  readonly #doubts: Omit<Doubts, "note">;
  /** What the latest load of each schema left undecided. */
  readonly #unchecked = new Map<AnySchema, Unchecked[]>();
  readonly #skippedChecks = new Set<string>();

  constructor(
    { container, assumed, isAssumed, isStrict }: Deployed,
    image: Environment,
    configs: readonly Evaluated[],
    isSecret: (name: string) => boolean,
  ) {
    const { unseen } = container;
    const trusted = unseen.filter(({ absent }) => !(isStrict && absent));
    const slots = configs.flatMap((config) => config.slots);
    const variables = joinLayers({ container, image, assumed }, slots, { trusted, isAssumed });
    const secrecy = secrecyOf(variables, isSecret);
    this.container = container;
    this.environment = layeredEnvironment(containerSource(variables, secrecy));
    this.#seen = { container, configs, variables, secrecy };
    this.#doubts = {
      unseen,
      trusted,
      isAssumed,
      exampleOf: (name) => variables.get(name)?.example,
    };
  }

  /** Makes every load of a config, those of the user's own modules too, a load inside the container. */
  adapt({ config, schema, origins, slots }: Evaluated): void {
    const noted = new Map<string, Doubt>();
    const note = (slot: Slot, doubt: Doubt): void => void noted.set(pathOf(slot), doubt);
    for (const field of origins.keys()) allowUnknowns(field, { ...this.#doubts, note });
    const { root } = schema;
    const load = (slot: Slot): unknown => {
      const value = root.load?.(slot);
      const { run } = slot.scope;
      completeIssues(run, this.#seen);
      for (const path of objectsNotChecked(run)) this.#skippedChecks.add(path || config.name);
      this.#unchecked.set(schema, [
        ...uncheckedIn(run, this.#seen.variables, noted),
        ...assumedInGroups(slots, this.#seen.variables, this.#doubts.isAssumed),
      ]);
      return value;
    };
    Object.assign(schema, { root: { ...root, load } });
  }

  uncheckedIn(schema: AnySchema): readonly Unchecked[] {
    return this.#unchecked.get(schema) ?? [];
  }

  /** Takes what is unchecked out of a redacted config, and masks the whole of each inherited secret. */
  prune({ schema, slots }: Evaluated, config: unknown): void {
    for (const { path } of this.uncheckedIn(schema)) replaceAt(config, path);
    for (const slot of slots) {
      // A list of objects masks only the secrets of its items.
      if (
        slot.field.type.kind === "objects" &&
        everyName(slot).some(this.#seen.secrecy.isInherited)
      )
        replaceAt(config, pathOf(slot), SECRET);
    }
  }

  remark(asked: ReadonlySet<string>, failed: ReadonlySet<string>, remarks: Remarks): void {
    remarkOnVariables(asked, { ...this.#seen, failed }, remarks);
    for (const name of this.#skippedChecks)
      remarks.note(`the @checkedBy of ${name} was not run, as a value in it is unchecked`);
  }
}
