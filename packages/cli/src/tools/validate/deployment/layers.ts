// Joins the image's, the platform's and the container's own variables.
import { conditionsOf, everyName, nameMatcher, type Slot } from "../../../support/runtime.js";
import type { Container, Unseen, Value } from "../../manifests/container.js";
import { ASSUMED } from "../../manifests/context.js";
import type { Environment } from "../environment.js";
import { absentSourceOf, isRequired, type Doubts } from "./doubts.js";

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
  { trusted, isAssumed }: Pick<Doubts, "trusted" | "isAssumed">,
): Map<string, Variable> {
  const variables = new Map<string, Variable>(container.image);
  for (const [name, { value: text, origin: place }] of image) {
    const { isSecret = false, problem } = image.layered?.merged.get(name) ?? {};
    const refusal = problem && { place, code: problem.code, message: problem.message };
    variables.set(name, { text, place, isSecret, refusal, isFinal: !!image.layered });
  }
  const hopeFor = hopesOf(slots, trusted);
  for (const [name, value] of variables) {
    // `ENV TOKEN=""` only holds a place.
    if (container.removed.has(name) || (isEmpty(value) && hopeFor(name))) variables.delete(name);
  }
  const implied = container.implied(mayBeRead(slots, [variables, container.variables]));
  for (const [name, value] of implied) {
    const { example, place, warnings = [] } = value;
    const hope = example && hopeFor(name);
    if (example && isAssumed(name)) variables.delete(name);
    else
      variables.set(
        name,
        hope ? { text: "", place, warnings, unknown: `${hope.subject} may set it` } : value,
      );
  }
  for (const [name, value] of container.variables) variables.set(name, value);
  dropPlaceHolders(variables, container, assumed, isAssumed);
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

/** Finds what is unseen and may set a name that every load needs. It is taken to do so, over the lower layers. */
function hopesOf(
  slots: readonly Slot[],
  trusted: Doubts["trusted"],
): (name: string) => Unseen | undefined {
  const needed = slots.filter((slot) => isRequired(slot) && !conditionsOf(slot.scope).length);
  const names = new Set(needed.flatMap(everyName));
  return (name) => (names.has(name) ? absentSourceOf(name, trusted) : undefined);
}

function isEmpty({ text, unknown, refusal }: Value): boolean {
  return !text && !unknown && !refusal;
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

/** What is assumed, and here only has an empty value from elsewhere, or a wildcard's that Compose passes on. */
function dropPlaceHolders(
  variables: Map<string, Value>,
  { own }: Container,
  assumed: readonly string[],
  isAssumed: Doubts["isAssumed"],
): void {
  for (const [name, value] of variables) {
    const isPassedOn = value.unknown === ASSUMED.unknown && value.text === ASSUMED.text;
    const supplies = isPassedOn ? assumed.includes(name) : !isEmpty(value) || own.has(name);
    if (!supplies && isAssumed(name)) variables.delete(name);
  }
}
