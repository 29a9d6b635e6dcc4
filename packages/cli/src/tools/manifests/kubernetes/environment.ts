// A container's `env`, over its `envFrom`.
import {
  refused,
  setByRuntime,
  Variables,
  type Container,
  type Unseen,
  type Value,
} from "../container.js";
import { assumedBy, type Context } from "../context.js";
import {
  entriesOf,
  errorIn,
  isNull,
  itemsOf,
  nodeAt,
  oneOrMore,
  textAt,
  type Node,
} from "../yaml/nodes.js";
import { oldBooleanOf } from "../yaml/scalars.js";
import { impliedFor, type Pod } from "./implied.js";
import { referencesIn, withReferences } from "./references.js";
import { warnOfContainerKeys } from "./slips.js";
import { Sources, type Reference } from "./sources.js";
import { unlessUnfinished } from "./unfinished.js";
import { stringIn } from "./values.js";

const WHOLE = new Map([
  ["configMapRef", "ConfigMap"],
  ["secretRef", "Secret"],
]);
const KEYED = new Map([
  ["configMapKeyRef", "ConfigMap"],
  ["secretKeyRef", "Secret"],
]);
const AT_RUN_TIME = ["fieldRef", "resourceFieldRef", "fileKeyRef"];

export function readEnvironment(
  container: Node,
  pod: Pod,
  context: Context,
): Omit<Container, "name"> {
  const { place } = container;
  warnOfContainerKeys(container, pod.spec, context.warn);
  const sources = new Sources(pod.objects, pod.workload, context);
  const implied: Container["implied"] = (isWanted) => impliedFor(container, pod, isWanted);
  const unseen = [assumedBy(context)];
  const variables = new Variables();
  const own = new Map<string, string>();
  const referred = referredIn(container, implied);
  const earlier = (name: string): Value | undefined => variables.get(name) ?? referred.get(name);
  const set = (name: string, value: Value): void => {
    // The API refuses a value even if a later one overrides it.
    if (!variables.get(name)?.refusal) variables.set(name, value);
  };

  for (const entry of listIn(container, "envFrom", context)) {
    const prefix = textAt(entry, "prefix") ?? "";
    const { values, absent } = sources.find(wholeSourceOf(entry));
    if (absent) unseen.unshift(unseenSource(absent, prefix, entry));
    for (const [key, value] of values) set(prefix + key, value);
  }
  for (const entry of listIn(container, "env", context)) {
    const name = textAt(entry, "name");
    if (!name) throw errorIn(entry, "an item of env needs a name");
    const stray = [...entriesOf(entry, "an item of env").keys()].some(
      (key) => !["name", "value", "valueFrom"].includes(key),
    );
    const value = stray
      ? refused(entry.place, "has a field other than name, value and valueFrom")
      : valueOf(entry, sources, (written) =>
          withReferences(unlessUnfinished(written, context, true), earlier, unseen),
        );
    own.set(name, entry.place);
    if (value) set(name, value);
  }
  sources.warnOfLost();
  return {
    place,
    variables,
    own,
    removed: new Set(),
    image: new Map(),
    implied,
    unseen: [...unseen, setByRuntime(place)],
  };
}

/** The platform's variables that a `$(NAME)` names. Finding any means a pass over all Services. */
function referredIn(container: Node, implied: Container["implied"]): ReadonlyMap<string, Value> {
  const entries = oneOrMore(nodeAt(container, "env"));
  const names = new Set(entries.flatMap((entry) => referencesIn(textAt(entry, "value") ?? "")));
  return names.size ? implied((name) => names.has(name)) : new Map();
}

function listIn(container: Node, key: string, { warn }: Context): readonly Node[] {
  const node = nodeAt(container, key);
  if (node?.repeats)
    warn(`${node.place}: ${key} is given twice; the one at ${node.repeats} is lost`);
  return itemsOf(node, key);
}

function wholeSourceOf(entry: Node): Reference {
  const [first, second] = [...WHOLE].filter(([key]) => !isNull(nodeAt(entry, key)));
  const name = first && textAt(entry, first[0], "name");
  if (!name || second)
    throw errorIn(entry, "an item of envFrom needs one configMapRef or secretRef, with a name");
  return { kind: first[1], name, place: entry.place };
}

function unseenSource(absent: string, prefix: string, { place }: Node): Unseen {
  const subject = `${absent}, which is not among the manifests,`;
  return { place, subject, absent, maySet: (name) => name.startsWith(prefix) };
}

/** Undefined for an optional key that is not there. */
function valueOf(
  entry: Node,
  sources: Sources,
  expand: (written: Value) => Value,
): Value | undefined {
  const { place } = entry;
  const given = nodeAt(entry, "value");
  const written = given ? stringIn(given) : { text: "", place };
  const from = nodeAt(entry, "valueFrom");
  if (!from || isNull(from) || written.refusal) return expand(written);
  if (written.text) return refused(place, "has both value and valueFrom; keep one");
  const [source = "", second] = [...KEYED.keys(), ...AT_RUN_TIME].filter(
    (key) => !isNull(nodeAt(from, key)),
  );
  if (!source || second)
    return refused(place, "its valueFrom needs exactly one source, such as secretKeyRef");
  const kind = KEYED.get(source);
  if (kind) return keyedValue(kind, nodeAt(from, source), place, sources);
  return { text: "", place, unknown: `its ${source} has a value only in the cluster` };
}

function keyedValue(
  kind: string,
  selector: Node | undefined,
  place: string,
  sources: Sources,
): Value | undefined {
  const name = textAt(selector, "name");
  const key = textAt(selector, "key");
  if (!name || !key) return refused(place, `its reference to a ${kind} needs a name and a key`);
  const { values, absent } = sources.find({ kind, name, place });
  const found = values.get(key);
  if (found) return { ...found, place, parts: new Map([[key, found]]), warnings: [] };
  if (absent) return { text: "", place, unknown: `${absent} is not among the manifests` };
  const optional = nodeAt(selector, "optional");
  if (optional?.kind === "scalar" && oldBooleanOf(optional)) return undefined;
  return refused(
    place,
    `${kind} ${name} has no key ${key}, so the container will not start`,
    "missing",
  );
}
