// What is said of the variables that the configs read. Of any other, nobody has said whether it is secret.
import { everyName, hasTag } from "../../../support/runtime.js";
import { withParts, type Remark, type Value } from "../../manifests/container.js";
import { UNRENDERED } from "../../manifests/yaml/faults.js";
import { errorIn } from "../../manifests/yaml/nodes.js";
import type { Remarks } from "../remarks.js";
import { wordsOf, type Seen } from "./source.js";

interface Loaded extends Seen {
  /** The names that have an issue, which says enough. */
  readonly failed: ReadonlySet<string>;
}

export function remarkOnVariables(
  asked: ReadonlySet<string>,
  loaded: Loaded,
  remarks: Remarks,
): void {
  for (const name of asked) {
    const value = loaded.variables.get(name);
    if (!value || (value.example && loaded.failed.has(name))) continue;
    const parts = [...withParts(name, value).keys()];
    const template = parts.findLast(({ isTemplate }) => isTemplate);
    if (template) throw errorIn(template, UNRENDERED);
    const found = [
      ...parts.flatMap(({ warnings = [] }) => warnings),
      ...idleReference(name, value, loaded),
    ];
    for (const remark of found)
      remarks.warn(`${remark.place}: ${name} ${wordsOf(remark, name, loaded.secrecy)}`, name);
  }
}

/** A string takes `pg://${HOST}` as it is. If HOST is set, that is hardly meant. */
function idleReference(
  name: string,
  { hint }: Value,
  { configs, variables, failed }: Loaded,
): Remark[] {
  if (!hint?.reference || !variables.has(hint.reference) || failed.has(name)) return [];
  const readers = configs
    .flatMap(({ slots }) => slots)
    .filter((slot) => everyName(slot).includes(name));
  if (!readers.length || readers.some(({ field }) => hasTag(field, "expand"))) return [];
  const { place, message, discreet = message } = hint;
  return [
    { place, message: `has a reference; ${message}`, discreet: `has a reference; ${discreet}` },
  ];
}
