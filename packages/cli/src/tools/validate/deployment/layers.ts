// Joins the image's, the platform's and the container's own variables.
import { everyName, nameMatcher, type Slot } from "../../../support/runtime.js";
import type { Container, Value } from "../../manifests/container.js";
import { ASSUMED } from "../../manifests/context.js";
import type { Environment } from "../environment.js";
import { isRequired, type Doubts } from "./doubts.js";

export interface Variable extends Value {
  /** It was expanded as an env file, so `@expand` leaves it alone. */
  readonly isFinal?: boolean;
}

interface Layers {
  readonly container: Container;
  /** The env files that stand for the image. */
  readonly image: Environment;
  /** `--assume` */
  readonly assumed: readonly string[];
}

export function joinLayers(
  { container, image, assumed }: Layers,
  slots: readonly Slot[],
  doubts: Pick<Doubts, "trusted" | "isAssumed">,
): Map<string, Variable> {
  const variables = new Map<string, Variable>(container.image);
  for (const [name, { value: text, origin: place }] of image) {
    const { isSecret = false, problem } = image.layered?.merged.get(name) ?? {};
    const refusal = problem && { place, code: problem.code, message: problem.message };
    variables.set(name, { text, place, isSecret, refusal, isFinal: !!image.layered });
  }
  for (const name of container.removed) variables.delete(name);
  const isOverridden = overridesOf(slots, doubts);
  for (const [name, value] of container.implied(
    mayBeRead(slots, [variables, container.variables]),
  )) {
    if (value.example && isOverridden(name)) variables.delete(name);
    else variables.set(name, value);
  }
  for (const [name, value] of container.variables) variables.set(name, value);
  addAssumed(variables, assumed, slots);
  return variables;
}

/** Tests for the names of the configs, and those that `@expand` may come upon. */
function mayBeRead(
  slots: readonly Slot[],
  layers: readonly ReadonlyMap<string, Value>[],
): (name: string) => boolean {
  const texts = [
    ...slots.map(({ field }) => field.default ?? ""),
    ...layers.flatMap((layer) => Array.from(layer.values(), ({ text }) => text)),
  ];
  return nameMatcher([
    ...slots.flatMap(everyName),
    ...texts.flatMap((text) => text.match(/(?<=\$\{?)\w+/g) ?? []),
  ]);
}

/** Tests for the service links that give way: to `--assume`, or to an unseen source of what is required. */
function overridesOf(
  slots: readonly Slot[],
  { trusted, isAssumed }: Pick<Doubts, "trusted" | "isAssumed">,
): (name: string) => boolean {
  const required = new Set(slots.filter(isRequired).flatMap(everyName));
  return (name) =>
    isAssumed(name) || (required.has(name) && trusted.some(({ maySet }) => maySet(name)));
}

/**
 * Sets each name that is assumed in full, unless its variable is set under any name. A wildcard sets
 * nothing, or `*_PASSWORD` would turn on every optional group that has a password.
 */
function addAssumed(
  variables: Map<string, Value>,
  assumed: readonly string[],
  slots: readonly Slot[],
): void {
  const namesOfEach = slots.map(everyName);
  for (const name of assumed.filter((each) => !each.includes("*"))) {
    const names = namesOfEach.filter((each) => each.includes(name)).flat();
    if (![name, ...names].some((each) => variables.has(each))) variables.set(name, ASSUMED);
  }
}
