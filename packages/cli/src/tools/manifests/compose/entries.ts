// Names and values, as a mapping or a list: a service's `environment`, or the `args` of its build.
import { refused, type Value } from "../container.js";
import { errorIn, isNull, type Node } from "../yaml/nodes.js";
import { booleanOf, numberTextOf } from "../yaml/scalars.js";
import { isGiven, replaces } from "./definitions.js";
import { inherited } from "./env-file.js";
import { interpolate, NEEDS_VALUE, type LookUp } from "./interpolate.js";

/** With no value, it takes the variable out of the container. */
export interface Entry {
  readonly place: string;
  readonly value: Value | undefined;
}

export function addEntries(
  node: Node | undefined,
  what: string,
  entries: Map<string, Entry>,
  lookUp: LookUp,
): void {
  if (replaces(node)) entries.clear();
  if (!isGiven(node)) return;
  if (node.kind === "scalar") throw errorIn(node, `${what} must be a mapping or a list`);
  if (node.kind === "list") {
    for (const item of node.items) entries.set(...listEntry(item, what, lookUp));
    return;
  }
  for (const [name, given] of node.entries) {
    if (given.tag === "!reset") entries.delete(name);
    else entries.set(name, { place: given.place, value: mappedValue(name, given, lookUp) });
  }
}

function listEntry(item: Node, what: string, lookUp: LookUp): [string, Entry] {
  const { place } = item;
  if (item.kind !== "scalar" || isNull(item))
    throw errorIn(item, `an item of ${what} must be NAME=value; quote one that holds ": "`);
  const [, plainName, written = ""] = /^([^=$]*)=([^]*)$/.exec(item.text) ?? [];
  if (plainName) return [plainName, { place, value: interpolate(written, place, lookUp) }];
  // The name itself may come from a reference.
  const whole = interpolate(item.text, place, lookUp, false);
  if (whole.refusal)
    throw errorIn(item, `${what}: ${whole.refusal.discreet ?? whole.refusal.message}`);
  if (whole.unknown) throw errorIn(item, `the name of this variable ${NEEDS_VALUE}`);
  const [, name = "", text] = /^([^=]*)(?:=([^]*))?$/.exec(whole.text) ?? [];
  const value = text === undefined ? inherited(name, place, lookUp) : { ...whole, text };
  return [name, { place, value }];
}

function mappedValue(name: string, node: Node, lookUp: LookUp): Value | undefined {
  const { place } = node;
  if (node.repeats)
    return refused(place, `is already given at ${node.repeats}, which Compose refuses`);
  if (node.kind !== "scalar")
    return refused(place, `is a YAML ${node.kind}, which Compose refuses; quote it`);
  if (isNull(node)) return inherited(name, place, lookUp);
  const number = numberTextOf(node);
  if (number === undefined || number === node.text)
    return interpolate(booleanOf(node)?.toString() ?? node.text, place, lookUp);
  const message = "is a YAML number, which Compose writes in another way; quote it";
  return { text: number, place, warnings: [{ place, message }] };
}
