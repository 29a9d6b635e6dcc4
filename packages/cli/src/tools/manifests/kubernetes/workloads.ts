import type { Target } from "../container.js";
import type { Context } from "../context.js";
import { warnOfKeys } from "../misspelt-keys.js";
import type { Targets } from "../targets.js";
import { entriesOf, nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";
import { readEnvironment } from "./environment.js";
import type { Pod } from "./implied.js";
import { objectsIn, type KubernetesObject } from "./objects.js";
import { meantKind, warnOfKind } from "./slips.js";

const IN_TEMPLATE = ["spec", "template", "spec"];

/** Where a workload of any kind may keep its Pod's spec. */
const POD_SPECS = [
  IN_TEMPLATE,
  ["spec", "jobTemplate", ...IN_TEMPLATE], // CronJob
  ["spec", "jobTargetRef", "template", "spec"], // KEDA's ScaledJob
  ["spec", "template", ...IN_TEMPLATE], // Cloud Run's Job
];

/** And the two built-in kinds that keep it elsewhere. */
const OWN_SPECS = new Map([
  ["Pod", [["spec"]]],
  ["PodTemplate", [["template", "spec"]]],
]);

export function containersIn(documents: readonly Node[], context: Context): Targets {
  const objects = objectsIn(documents);
  for (const object of objects) warnOfKind(object, context.warn);
  const pods = objects.flatMap((workload): Pod | [] => {
    const spec = podSpecOf(workload, context);
    return spec ? { objects, workload, spec } : [];
  });
  return function* () {
    for (const pod of pods) yield* containersOf(pod, context);
  };
}

function containersOf(pod: Pod, context: Context): Target[] {
  const entries = entriesOf(pod.spec, "the spec of a Pod");
  return ["containers", "initContainers", "ephemeralContainers"].flatMap((key) =>
    oneOrMore(entries.get(key)).map((node, index): Target => {
      const name = textAt(node, "name") ?? `${index}`;
      return {
        ...namesOf(pod.workload, name),
        init: key === "containers" ? undefined : name,
        read: () => readEnvironment(node, pod, context),
      };
    }),
  );
}

/** Also of a misspelt kind, so that no other container is checked in its place. */
function podSpecOf(workload: KubernetesObject, { warn }: Context): Node | undefined {
  const { group, node } = workload;
  const kind = meantKind(workload) ?? workload.kind;
  const specs = ((!group && OWN_SPECS.get(kind)) || POD_SPECS).flatMap(
    (keys) => nodeAt(node, ...keys) ?? [],
  );
  const found = specs.find((spec) => nodeAt(spec, "containers") ?? nodeAt(spec, "initContainers"));
  // A custom resource may well have a `container`.
  for (const spec of found || group ? [] : specs) warnOfKeys(spec, "a Pod", ["containers"], warn);
  return found;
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
