// Mistakes after which a container lacks what its manifests seem to give it.
import { closest } from "../../../support/suggest.js";
import type { Warn } from "../context.js";
import { CONTAINER, warnOfEnvKeys } from "../misspelt-keys.js";
import { nodeAt, type Node } from "../yaml/nodes.js";
import { KNATIVE, type KubernetesObject } from "./objects.js";
import { MAKERS } from "./secret-makers.js";
import type { Provider, Reference } from "./sources.js";

const BUILT_IN_KINDS = [
  ...["ConfigMap", "Secret", "Service", "List", "Pod", "PodTemplate", "Deployment", "StatefulSet"],
  ...["DaemonSet", "ReplicaSet", "ReplicationController", "Job", "CronJob"],
];

/** The kinds that matter here, by API group. */
const KINDS = new Map([
  ["", BUILT_IN_KINDS],
  ["argoproj.io", ["Rollout"]],
  [KNATIVE, ["Service"]],
  ...Array.from(MAKERS, ([group, { kind }]): [string, string[]] => [group, [kind]]),
]);

/** Ten characters of Kustomize's alphabet, or at least not a word such as "production". */
const HASH = /-(?:[bcdfghkmt]{10}|(?=.*\d)[a-z\d]{10})$/;

/** The kind that an object's was meant to be, if that is misspelt. */
export function meantKind({ group, kind }: KubernetesObject): string | undefined {
  const known = KINDS.get(group) ?? [];
  return known.includes(kind) ? undefined : closest(kind, known);
}

export function warnOfKind(object: KubernetesObject, warn: Warn): void {
  const { kind, node } = object;
  const meant = meantKind(object);
  if (meant)
    warn(
      `${(nodeAt(node, "kind") ?? node).place}: ${kind} is not a kind; did you mean ${meant}?`,
      kind,
    );
}

export function warnOfContainerKeys(container: Node, spec: Node, warn: Warn): void {
  warnOfEnvKeys(container, CONTAINER, warn);
  for (const key of [CONTAINER.own, CONTAINER.shared]) {
    const stray = nodeAt(spec, key);
    if (stray)
      warn(
        `${stray.place}: ${key} belongs to a container, not to the Pod; indent it under one`,
        key,
      );
  }
}

/** For a reference that finds nothing. `spare` are the objects that the container does not use. */
export function warnOfLookalike(
  { kind, name, place }: Reference,
  spare: readonly Provider[],
  { namespace }: KubernetesObject,
  warn: Warn,
): void {
  const candidates = spare.filter((each) => each.kind === kind);
  const elsewhere = candidates.find((each) => each.name === name)?.object;
  const alike = candidates.find((each) => isAlike(each.name, name));
  const own = namespace ? `is in ${namespace}` : "names none";
  const fault = elsewhere
    ? `is in the namespace ${elsewhere.namespace} (${elsewhere.node.place}), but the workload ${own}`
    : alike &&
      `is not among the manifests, but ${alike.name} is (${alike.object.node.place}); is that the one?`;
  if (fault) warn(`${place}: ${kind} ${name} ${fault}`, name);
}

function isAlike(a: string, b: string): boolean {
  const [first = "", second = ""] = [a, b].map((name) => name.replace(HASH, ""));
  if (first === second) return true;
  // `shard-1` and `shard-2` are two things.
  return first.replace(/\d/g, "") !== second.replace(/\d/g, "") && !!closest(first, [second]);
}
