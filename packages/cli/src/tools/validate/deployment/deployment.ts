// Checks configs against the environment of one container.
import type { Evaluated } from "../../../generator/model/build/config.js";
import {
  everyName,
  pathOf,
  SECRET,
  type AnySchema,
  type AnyType,
  type Slot,
} from "../../../support/runtime.js";
import { wildcardMatcher } from "../../../support/wildcards.js";
import { withParts, type Container } from "../../manifests/container.js";
import { layeredEnvironment, type Environment } from "../environment.js";
import type { Remarks } from "../remarks.js";
import { secretNames } from "../secrecy.js";
import { addAssumed, assumedInGroups } from "./assumptions.js";
import type { Doubt, Doubts } from "./doubts.js";
import { completeIssues } from "./issues.js";
import {
  containerSource,
  overImage,
  secrecyOf,
  wordsOf,
  type Secrecy,
  type Variable,
} from "./source.js";
import { replaceAt, uncheckedIn, type Unchecked } from "./unchecked.js";
import { allowUnknowns } from "./unknowns.js";

/** A container, and how far what it does not show is taken on trust. */
export interface Deployed {
  readonly container: Container;
  /** `--assume` */
  readonly assumed: readonly string[];
  readonly isStrict: boolean;
}

export class Deployment {
  readonly container: Container;
  readonly environment: Environment;
  readonly #variables: ReadonlyMap<string, Variable>;
  readonly #secrecy: Secrecy;
  readonly #doubts: Omit<Doubts, "note">;
  /** What the latest load of each schema left undecided. */
  readonly #unchecked = new Map<AnySchema, Unchecked[]>();
  readonly #skippedChecks = new Set<string>();

  constructor(
    { container, assumed, isStrict }: Deployed,
    image: Environment,
    configs: readonly Evaluated[],
  ) {
    const { unseen } = container;
    const trusted = unseen.filter(({ absent }) => !(isStrict && absent));
    const variables = overImage(container, image);
    addAssumed(
      variables,
      assumed,
      configs.flatMap(({ slots }) => slots),
    );
    this.container = container;
    this.#variables = variables;
    this.#doubts = { unseen, trusted, isAssumed: wildcardMatcher(assumed) };
    this.#secrecy = secrecyOf(variables, secretNames(configs));
    this.environment = layeredEnvironment(containerSource(this.#variables, this.#secrecy));
  }

  /** Makes every load of a config, those of the user's own modules too, a load inside the container. */
  adapt({ config, schema, origins, slots }: Evaluated): void {
    const noted = new Map<string, Doubt>();
    const note = (slot: Slot, doubt: Doubt): void => void noted.set(pathOf(slot), doubt);
    for (const field of origins.keys()) {
      allowUnknowns(field, { ...this.#doubts, note });
      Object.assign(field, { type: this.#watchingChecks(field.type, config.name) });
    }
    const root = this.#watchingChecks(schema.root, config.name);
    const load = (slot: Slot): unknown => {
      const value = root.load?.(slot);
      const { run } = slot.scope;
      completeIssues(run, this.container, this.environment);
      this.#unchecked.set(schema, [
        ...uncheckedIn(run, this.#variables, noted),
        ...assumedInGroups(slots, this.#variables, this.#doubts.isAssumed),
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
      if (slot.field.type.kind === "objects" && everyName(slot).some(this.#secrecy.isInherited))
        replaceAt(config, pathOf(slot), SECRET);
    }
  }

  /** About the variables that the configs read. Of any other, nobody has said whether it is secret. */
  remark(asked: ReadonlySet<string>, remarks: Remarks): void {
    for (const name of asked) {
      const value = this.#variables.get(name);
      const found = value
        ? [...withParts(name, value).keys()].flatMap((part) => part.warnings ?? [])
        : [this.container.traps.get(name) ?? []].flat();
      for (const remark of found)
        remarks.warn(`${remark.place}: ${name} ${wordsOf(remark, name, this.#secrecy)}`, name);
    }
    for (const name of this.#skippedChecks)
      remarks.note(`the @checkedBy of ${name} was not run, as a value in it is unchecked`);
  }

  #watchingChecks(type: AnyType, configName: string): AnyType {
    if (!("verify" in type) || !type.slots) return type;
    const load = (slot: Slot): unknown => {
      const { gaps, issues } = slot.scope.run;
      const [gapCount, issueCount] = [gaps.length, issues.length];
      const value = type.load?.(slot);
      if (gaps.length > gapCount && issues.length === issueCount)
        this.#skippedChecks.add(pathOf(slot) || configName);
      return value;
    };
    return { ...type, load };
  }
}
