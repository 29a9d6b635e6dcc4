// Checks configs against the environment of one container.
import type { Evaluated } from "../../../generator/model/build/config.js";
import {
  everyName,
  pathOf,
  SECRET,
  type AnySchema,
  type AnyType,
  type Run,
  type Slot,
} from "../../../support/runtime.js";
import { withParts, type Container } from "../../manifests/container.js";
import { layeredEnvironment, type Environment } from "../environment.js";
import type { Remarks } from "../remarks.js";
import type { Doubt } from "./doubts.js";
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

export class Deployment {
  readonly container: Container;
  readonly environment: Environment;
  readonly #variables: ReadonlyMap<string, Variable>;
  readonly #secrecy: Secrecy;
  /** What the latest load of each schema left undecided. */
  readonly #unchecked = new Map<AnySchema, Unchecked[]>();
  readonly #skippedChecks = new Set<string>();

  constructor(container: Container, image: Environment, isSecret: (name: string) => boolean) {
    this.container = container;
    this.#variables = overImage(container, image);
    this.#secrecy = secrecyOf(this.#variables, isSecret);
    this.environment = layeredEnvironment(containerSource(this.#variables, this.#secrecy));
  }

  /** Makes every load of a config, those of the user's own modules too, a load inside the container. */
  adapt({ config, schema, origins }: Evaluated): void {
    const noted = new Map<string, Doubt>();
    const note = (slot: Slot, doubt: Doubt): void => void noted.set(pathOf(slot), doubt);
    for (const field of origins.keys()) {
      allowUnknowns(field, { unseen: this.container.unseen, note });
      Object.assign(field, { type: this.#watchingChecks(field.type, config.name) });
    }
    const root = this.#watchingChecks(schema.root, config.name);
    const load = (slot: Slot): unknown => {
      const value = root.load?.(slot);
      const { run } = slot.scope;
      this.#completeIssues(run);
      this.#unchecked.set(schema, uncheckedIn(run, this.#variables, noted));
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

  /** Gives each issue a place, and adds what stops the container though the config does not read it. */
  #completeIssues({ issues, rows }: Run): void {
    const issueRows = rows.filter(([, name]) => name);
    for (const issue of issues) {
      if (/:\d+(, from .*)?\)$/.test(issue.message)) continue;
      const row = issueRows.find(([, name, text]) => name === issue.name && text === issue.message);
      issue.message += ` (${this.environment.get(issue.name)?.origin ?? this.container.place})`;
      row?.splice(2, 1, issue.message);
    }
    for (const [name, { refusal }] of this.#variables) {
      if (!refusal || !this.container.variables.has(name)) continue;
      const isReported = issues.some(
        (issue) =>
          issue.message.endsWith(`(${refusal.place})`) &&
          (issue.name === name || issue.message.startsWith(`${name}: `)),
      );
      if (isReported) continue;
      const message = `${refusal.discreet ?? refusal.message} (${refusal.place})`;
      issues.push({ code: refusal.code, name, path: "", message });
      rows.push(["", name, message]);
    }
  }
}
