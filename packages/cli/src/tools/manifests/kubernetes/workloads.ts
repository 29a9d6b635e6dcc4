import type { Target } from "../container.js";
import type { Context } from "../context.js";
import { nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";
import { readEnvironment, type Pod } from "./environment.js";
import { objectsIn, type KubernetesObject } from "./objects.js";

const IN_TEMPLATE = ["spec", "template", "spec"];

/** Where each kind keeps its Pod's spec. */
const POD_SPECS = new Map([
  ["Pod", ["spec"]],
  ["PodTemplate", ["template", "spec"]],
  ["CronJob", ["spec", "jobTemplate", ...IN_TEMPLATE]],
  ["DaemonSet", IN_TEMPLATE],
  ["Deployment", IN_TEMPLATE],
  ["Job", IN_TEMPLATE],
  ["ReplicaSet", IN_TEMPLATE],
  ["ReplicationController", IN_TEMPLATE],
  ["StatefulSet", IN_TEMPLATE],
]);

export function containersIn(documents: readonly Node[], context: Context): Target[] {
  const objects = objectsIn(documents);
  return [...objects.values()].flatMap((workload) => {
    const keys = POD_SPECS.get(workload.kind);
    const spec = keys && nodeAt(workload.node, ...keys);
    if (!spec) return [];
    const pod: Pod = { ...context, objects, workload, spec };
    return ["containers", "initContainers", "ephemeralContainers"].flatMap((key) =>
      oneOrMore(nodeAt(spec, key)).map((node, index): Target => {
        const name = textAt(node, "name") ?? `${index}`;
        return {
          ...namesOf(workload, name),
          init: key === "containers" ? undefined : name,
          read: () => readEnvironment(node, pod),
        };
      }),
    );
  });
}

/** A namespace or a kind in front tells workloads of one name apart. */
function namesOf(
  { kind, name, namespace = "default" }: KubernetesObject,
  container: string,
): Pick<Target, "names" | "labels"> {
  const type = kind.toLowerCase();
  const workloads = ["", `${namespace}/`, `${type}/`, `${namespace}/${type}/`].map(
    (prefix) => prefix + name,
  );
  const labels = workloads.map((workload) => `${workload}/${container}`);
  return { names: [container, ...workloads, ...labels], labels };
}
